import { endsSentence } from "../../core/languages/sentence-end.js";
import { shortKey, tableOf } from "../../core/lexicon/count-table.js";
import { learnLetters, surprisalOf } from "../../core/lexicon/letters.js";
import { learnSpellings } from "../../core/lexicon/misprints.js";
import { difficultyOf, isOtherLanguage } from "../../core/lexicon/rate-sentence.js";
import { createWordRater, packFacts, teachesLetters, type WordModel } from "../../core/lexicon/rate-word.js";
import { findWords } from "../../core/words/index.js";
import type { WordTable } from "../counting/word-table.js";

/** A word of one article may be its hard name, or a misprint. */
const LEAST_TEACHING_ARTICLES = 2;
/** With fewer such words than this, those of one article must teach too. */
const LEAST_TEACHING_WORDS = 250;
/** More would add rarer words, and take time. */
const MOST_TEACHING_WORDS = 50_000;
const WORDS_FOR_THE_USUAL = 3000;

/** What the words alone show: how common each is, and how the common ones are spelt. */
export function learnWordModel(language: string, table: WordTable, foreign: Set<number>): WordModel {
  const keys = new Uint32Array(table.size).map((_, id) => shortKey(table.keys[id]!));
  const facts = keys.map((key, id) =>
    packFacts({ articles: table.articles[id]!, isSmall: table.small[id] === 1, isForeign: foreign.has(key) }),
  );

  const nativeWords = (least: number) =>
    table
      .between(least, Infinity, table.articles)
      .filter(
        (id) => !foreign.has(keys[id]!) && teachesLetters(table.articles[id]!, table.small[id] === 1, least),
      );
  const shared = nativeWords(LEAST_TEACHING_ARTICLES);
  const least = shared.length < LEAST_TEACHING_WORDS ? 1 : LEAST_TEACHING_ARTICLES;
  const known = least === 1 ? nativeWords(1) : shared;
  const firstLeftOut = known
    .map((id) => table.articles[id]!)
    .sort()
    .at(-MOST_TEACHING_WORDS - 1);
  const leastTeachingArticles = firstLeftOut === undefined ? least : firstLeftOut + 1;
  // In the order of their keys, which is random, and the same on every run.
  const teaching = [...known]
    .filter((id) => table.articles[id]! >= leastTeachingArticles)
    .sort((a, b) => table.keys[a]! - table.keys[b]!)
    .map((id) => ({ word: table.word(id), articles: table.articles[id]! }));
  const letters = learnLetters(teaching.map(({ word }) => word));

  let bits = 0;
  let length = 0;
  for (const { word } of teaching.slice(0, WORDS_FOR_THE_USUAL)) {
    bits += surprisalOf(letters, word, true);
    length += word.length + 1;
  }
  const tables = { words: tableOf(keys, facts), letters, spellings: learnSpellings(teaching) };
  return { language, leastTeachingArticles, usualSurprisal: bits / length, tables };
}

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
