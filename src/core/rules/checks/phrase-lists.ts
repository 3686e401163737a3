import { languageOf } from "../../languages/index.js";
import { compile } from "../patterns.js";
import { phraseFinder, phraseHint, type PhraseOptions } from "../phrases.js";
import { type CheckContext, defineCheck } from "./check.js";
import type { Test } from "./offence.js";

/** None for an empty list. */
export function phraseTest(
  rule: string,
  phrases: string[],
  { language, isExempt, words }: CheckContext,
  options: PhraseOptions = {},
): Test | undefined {
  if (phrases.length === 0) return undefined;
  const test = { rule, find: phraseFinder(phrases, language, { ...options, isExempt }) };
  return options.place === "start" ? test : words.onlyWith(phraseHint(phrases, language), test);
}

const JOINERS = ["'", "-"];

/** A blocked phrase ends where a blocked word does: "mill" is not in "mill's", unless stems are looked up. */
function joinersOf(stemSeparator: string | undefined): PhraseOptions["joiners"] {
  const separator = stemSeparator ? compile(stemSeparator) : undefined;
  // Phrases are compared with every apostrophe made a plain one.
  const isSeparator = (mark: string) => separator?.isMatch(mark) || (mark === "'" && separator?.isMatch("’"));
  return { before: JOINERS, after: JOINERS.filter((mark) => !isSeparator(mark)) };
}

export const phraseLists = defineCheck({
  keys: {
    disallowed_phrases: { type: "list", default: [] },
    disallowed_first_words: { type: "list", default: [] },
    disallowed_last_words: { type: "list", default: [] },
    stem_separator_regex: { type: "pattern" },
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
  create(settings, context) {
    const joiners = joinersOf(settings.stem_separator_regex);
    return [
      phraseTest("disallowed_phrases", settings.disallowed_phrases, context, { joiners }),
      phraseTest("disallowed_first_words", settings.disallowed_first_words, context, {
        joiners,
        place: "start",
      }),
      phraseTest("disallowed_last_words", settings.disallowed_last_words, context, { joiners, place: "end" }),
    ];
  },
});

const EXCEPTIONS = "If the marked word is harmless, add it to always_allowed_words.";

export const offensive = defineCheck({
  keys: {
    reject_swearing: { type: "flag", default: false },
    swear_words: { type: "list", default: [] },
    reject_sex_and_violence: { type: "flag", default: false },
  },
  reasons: {
    reject_swearing: {
      title: "Swearing or a slur",
      about: `Nobody should be asked to say this aloud. ${EXCEPTIONS}`,
      offence: "words",
    },
    reject_sex_and_violence: {
      title: "Speaks of sex or violence",
      about: `Some speakers do not want to read such sentences. ${EXCEPTIONS}`,
      offence: "words",
    },
  },
  create(settings, context) {
    const { swearing, sex_and_violence } = languageOf(context.language).offensive;
    return [
      phraseTest(
        "reject_swearing",
        [...(settings.reject_swearing ? swearing : []), ...settings.swear_words],
        context,
      ),
      settings.reject_sex_and_violence && phraseTest("reject_sex_and_violence", sex_and_violence, context),
    ];
  },
});
