import { escapePattern } from "../../base/pattern.js";
import { defineCheck } from "./check.js";
import { matching, offenceAt, type Test } from "./offence.js";

/** An okina is a letter without case, so the letter after it takes the capital. */
const SMALL_LETTER = String.raw`[ʻʼ]?\p{Lowercase}`;
/** Unless it is the prefix of a name, as in "uThoko" and "e-Afrika". */
const WITHOUT_NAME = String.raw`(?!\p{Ll}{1,3}-?\p{Lu}\p{Ll})`;
/** A virama or a joiner ends a word as a letter does. */
const LAST_LETTER = /(?:[\p{Alphabetic}\p{M}]|\u200c|\u200d)$/u;

/** Matches at the start, or after the marks that may open a sentence. */
function startingWith(rule: string, source: string, openers: string): Test {
  const opener = [...openers.replace(/\s/g, "")].map(escapePattern).join("|");
  return matching(rule, new RegExp(opener ? `^(?:${opener})*(?!${opener})${source}` : `^${source}`, "u"));
}

/** Looks only at the last character: a pattern that ends in `$` is tried all along the sentence. */
function endingIn(rule: string, pattern: RegExp): Test {
  function find(sentence: string) {
    const last = pattern.exec(sentence.slice(-2))?.[0];
    return last === undefined
      ? undefined
      : offenceAt(sentence, sentence.length - last.length, sentence.length);
  }
  return { rule, find };
}

export const edges = defineCheck({
  keys: {
    needs_letter_start: { type: "flag", default: true },
    needs_uppercase_start: { type: "flag", default: false },
    quote_start_with_letter: { type: "flag", default: true },
    may_end_with_colon: { type: "flag", default: false },
    needs_punctuation_end: { type: "flag", default: false },
    name_prefixes: { type: "flag", default: false },
    opening_marks: { type: "text", default: "" },
  },
  reasons: {
    needs_letter_start: {
      title: "Does not start with a letter",
      about: "A sentence that starts with a sign is often the rest of a longer one.",
      offence: "characters",
    },
    needs_uppercase_start: {
      title: "Starts with a small letter",
      about:
        "The text was probably split in mid-sentence. If that was after an abbreviation, add it to abbreviations.",
    },
    quote_start_with_letter: {
      title: "No letter after the opening quote",
      about: "The quotation mark probably closes the sentence before.",
    },
    may_end_with_colon: {
      title: "Ends with a colon",
      about: "Such a sentence leads into a list or a quotation, and is not complete without it.",
    },
    needs_punctuation_end: {
      title: "No punctuation at the end",
      about: "Text that ends in a letter is often a caption, a title or a cut-off sentence.",
    },
  },
  create: (settings) => [
    settings.needs_letter_start &&
      startingWith("needs_letter_start", "\\P{Alphabetic}", settings.opening_marks),
    settings.needs_uppercase_start &&
      startingWith(
        "needs_uppercase_start",
        (settings.name_prefixes ? WITHOUT_NAME : "") + SMALL_LETTER,
        settings.opening_marks,
      ),
    settings.quote_start_with_letter && matching("quote_start_with_letter", /^"\P{Alphabetic}/u),
    !settings.may_end_with_colon && endingIn("may_end_with_colon", /:$/),
    settings.needs_punctuation_end && endingIn("needs_punctuation_end", LAST_LETTER),
  ],
});
