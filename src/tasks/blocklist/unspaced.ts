import { needsSegmenter } from "../../core/words/index.js";

/** Scripts that set no spaces between words. */
export const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Yi}\p{sc=Javanese}\p{sc=Balinese}\p{sc=Tai_Tham}]/u;

const LONGEST_UNSPACED_WORD = 4;
const ETHIOPIC_WORD_SPACE = "፡";

/** To the check, a whole sentence without spaces is one word. Listing those would copy out the articles. */
export const isRunOfWords = (word: string) =>
  word.length > LONGEST_UNSPACED_WORD && (UNSPACED_SCRIPT.test(word) || word.includes(ETHIOPIC_WORD_SPACE));

/** The same, where the segmenter has cut what it can. */
export const isRunWithoutSegmenter = (word: string) => isRunOfWords(word) && !needsSegmenter(word);
