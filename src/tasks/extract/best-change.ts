// Which one change of the rules would gain most. A rule's count of rejections cannot tell: most of its sentences
// fail another rule too, or their article has given its share. So each change is tried on a sample of the run.
import { languageOf } from "../../core/languages/index.js";
import { createPipeline, type JudgedArticle, type Pipeline } from "../../core/pipeline/index.js";
import { withSpellerKept } from "../../core/rules/hunspell.js";
import type { RuleSettings } from "../../core/rules/settings.js";
import { type CandidateConfig, candidatesOf } from "./candidates.js";
import { pick, UsedKeys } from "./picker.js";
import type { ProseSample } from "./prose-sample.js";
import type { SampledPassage } from "./sampled-passages.js";
import { count, type Counts, emptyStats, ranked } from "./stats.js";

/** Fewer sentences of a sample say too little of the whole. */
const LEAST_IN_A_SAMPLE = 5;
/** Prose has a few headings and fragments. Where far more lack a stop or a capital, it was typed so. */
const SHARE_TYPED_SO = 0.3;
const LEAST_USES_OF_A_WORD = 3;
const FEWEST_WORDS = 3;

export interface PossibleChange {
  settings: RuleSettings;
  /** What it does. */
  about: string;
  /** Only a rejected sentence that has this can be won, so most passages need no second judging. */
  needs?: RegExp;
}

export interface BestChange extends PossibleChange {
  gain: number;
}

/** What the sample's rejected sentences failed first, and on which text. */
function offencesIn(judged: JudgedArticle[], pipeline: Pipeline) {
  const [rules, marks, words] = [emptyStats().rejected, emptyStats().rejected, emptyStats().rejected];
  for (const { rule, text } of judged.flatMap(({ sentences }) => sentences)) {
    count(rules, rule ?? "");
    const into =
      rule === "allowed_punctuation"
        ? marks
        : rule === "dictionary" || rule === "hard_word"
          ? words
          : undefined;
    if (into) count(into, pipeline.failures(text, 1)[0]!.match);
  }
  return { rules, marks, words };
}

/** Only such as keep a sentence whole, easy to say and within Common Voice's limits. */
function changesToTry(
  { rules: { language, settings }, mode, speech }: CandidateConfig,
  { rules, marks, words }: Record<"rules" | "marks" | "words", Counts>,
): PossibleChange[] {
  const isLines = mode === "lines";
  const failed = (...names: string[]) => names.reduce((sum, name) => sum + (rules[name] ?? 0), 0);
  const isTypedSo = (...names: string[]) =>
    isLines && failed(...names) > SHARE_TYPED_SO * failed("", ...names);
  const { validator, numberWords } = languageOf(language);
  const { unit, max } = validator;
  const mark = ranked(marks).find(([one]) => /^[\p{Pd}\p{Pi}\p{Pf}…:;'"¿¡]$/u.test(one))?.[0];
  const word = ranked(words).find(
    ([one, uses]) => uses >= LEAST_USES_OF_A_WORD && /^[\p{L}\p{M}]+$/u.test(one),
  )?.[0];
  const talk = /["“”„«»‘‹「『—–―]|--|^[-']|\s'/;
  const changes: (PossibleChange | false | undefined | "")[] = [
    isLines &&
      !speech && { settings: { speech: true }, about: "takes direct speech out of its quotes", needs: talk },
    isLines &&
      speech &&
      !settings.close_speech && {
        settings: { close_speech: true },
        about: "ends speech with a full stop where “she said” follows it",
        needs: talk,
      },
    !settings.spell_out &&
      numberWords && {
        settings: { spell_out: true },
        about: "writes numbers and titles in words",
        needs: /\p{N}|\p{Lu}\p{Ll}{1,3}\./u,
      },
    !settings.remove_asides && {
      settings: { remove_asides: true },
      about: "keeps a sentence without what it has in brackets",
      needs: /[([（]/,
    },
    unit !== "characters" &&
      (settings.max_word_count ?? max) < max && {
        settings: { max_word_count: max },
        about: "takes sentences as long as Common Voice does",
      },
    (settings.min_word_count ?? 0) > FEWEST_WORDS && {
      settings: { min_word_count: FEWEST_WORDS },
      about: "takes shorter sentences",
    },
    isTypedSo("end_marks", "needs_punctuation_end") && {
      settings: { end_marks: "", needs_punctuation_end: false },
      about: "takes sentences that were typed without a full stop",
    },
    isTypedSo("needs_uppercase_start") && {
      settings: { needs_uppercase_start: false },
      about: "takes sentences that were typed without a capital",
    },
    mark && {
      settings: { allowed_punctuation: settings.allowed_punctuation + mark },
      about: `allows the mark ${mark}`,
      needs: new RegExp(mark),
    },
    word && {
      settings: { always_allowed_words: [...(settings.always_allowed_words ?? []), word] },
      about: `lets "${word}" through, which is right only if it is easy to say`,
      needs: new RegExp(word, "iu"),
    },
  ];
  return changes.filter((change) => typeof change === "object");
}

function pipelineWith({ rules, speech }: CandidateConfig, changed: RuleSettings = {}): Promise<Pipeline> {
  return createPipeline({
    language: rules.language,
    rules: { ...rules, settings: { ...rules.settings, ...changed } },
    speech: changed.speech ?? speech,
    originals: false,
  });
}

const judgeWith = ({ check, split, rewrite }: Pipeline, passage: SampledPassage) =>
  check(split(rewrite(passage)));

function sentencesGiven(
  judged: JudgedArticle[],
  config: CandidateConfig,
  cap: number,
  distinct: boolean,
): number {
  const stats = emptyStats();
  const all = judged.map((article, index) => candidatesOf({ id: `${index + 1}`, text: "" }, article, config));
  pick(all, new UsedKeys(), stats, { maxPerArticle: cap, limit: Infinity, keepRepeats: false, distinct });
  return stats.emitted;
}

/** None if no change gains anything. The gain is exact if the sample is the whole text. */
export async function bestChange(sample: ProseSample, distinct?: boolean): Promise<BestChange | undefined> {
  const { passages, config, cap, share } = sample;
  if (!config || passages.length === 0) return undefined;
  const total = (judged: JudgedArticle[]) =>
    sentencesGiven(judged, config, cap, distinct ?? config.rules.settings.distinct ?? false);
  return withSpellerKept(config.rules.dictionary, async () => {
    const base = await pipelineWith(config);
    const judged = passages.map((passage) => judgeWith(base, passage));
    const before = total(judged);
    let best: BestChange | undefined;
    for (const change of changesToTry(config, offencesIn(judged, base))) {
      const open = judged.map(({ sentences }) =>
        sentences.some(({ ok, text }) => !ok && (change.needs?.test(text) ?? true)),
      );
      if (!open.includes(true)) continue;
      const pipeline = await pipelineWith(config, change.settings);
      const gain =
        total(passages.map((one, index) => (open[index] ? judgeWith(pipeline, one) : judged[index]!))) -
        before;
      if (gain > (best?.gain ?? 0)) best = { ...change, gain };
    }
    if (!best || share === 1) return best;
    return best.gain < LEAST_IN_A_SAMPLE
      ? undefined
      : { ...best, gain: Math.round(Number((best.gain / share).toPrecision(2))) };
  });
}
