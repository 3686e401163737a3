import { phraseFinder, phraseHint, type PhrasePlace } from "../phrases.js";
import { type CheckContext, defineCheck } from "./check.js";
import type { Test } from "./offence.js";

/** None for an empty list. */
export function phraseTest(
  rule: string,
  phrases: string[],
  { language, isExempt, words }: CheckContext,
  place?: PhrasePlace,
): Test | undefined {
  if (phrases.length === 0) return undefined;
  const test = { rule, find: phraseFinder(phrases, language, place, isExempt) };
  return place === "start" ? test : words.onlyWith(phraseHint(phrases, language), test);
}

export const phraseLists = defineCheck({
  keys: {
    disallowed_phrases: { type: "list", default: [] },
    disallowed_first_words: { type: "list", default: [] },
    disallowed_last_words: { type: "list", default: [] },
  },
  reasons: {
    disallowed_phrases: {
      title: "A blocked phrase",
      about: "The marked words are on the list. If good sentences are hit, make the phrase longer.",
      offence: "patterns",
    },
    disallowed_first_words: {
      title: "Starts as no whole sentence does",
      about: "These words carry on something that came before them.",
      offence: "patterns",
    },
    disallowed_last_words: {
      title: "Ends as no whole sentence does",
      about: "These words need more after them.",
      offence: "patterns",
    },
  },
  create: (settings, context) => [
    phraseTest("disallowed_phrases", settings.disallowed_phrases, context),
    phraseTest("disallowed_first_words", settings.disallowed_first_words, context, "start"),
    phraseTest("disallowed_last_words", settings.disallowed_last_words, context, "end"),
  ],
});
