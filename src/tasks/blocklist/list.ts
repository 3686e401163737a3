import { UsageError } from "../../core/errors.js";
import { requireWhole } from "../run/inputs.js";
import type { WordCounts } from "./count.js";
import { curveOf, type CurvePoint } from "./curve.js";
import type { Figures } from "./figures.js";
import { chooseThreshold, type ListOutcome, outcomeOf } from "./threshold.js";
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

export const maxFrequencyOf = ({ maxFrequency, minFrequency, frequencies }: ListOptions) =>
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
