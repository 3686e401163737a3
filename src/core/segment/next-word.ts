import {
  CONTINUING,
  kindAt,
  LETTER,
  matchEnd,
  skip,
  SPACE,
  UNKNOWN_TEXT,
  UPPER,
  WORD,
} from "./characters.js";
import type { Profile } from "./profile.js";

const MOST_OPENING_MARKS = 8;
/** Letters that look like apostrophes. They have no capital, so the next letter takes it. */
const isOkina = (unit: number) => unit === 0x2bb || unit === 0x2bc;
/** A word that lost its first letters leaves the capital to the next one: "'s Avonds", "'n Man". */
const ELIDED_WORD = /(?<=\s['’‘ʼ])\p{Ll}{1,2}[ -]\p{Lu}/uy;

/** The index of what follows the spaces, opening quotes and dashes at `index`. */
export function nextWord(text: string, index: number): number {
  index = skip(text, index, SPACE);
  const limit = Math.min(text.length, index + MOST_OPENING_MARKS);
  while (index < limit && !(kindAt(text, index) & (WORD | UNKNOWN_TEXT | CONTINUING))) index++;
  return index + 1 < text.length && isOkina(text.charCodeAt(index)) ? index + 1 : index;
}

/** Whether the word at `start` is one that almost always starts a sentence. */
export function isStarter(text: string, start: number, profile: Profile): boolean {
  const end = skip(text, start, LETTER);
  // "A." is one more initial, and "A-side" is no article.
  return profile.starters.has(text.slice(start, end)) && text[end] !== "." && text[end] !== "-";
}

/** Names such as "iPhone" and elided words start a sentence without a capital, as does anything after a danda. */
export function startsInLowerCase(text: string, mark: number, next: number): boolean {
  if (kindAt(text, next + 1) === UPPER || "。।።".includes(text.charAt(mark))) return true;
  return matchEnd(ELIDED_WORD, text, next) > next;
}
