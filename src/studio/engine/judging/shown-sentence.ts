import { keyOf } from "../../../core/base/hash.js";
import { wordFolder } from "../../../core/languages/case.js";
import type { Pipeline } from "../../../core/pipeline/index.js";
import { LEFT_OUT } from "../../../core/rules/checks/holes.js";
import type { Rules } from "../../../core/rules/rules.js";
import { reasonFor } from "../../../core/rules/reasons.js";
import { directionOf } from "../../../tasks/report/examples.js";
import { keepLowest, type Ranked } from "../../../core/base/reservoir.js";
import type { SentencePage, SentenceQuery, ShownReason, ShownSentence } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { withoutJargon } from "../plain-words.js";
import { settingsToTurnOff } from "../tuning/fixes.js";
import type { SampleSentence } from "./judged-sample.js";
import { tokensOf } from "./tokens.js";

/** The form in which the user's words are looked for: without case, and with one form of the apostrophe. */
export function searchFolder(language: string): (text: string) => string {
  const fold = wordFolder(language);
  return (text) => fold(text).replaceAll("’", "'");
}

export function shownReason(rule: string, rules: Rules): ShownReason {
  const { title, about } = { ...reasonFor(rule, rules), ...WORDING.reasons[rule] };
  return { rule, title, about: withoutJargon(about), canTurnOff: settingsToTurnOff(rule) !== undefined };
}

export function shownSentence({ text, rule, holes, title }: SampleSentence, judge: Pipeline): ShownSentence {
  const failures = rule === undefined || rule === LEFT_OUT ? [] : judge.failures(text);
  const further = failures.slice(1).map((failure) => failure.rule);
  return {
    text,
    tokens: tokensOf(text, failures[0]?.spans ?? [], holes),
    direction: directionOf(text),
    title,
    reasons:
      rule === undefined ? [] : [...new Set([rule, ...further])].map((one) => shownReason(one, judge.rules)),
  };
}

/** In a random order that stays, so that a sentence keeps its place when the rules change. */
export function pageOfSentences(
  sentences: SampleSentence[],
  { rule, search = "", count }: SentenceQuery,
  { judge, language }: { judge: Pipeline; language: string },
): SentencePage {
  const fold = searchFolder(language);
  const sought = fold(search.trim());
  const found = sentences.filter(
    (sentence) => (!rule || sentence.rule === rule) && (!sought || fold(sentence.text).includes(sought)),
  );
  const first: (Ranked & { sentence: SampleSentence })[] = [];
  for (const sentence of found) keepLowest(first, count + 1, { sentence, rank: keyOf(sentence.text) });
  return {
    sentences: first.slice(0, count).map(({ sentence }) => shownSentence(sentence, judge)),
    total: found.length,
    hasMore: first.length > count,
  };
}
