import { keyOf } from "../base/hash.js";
import { hasKey, type SharedKeys } from "../base/key-set.js";
import { WORD_CHARACTERS } from "../words/index.js";
import type { Lexicon } from "./lexicon.js";

/** The longest abbreviation that is looked for, in UTF-16 units with its inner dots. */
const LONGEST_ABBREVIATION = 9;

/** Finds the dot first and looks back from it, which is much quicker than trying every word. */
const BEFORE_DOT = new RegExp(
  String.raw`\.(?![.\p{L}])(?<=(?<![${WORD_CHARACTERS}\p{N}.])(\p{L}[${WORD_CHARACTERS}.]{0,${LONGEST_ABBREVIATION - 1}})(?<!\.)\.)`,
  "gu",
);

/** The short words that stand before a dot, as "bzw" or "z.B", each with the offset of that dot. */
export function dottedWords(text: string): { word: string; dot: number }[] {
  const found = [];
  // Not `matchAll`, which copies the pattern for each text.
  for (let match; (match = BEFORE_DOT.exec(text));) found.push({ word: match[1]!, dot: match.index });
  return found;
}

/** The learnt abbreviations, but for those that the user calls words. */
export const abbreviationsOf = ({ abbreviations }: Lexicon, allowedWords?: SharedKeys) =>
  abbreviations.filter((word) => !allowedWords || !hasKey(allowedWords, keyOf(word)));
