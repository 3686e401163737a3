import { UsageError } from "../../core/errors.js";
import { languageOf, loadLanguage } from "../../core/languages/index.js";
import { createJudge } from "../../core/rules/judge.js";
import type { Pair } from "../../core/rules/keys.js";
import { signMasker } from "../../core/rules/letter-signs.js";
import { createRewriter } from "../../core/rules/rewrite.js";
import { buildProfile } from "../../core/segment/profile.js";
import { spacedWords } from "../../core/words/index.js";
import { SentenceSample } from "../counting/sample.js";
import type { Inputs, Pass } from "../run/inputs.js";
import { alphabetOf, hasSpacedWords, mainScriptsOf } from "./alphabet.js";
import { loadCldr, readCldr } from "./cldr.js";
import { type DraftFindings, writeDraft } from "./draft.js";
import { marksOf } from "./marks.js";
import { borrowedLetters, letterSignsOf, lookalikesOf, spacedMarksOf, typedStopsOf } from "./spelling.js";
import type { DraftingConfig, SentencesSeen } from "./step.js";
import { type CountedSentences, spellingsOf, surveyOf } from "./survey.js";
import { wordShapesOf } from "./word-shapes.js";

/** More would not change a draft. */
const MOST_BYTES = 16_000_000;
const SENTENCES = 20_000;
const SENTENCES_OF_A_PIPE = 200_000;
const SENTENCES_TRIED = 300;
/** A check that refuses this share of the ordinary sentences refuses the spelling itself. */
const TOO_MANY_REFUSED = 0.25;
const FEW_WORDS = 7;

export interface DraftSettings extends Pick<Pass, "kind" | "quiet" | "sources"> {
  language: string;
  wikisource?: boolean;
  onNotice?: (message: string) => void;
}

export interface Draft {
  /** The rule file. */
  text: string;
  /** How many were looked at. */
  sentences: number;
  /** Damaged records. */
  skipped: number;
}

/** From all inputs, whatever the shard or the titles, so that every run on them drafts the same. */
async function sampleSentences(
  inputs: Inputs | undefined,
  { language, wikisource, kind, quiet, sources }: DraftSettings,
) {
  const sample = new SentenceSample(SENTENCES);
  const seen = { all: 0, uncapped: 0, skipped: 0 };
  const config: DraftingConfig = { language, wikisource, wantedLevel: sample.wantedLevel };
  const pass = { sample: { bytes: MOST_BYTES, seed: 0 }, whole: true, kind, quiet, sources };
  const mayNeverEnd = (sources ?? inputs?.sources)?.some(({ size }) => size === undefined);
  for await (const { result, skipped } of inputs?.run<SentencesSeen>({ step: "draft", config }, pass) ?? []) {
    seen.skipped += skipped;
    seen.all += result?.all ?? 0;
    seen.uncapped += result?.uncapped ?? 0;
    sample.addSentences(result?.sentences ?? []);
    if (mayNeverEnd && seen.all >= SENTENCES_OF_A_PIPE) break;
  }
  return {
    sentences: sample.take().sentences,
    isUncapped: seen.uncapped > seen.all / 2,
    skipped: seen.skipped,
  };
}

const changed = (sentences: CountedSentences, change: (text: string) => string) =>
  sentences.map(({ text, times }) => ({ text: change(text), times }));

/** The checks that would refuse the spelling itself, as the validator does a vowel written + or capitals throughout. */
async function checksAgainstSpelling(
  language: string,
  sentences: CountedSentences,
  signs: string[],
  hasNamePrefixes: boolean,
): Promise<string[]> {
  const tried = { common_voice_validator: true, reject_acronyms: true, reject_stray_marks: true };
  const settings = {
    ...tried,
    letter_signs: signs.join(""),
    name_prefixes: hasNamePrefixes,
    max_characters: 100,
  };
  const { failures } = await createJudge({ language, settings, files: [], warnings: [] });
  const rewrite = createRewriter(settings, language);
  const ordinary = sentences
    .slice(0, SENTENCES_TRIED)
    .filter(({ text }) => !/[()[\]]/.test(text))
    .map(({ text }) => ({ text, failed: failures(rewrite(text)) }))
    .filter(({ failed }) => failed.every(({ rule }) => rule in tried));
  // A limit of length is against the spelling only if it counts a few words as many, as the site's does in Adlam.
  const refusals = (key: string) =>
    ordinary.filter(({ text, failed }) =>
      failed.some(
        ({ rule, spans }) => rule === key && (spans.length > 0 || spacedWords(text).length <= FEW_WORDS),
      ),
    );
  // A letter that the site bans makes it refuse the spelling, however few sentences have it.
  const word = sentences.map(({ text }) => /[\p{Ll}\p{Lo}]{2}/u.exec(text)?.[0]).find(Boolean) ?? "ta";
  const isRefused = (key: string, part: string) =>
    failures(rewrite(`${word} ${part}${word} ${word}`)).some(
      ({ rule, spans }) => rule === key && spans.length > 0,
    );
  const parts = [...signs.map((sign) => word + sign), ...(hasNamePrefixes ? ["UT"] : [])];
  const refusesSample = (key: string) =>
    key === "common_voice_validator" && !isRefused(key, "") && parts.some((part) => isRefused(key, part));
  return Object.keys(tried).filter(
    (key) => refusesSample(key) || refusals(key).length >= Math.max(3, ordinary.length * TOO_MANY_REFUSED),
  );
}

async function findingsOf(
  language: string,
  sampled: CountedSentences,
  isUncapped: boolean,
): Promise<DraftFindings> {
  const typed = spellingsOf(sampled);
  const [script = "Zzzz"] = mainScriptsOf(typed);
  const lookalikes = [
    ...(typed.size > 0 ? lookalikesOf(typed, script, readCldr(language, script)?.letters ?? []) : []),
    ...typedStopsOf(sampled, script),
  ];
  const replaced = (some: CountedSentences, replacements: Pair[]) =>
    replacements.length > 0 ? changed(some, createRewriter({ replacements })) : some;
  const trulySpelt = replaced(sampled, lookalikes);
  const spacedMarks =
    isUncapped && !languageOf(language).writing.space_before_marks ? spacedMarksOf(trulySpelt) : [];
  const sentences = replaced(trulySpelt, spacedMarks);
  const spellings = sentences === sampled ? typed : spellingsOf(sentences);
  const main = mainScriptsOf(spellings);
  const signs = hasSpacedWords(main) ? letterSignsOf(spellings) : [];
  const survey = surveyOf(
    signs.length > 0 ? changed(sentences, signMasker(signs.join(""))) : sentences,
    isUncapped,
  );
  const borrowed =
    main.length === 1 && hasSpacedWords(main) ? Object.keys(borrowedLetters(spellings, script)) : [];
  const alphabet = alphabetOf(language, survey, main, borrowed);
  const { terminators } = buildProfile(languageOf(language), {});
  const shapes = wordShapesOf(
    language,
    alphabet,
    survey,
    signs.some((sign) => !/['’‘]/.test(sign)),
  );
  const mayClash = isUncapped || signs.length > 0;
  return {
    ...{
      shapes,
      language,
      sentences: survey.sentences,
      alphabet,
      terminators,
      lookalikes,
      spacedMarks,
      signs,
    },
    marks: marksOf(alphabet, survey, terminators),
    leftOff: mayClash ? await checksAgainstSpelling(language, sentences, signs, shapes.hasNamePrefixes) : [],
  };
}

function noticesOf({
  language,
  alphabet,
  marks,
  lookalikes,
  spacedMarks,
  signs,
  leftOff,
  sentences,
}: DraftFindings) {
  return [
    !alphabet.cldr &&
      sentences === 0 &&
      `Warning: CLDR has no alphabet for "${language}", so the draft allows foreign letters too. A few pages of text make a closer one.`,
    marks.ends.length === 0 &&
      "Warning: no mark was found that ends sentences, so each line or paragraph is taken for one sentence.",
    lookalikes.length > 0 &&
      `The text types lookalikes, so the drafted rules replace ${lookalikes.map(([typed, letter]) => `${typed} with ${letter}`).join(", ")}.`,
    spacedMarks.length > 0 &&
      `The text sets a space before some marks, which the drafted rules take out: ${[...new Set(spacedMarks.map(([, mark]) => mark))].join(" ")}`,
    signs.length > 0 && `The drafted rules take these signs for letters or tone marks: ${signs.join(" ")}`,
    leftOff.includes("common_voice_validator") &&
      "Warning: Common Voice's validator would refuse this spelling, so the drafted rules leave it off. " +
        "Hand in 1,000 sentences or more at once, which it does not check, or ask for a validator for your language.",
  ];
}

/** Drafts a rule file from CLDR's alphabet and, if there are inputs, from their text. */
export async function draftRuleFile(inputs: Inputs | undefined, options: DraftSettings): Promise<Draft> {
  const { language, onNotice, quiet } = options;
  await Promise.all([loadLanguage(language), loadCldr()]);
  const { sentences, isUncapped, skipped } = await sampleSentences(inputs, options);
  if (inputs && sentences.length === 0 && !quiet)
    throw new UsageError("The input holds no sentences to learn from. Name another, or none.");
  const findings = await findingsOf(language, sentences, isUncapped);
  for (const notice of noticesOf(findings)) if (notice) onNotice?.(notice);
  return { text: writeDraft(findings), sentences: findings.sentences, skipped };
}
