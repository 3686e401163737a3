import { spacedWords } from "../../core/words/index.js";

const LONGEST_FRAGMENT = { characters: 30, words: 3 };

/** A pattern can match a whole sentence, and without spaces a "word" is one. Listing those would break the cap. */
export function isFragment(match: string, sentence: string): boolean {
  if (match === "" || match.length > LONGEST_FRAGMENT.characters) return false;
  return spacedWords(match).length <= LONGEST_FRAGMENT.words && /\p{L}/u.test(sentence.replace(match, ""));
}
