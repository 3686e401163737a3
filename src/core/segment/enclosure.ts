import { kindAt, skipBack, SPACE, UNKNOWN_TEXT, WORD } from "./characters.js";
import type { Profile } from "./profile.js";
import { CLOSING_BRACKETS, DOUBLE_QUOTES, OPENING_BRACKETS, TITLE_BRACKETS } from "./punctuation.js";

/** A quotation or bracket that closes right after a terminator. */
export interface Enclosure {
  /** An `embedded` one opens in the middle of a sentence, an `introduced` one after "she said:". */
  place: "embedded" | "introduced" | "alone";
  length: number;
}

const LONGEST_ENCLOSURE = 300;
const INTRODUCING_MARKS = ":,：，،፦፥፤፣";

function openersOf(closer: string): string {
  if (DOUBLE_QUOTES.includes(closer)) return DOUBLE_QUOTES;
  if (closer === "’") return "‘";
  return OPENING_BRACKETS.charAt(CLOSING_BRACKETS.indexOf(closer));
}

/** The quotation or bracket whose last mark is the terminator at `mark`, if there is one. */
export function enclosureOf(text: string, mark: number, profile: Profile): Enclosure | undefined {
  const closer = text[mark + 1];
  const openers = closer && openersOf(closer);
  if (!openers) return undefined;
  for (let open = mark - 1; open >= Math.max(0, mark - LONGEST_ENCLOSURE); open--) {
    if (!openers.includes(text.charAt(open))) continue;
    return { place: placeOf(text, open, profile), length: mark - open };
  }
  return undefined;
}

function placeOf(text: string, open: number, profile: Profile): Enclosure["place"] {
  const before = skipBack(text, open, SPACE) - 1;
  if (before < 0) return "alone";
  if (INTRODUCING_MARKS.includes(text.charAt(before)) || followsSaying(text, open, profile))
    return "introduced";
  return kindAt(text, before) & (WORD | UNKNOWN_TEXT) ? "embedded" : "alone";
}

/** In unspaced text, whether the mark at `open` starts what someone said. A title's brackets never do. */
export function followsSaying(text: string, open: number, profile: Profile): boolean {
  return profile.endsOfSaying.has(text.charAt(open - 1)) && !TITLE_BRACKETS.includes(text.charAt(open));
}
