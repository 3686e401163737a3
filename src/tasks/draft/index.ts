import { UsageError } from "../../core/errors.js";
import { languageOf, loadLanguage } from "../../core/languages/index.js";
import { buildProfile } from "../../core/segment/profile.js";
import type { Inputs } from "../run/inputs.js";
import { likelyAbbreviations } from "./abbreviations.js";
import { alphabetOf } from "./alphabet.js";
import { loadCldr } from "./cldr.js";
import { writeDraft } from "./draft.js";
import { marksOf } from "./marks.js";
import { addSurvey, emptySurvey, type Survey } from "./survey-step.js";
import { wordShapesOf } from "./word-shapes.js";

/** More would change little, and take time and memory. */
const ENOUGH_SENTENCES = 200_000;

export interface DraftSettings {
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

/** Drafts a rule file from CLDR's alphabet and, if there are inputs, from the start of their text. */
export async function draftRuleFile(inputs: Inputs | undefined, options: DraftSettings): Promise<Draft> {
  const { language, wikisource, onNotice } = options;
  await Promise.all([loadLanguage(language), loadCldr()]);
  const survey = emptySurvey();
  let skipped = 0;
  if (inputs) {
    const job = { step: "draft", config: { language, wikisource } };
    for await (const batch of inputs.run<Survey>(job)) {
      skipped += batch.skipped;
      if (batch.result) addSurvey(survey, batch.result);
      if (survey.sentences >= ENOUGH_SENTENCES) break;
    }
    if (survey.sentences === 0)
      throw new UsageError("The input holds no sentences to learn from. Name another, or none.");
  }
  const { sentences } = survey;
  const alphabet = alphabetOf(language, survey.characters);
  const { terminators } = buildProfile(languageOf(language), {});
  const marks = marksOf(alphabet, survey, terminators);
  const abbreviations = alphabet.cased ? likelyAbbreviations(survey) : [];
  if (!alphabet.cldr && alphabet.added.length === 0) {
    onNotice?.(
      `Warning: CLDR has no alphabet for "${language}", so the draft allows foreign letters too. A few pages of text make a closer one.`,
    );
  }
  if (marks.ends.length === 0) {
    onNotice?.(
      "Warning: no mark was found that ends sentences, so only paragraphs of one short sentence will pass.",
    );
  }
  const shapes = wordShapesOf(language, alphabet, survey);
  const text = writeDraft({ language, sentences, alphabet, marks, shapes, terminators, abbreviations });
  return { text, sentences, skipped };
}
