import { type Check, type CheckFactory, matching } from "./check.js";

function endingIn(rule: string, pattern: RegExp): Check {
  return { rule, find: (sentence) => pattern.exec(sentence.slice(-2))?.[0] };
}

export const edges: CheckFactory = ({ settings }) => [
  settings.needs_letter_start !== false && matching("needs_letter_start", /^\P{Alphabetic}/u),
  settings.needs_uppercase_start && matching("needs_uppercase_start", /^\p{Lowercase}/u),
  settings.quote_start_with_letter !== false && matching("quote_start_with_letter", /^"\P{Alphabetic}/u),
  !settings.may_end_with_colon && endingIn("may_end_with_colon", /:$/),
  settings.needs_punctuation_end && endingIn("needs_punctuation_end", /\p{Alphabetic}$/u),
];
