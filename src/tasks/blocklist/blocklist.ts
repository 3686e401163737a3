import { type Inputs, listInputs, requireWhole } from "../run/inputs.js";
import type { ReadOptions } from "../run/options.js";
import { UsageError } from "../../core/errors.js";
import type { Rules } from "../../core/rules/rules.js";
import { loadRules, type RulesOption } from "../../node/rule-files/load.js";
import { findWordList } from "../../node/rule-files/locate.js";
import { wordSet } from "../../node/rule-files/word-list.js";
import type { Splitting } from "./count-step.js";
import { countInputs, type WordCounts } from "./count.js";
import { curveOf, type CurvePoint } from "./curve.js";
import type { Figures } from "./figures.js";
import { type ListOutcome, outcomeOf } from "./outcome.js";
import { chooseThreshold } from "./threshold.js";
import { sortByFrequency } from "./word-order.js";

const WORDS_A_CHUNK = 10_000;

/** Which words to list, and how. */
export interface ListOptions {
  /** Inclusive. Default: `auto`; with `frequencies` or `minFrequency`, no limit. */
  maxFrequency?: number | "auto";
  minFrequency?: number;
  /** Give each word's count too. */
  frequencies?: boolean;
  /** Leave the counts out after all. */
  showWordsOnly?: boolean;
  /** Only so many words, from the most frequent. */
  limit?: number;
}

export interface BlocklistOptions extends ReadOptions, Splitting, ListOptions {
  language: string;
  /** A language without a rule file gets the defaults. */
  rules?: RulesOption;
  /** The file that the list will go to, which is passed over in an input folder. */
  output?: string;
  /** The curve is not needed, unless for `auto`: a small sample may do for it, which is quicker. */
  roughCurve?: boolean;
}

export interface Blocklist {
  figures: Figures & { types: number };
  /** None where all words are listed. */
  threshold?: number;
  /** Why `auto` chose it. */
  reason?: string;
  curve: CurvePoint[];
  /** None for a table of counts or a part of the list, which are not for blocking. */
  outcome?: ListOutcome;
  /** The curve's sentences come from one article in so many. */
  oneArticleIn: number;
  /** The number of words listed. */
  size: number;
  /** The list, a word a line, most frequent first. */
  text(): Iterable<string>;
}

/** A language's rules without its present blocklist, which the new one is to replace. */
export async function rulesForCounting(language: string, source?: RulesOption): Promise<Rules> {
  const rules = await loadRules(language, source, { optional: true });
  const list = rules.files[0] && (await findWordList(language, rules.files[0]));
  const inline = rules.settings.disallowed_words;
  return {
    ...rules,
    files: rules.files.filter((file) => file !== list),
    disallowedWords: inline && wordSet(language, inline),
  };
}

export function checkListOptions({ maxFrequency, minFrequency, limit }: ListOptions): void {
  requireWhole("minFrequency", minFrequency, 0);
  requireWhole("limit", limit, 0);
  if (maxFrequency === "auto") return;
  requireWhole("maxFrequency", maxFrequency, 0);
  if ((minFrequency ?? 0) > (maxFrequency ?? Infinity)) {
    throw new UsageError(
      `No word is seen at least ${minFrequency} and at most ${maxFrequency} times. Swap the two.`,
    );
  }
}

const maxFrequencyOf = ({ maxFrequency, minFrequency, frequencies }: ListOptions) =>
  maxFrequency ?? (frequencies || minFrequency !== undefined ? undefined : "auto");

export function listOf(counts: WordCounts, options: ListOptions): Blocklist {
  const { table, figures, sample } = counts;
  const { minFrequency, frequencies, showWordsOnly, limit = Infinity } = options;
  const maxFrequency = maxFrequencyOf(options);
  const curve = curveOf(counts, maxFrequency === "auto" ? undefined : maxFrequency);
  const choice = maxFrequency === "auto" ? chooseThreshold(curve) : { threshold: maxFrequency };
  const ids = table.between(minFrequency ?? 1, choice.threshold ?? Infinity);
  const size = Math.min(ids.length, limit);
  const line = (id: number) =>
    `${table.word(id)}${frequencies && !showWordsOnly ? ` ${table.counts[id]}` : ""}\n`;
  const isForBlocking = !frequencies && minFrequency === undefined && options.limit === undefined;
  return {
    figures: { ...figures, types: table.size },
    ...choice,
    curve,
    outcome: isForBlocking ? outcomeOf(curve, choice.threshold!) : undefined,
    oneArticleIn: 2 ** sample.level,
    size,
    *text() {
      sortByFrequency(ids, table);
      for (let at = 0; at < size; at += WORDS_A_CHUNK) {
        yield Array.from(ids.subarray(at, Math.min(size, at + WORDS_A_CHUNK)), line).join("");
      }
    },
  };
}

/** The content of `--stats`. */
export function listStats(list: Blocklist, isWritten: boolean): object {
  const { figures, threshold, reason, oneArticleIn, size } = list;
  const curve = list.curve.map(({ threshold, wordsBlocked, sentencesLeft }) => ({
    threshold,
    wordsBlocked,
    sentencesLeft,
  }));
  return { ...figures, emitted: isWritten ? size : 0, threshold, reason, oneArticleIn, curve };
}

/** Counts for a list or for a part. `describe` sees the inputs before they are read. */
export async function countInputWords(
  options: BlocklistOptions,
  describe?: (inputs: Inputs, rules: Rules) => Promise<void>,
): Promise<WordCounts> {
  checkListOptions(options);
  const { stripByApostrophe, repeats } = options;
  const rules = await rulesForCounting(options.language, options.rules);
  const inputs = await listInputs(options, options.output);
  try {
    await describe?.(inputs, rules);
    return await countInputs(inputs, options, {
      rules,
      stripByApostrophe,
      repeats,
      stems: true,
      sampled: options.roughCurve && !options.shard && maxFrequencyOf(options) !== "auto" ? "rough" : "full",
    });
  } finally {
    await inputs.close();
  }
}

/** The rare words of any input, split and lower-cased as the word check does it. */
export async function blocklist(options: BlocklistOptions): Promise<Blocklist> {
  return listOf(await countInputWords(options), options);
}
