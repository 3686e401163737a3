import { HOLE } from "../holes.js";

export const SPACE = 1;
export const UPPER = 2;
export const LOWER = 4;
export const CASELESS = 8;
export const DIGIT = 16;
/** Either half of a hole mark. */
export const UNKNOWN_TEXT = 32;
/** Punctuation that no sentence starts with. */
export const CONTINUING = 64;
const OTHER = 128;

export const LETTER = UPPER | LOWER | CASELESS;
export const WORD = LETTER | DIGIT;

const TESTS: [RegExp, number][] = [
  [/\s/, SPACE],
  // Unicode calls Georgian lower case, but its sentences start without a capital.
  [/[\u10D0-\u10FF]/, CASELESS],
  [/[\p{Lu}\p{Lt}]/u, UPPER],
  [/\p{Ll}/u, LOWER],
  [/[\p{L}\p{M}\p{Cs}]|\u200C|\u200D/u, CASELESS],
  [/\p{Nd}/u, DIGIT],
  [new RegExp(`[${HOLE}\\uE000-\\uF8FF]`), UNKNOWN_TEXT],
  [/[\p{Terminal_Punctuation}\p{Pe}&%=/]/u, CONTINUING],
];

const kinds = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  return (kinds[code] = TESTS.find(([test]) => test.test(character))?.[1] ?? OTHER);
}

export const kindOf = (unit: number) => kinds[unit] || classify(unit);

/** The kind of the UTF-16 unit at `index`. Beyond either end of the text there is space. */
export function kindAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return SPACE;
  return kindOf(text.charCodeAt(index));
}

/** The end of the run of characters of these kinds that starts at `index`. */
export function skip(text: string, index: number, wanted: number): number {
  while (index < text.length && kindAt(text, index) & wanted) index++;
  return index;
}

/** The start of the run of characters of these kinds that ends before `index`. */
export function skipBack(text: string, index: number, wanted: number): number {
  while (index > 0 && kindAt(text, index - 1) & wanted) index--;
  return index;
}

/** Where a match of a sticky pattern at `index` ends; `index` if there is none. */
export function matchEnd(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}
