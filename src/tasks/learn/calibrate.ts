import { findWords } from "../../core/words/index.js";
import { createWordRater, type WordModel } from "../../core/lexicon/rate-word.js";
import { difficultyOf, isOtherLanguage } from "../../core/lexicon/scores.js";
import { endsSentence } from "../../core/languages/sentence-end.js";

const ENOUGH_SENTENCES = 4000;
const LEAST_SENTENCES = 50;
const WORDS = { least: 4, most: 15 };
/** What any rules refuse: digits, symbols, brackets, colons, acronyms, and a dot inside. */
const NOT_PLAIN = /[\p{N}\p{S}()[\]:;/]|\p{Lu}{2}|\.\s*\p{L}|^\p{Ll}(?<!\p{sc=Georgian})/u;

/**
 * The percentiles of difficulty among the sentences that rules are likely to accept. They make a strictness
 * mean the same in every language and for any amount of text. The sentences are in random order.
 */
export function calibrate(model: WordModel, sentences: string[]): number[] {
  const rate = createWordRater(model);
  const plain: number[] = [];
  for (const sentence of sentences) {
    if (plain.length >= ENOUGH_SENTENCES) break;
    if (NOT_PLAIN.test(sentence)) continue;
    const spellings = findWords(sentence);
    if (spellings.length < WORDS.least || spellings.length > WORDS.most || !endsSentence(sentence)) continue;
    const words = spellings.map(rate);
    if (!isOtherLanguage(words)) plain.push(difficultyOf(words));
  }
  const ofStart = (sentence: string) => difficultyOf(findWords(sentence).slice(0, WORDS.most).map(rate));
  const found = plain.length >= LEAST_SENTENCES ? plain : sentences.slice(0, ENOUGH_SENTENCES).map(ofStart);
  found.sort((a, b) => a - b);
  return Array.from(
    { length: 101 },
    (_, percent) => found[Math.round(((found.length - 1) * percent) / 100)]!,
  );
}
