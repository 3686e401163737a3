import { UsageError } from "../../core/errors.js";
import { languageOf, loadLanguage } from "../../core/languages/index.js";
import { createJudge } from "../../core/rules/judge.js";
import type { Pair } from "../../core/rules/keys.js";
import { signMasker } from "../../core/rules/letter-signs.js";
import { createRewriter } from "../../core/rules/rewrite.js";
import { buildProfile } from "../../core/segment/profile.js";
import { SentenceSample } from "../counting/sample.js";
import type { Inputs, Pass } from "../run/inputs.js";
import { alphabetOf, hasSpacedWords, mainScriptsOf } from "./alphabet.js";
import { loadCldr, readCldr } from "./cldr.js";
import { type DraftFindings, writeDraft } from "./draft.js";
import { marksOf } from "./marks.js";
import { borrowedLetters, letterSignsOf, lookalikesOf, spacedMarksOf } from "./spelling.js";
import type { DraftingConfig, SentencesSeen } from "./step.js";
import { type Sentences, spellingsOf, surveyOf } from "./survey.js";
import { wordShapesOf } from "./word-shapes.js";

/** More would not change a draft. */
const MOST_BYTES = 16_000_000;
const SENTENCES = 20_000;
const SENTENCES_OF_A_PIPE = 200_000;
const SENTENCES_TRIED = 300;
/** A check that refuses this share of the ordinary sentences refuses the spelling itself. */
const TOO_MANY_REFUSED = 0.25;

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

const changed = (sentences: Sentences, change: (text: string) => string) =>
  sentences.map(({ text, times }) => ({ text: change(text), times }));

/** The checks that would refuse the spelling itself, as the validator does a vowel written + or capitals throughout. */
async function checksAgainstSpelling(
  language: string,
  sentences: Sentences,
  signs: string[],
): Promise<string[]> {
  const tried = { common_voice_validator: true, reject_acronyms: true, reject_stray_marks: true };
  const settings = { ...tried, letter_signs: signs.join(""), max_characters: 100 };
  const { failures } = await createJudge({ language, settings, files: [], warnings: [] });
  const rewrite = createRewriter(settings, language);
  const ordinary = sentences
    .slice(0, SENTENCES_TRIED)
    .filter(({ text }) => !/[()[\]]/.test(text))
    .map(({ text }) => failures(rewrite(text)))
    .filter((failed) => failed.every(({ rule }) => rule in tried));
  return Object.keys(tried).filter((key) => {
    const refusals = ordinary.flatMap((failed) => failed.filter(({ rule }) => rule === key));
    // The site's limit of length is a fault of one sentence, not of the spelling.
    const forSpelling = refusals.filter(({ spans }) => spans.length > 0);
    const isSignRefused =
      key === "common_voice_validator" && forSpelling.some(({ match }) => signs.includes(match));
    return isSignRefused || forSpelling.length >= Math.max(3, ordinary.length * TOO_MANY_REFUSED);
  });
}

async function findingsOf(language: string, sampled: Sentences, isUncapped: boolean): Promise<DraftFindings> {
  const typed = spellingsOf(sampled);
  const [script = "Zzzz"] = mainScriptsOf(typed);
  const lookalikes =
    typed.size > 0 ? lookalikesOf(typed, script, readCldr(language, script)?.letters ?? []) : [];
  const spacedMarks: Pair[] =
    isUncapped && !languageOf(language).writing.space_before_marks ? spacedMarksOf(sampled) : [];
  const sentences = changed(sampled, createRewriter({ replacements: [...lookalikes, ...spacedMarks] }));
  const spellings = spellingsOf(sentences);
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
  return {
    ...{ language, sentences: survey.sentences, alphabet, terminators, lookalikes, spacedMarks, signs },
    marks: marksOf(alphabet, survey, terminators),
    shapes: wordShapesOf(language, alphabet, survey, signs.length > 0),
    leftOff: isUncapped || signs.length > 0 ? await checksAgainstSpelling(language, sentences, signs) : [],
  };
}

function noticesOf({ language, alphabet, marks, lookalikes, signs, leftOff, sentences }: DraftFindings) {
  return [
    !alphabet.cldr &&
      sentences === 0 &&
      `Warning: CLDR has no alphabet for "${language}", so the draft allows foreign letters too. A few pages of text make a closer one.`,
    marks.ends.length === 0 &&
      "Warning: no mark was found that ends sentences, so each line or paragraph is taken for one sentence.",
    lookalikes.length > 0 &&
      `The text types lookalikes for some letters, so the drafted rules replace ${lookalikes.map(([typed, letter]) => `${typed} with ${letter}`).join(", ")}.`,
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
