import { UnitSet } from "../kernels/unit-set.js";

/** Unicode's White_Space and the Ethiopic word space, for a character class. Patterns with the `u` flag are several times slower. */
const SPACE = String.raw`\t-\r \x85\xa0\u1361\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;
const WORDS = new RegExp(`[^${SPACE}]+`, "g");

export function isSpace(code: number): boolean {
  if (code <= 32) return code === 32 || (code >= 9 && code <= 13);
  if (code < 0x1680) return code === 0xa0 || code === 0x85 || code === 0x1361;
  if (code < 0x2000 || code > 0x205f) return code === 0x1680 || code === 0x3000;
  return code <= 0x200a || code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f;
}

/** A sentence's whitespace-separated words, punctuation attached. */
export function splitWords(sentence: string): string[] {
  return sentence.match(WORDS) ?? [];
}

const LAST_SPACE = 0x3000;
let spaces: UnitSet | undefined;

/** Counts the words of a part of a text, at least until they are more than `most`. */
export function countWords(text: string, start: number, end: number, most: number): number {
  spaces ??= new UnitSet(Array.from({ length: LAST_SPACE + 1 }, (_, code) => code).filter(isSpace));
  return spaces.countRunsBetween(text, start, end, most);
}

const isAsciiLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;
const CORE = /\p{Alphabetic}(?:.*[\p{Alphabetic}\p{M}]|)/su;

/** A word without the non-letters at its ends. Combining marks stay. */
export function bareWord(word: string): string {
  if (isAsciiLetter(word.charCodeAt(0)) && isAsciiLetter(word.charCodeAt(word.length - 1))) return word;
  return CORE.exec(word)?.[0] ?? "";
}
