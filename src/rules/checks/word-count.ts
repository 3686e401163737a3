import { isSpace } from "../words.js";
import { type CheckFactory, failing } from "./check.js";

function hasWords(sentence: string, wanted: number): boolean {
  let words = 0;
  let inWord = false;
  for (let at = 0; at < sentence.length && words < wanted; at++) {
    const code = sentence.charCodeAt(at);
    const space = (code <= 32 || code >= 0x85) && isSpace(code);
    if (!space && !inWord) words++;
    inWord = !space;
  }
  return words >= wanted;
}

export const wordCount: CheckFactory = ({
  settings: { min_word_count: min = 1, max_word_count: max = 14 },
}) => [
  failing("max_word_count", (sentence) => hasWords(sentence, max + 1)),
  failing("min_word_count", (sentence) => !hasWords(sentence, min)),
];
