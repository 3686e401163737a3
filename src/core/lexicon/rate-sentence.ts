import { keyOf } from "../base/hash.js";
import { hasKey, type SharedKeys } from "../base/key-set.js";
import { wordFolder } from "../languages/case.js";
import { findWords, needsSegmenter, placeWords } from "../words/index.js";
import type { Lexicon } from "./lexicon.js";
import { createWordRater, FAMILIAR, type RatedWord } from "./rate-word.js";

/** A sentence's words, as they are written and as the lexicon rates them. */
export interface RatedSentence {
  sentence: string;
  spellings: string[];
  words: RatedWord[];
}

export type SentenceRater = (sentence: string) => RatedSentence;

/** A listed word may be several to the lexicon: "Saint-Malo", "d'Arc", or a name that the segmenter cuts up. */
const MOST_PARTS = 6;
const JOINED = /\p{L}[-'’·]\p{L}/u;

/** Rates sentences. Words in `allowedWords` count as familiar, and so do those for which `isKnown` holds. */
export function createSentenceRater(
  lexicon: Lexicon,
  allowedWords?: SharedKeys,
  isKnown?: (word: string) => boolean,
): SentenceRater {
  const rate = createWordRater(lexicon, isKnown);
  const fold = wordFolder(lexicon.language);

  function allow({ sentence, spellings, words }: RatedSentence, allowed: SharedKeys): void {
    const placed = placeWords(sentence, spellings);
    const parts = JOINED.test(sentence) || needsSegmenter(sentence) ? MOST_PARTS : 1;
    for (let first = 0; first < words.length; first++) {
      for (let last = first; last < Math.min(first + parts, words.length); last++) {
        const written = sentence.slice(placed[first]!.start, placed[last]!.end);
        if (written.includes(" ")) break;
        if (!hasKey(allowed, keyOf(fold(written)))) continue;
        for (let at = first; at <= last; at++) words[at] = { ...words[at]!, ...FAMILIAR };
      }
    }
  }

  // Several tests ask about a sentence in a row.
  let last: RatedSentence | undefined;
  return (sentence) => {
    if (last?.sentence === sentence) return last;
    const spellings = findWords(sentence);
    last = { sentence, spellings, words: spellings.map(rate) };
    if (allowedWords) allow(last, allowedWords);
    return last;
  };
}

/** The start and end of each word whose index is marked. */
export function spansOfWords(
  { sentence, spellings }: RatedSentence,
  isMarked: (index: number) => unknown,
): [number, number][] {
  return placeWords(sentence, spellings)
    .map(({ start, end }): [number, number] => [start, end])
    .filter((_, at) => isMarked(at));
}

/** Each step of `strictness` drops at least and at most so many more of a hundred plain sentences of the text. */
const PERCENT_A_STEP = { least: 6, most: 8.2 };
/** Within those bounds, the limit is this divided by the strictness: more text, with fewer rare words, loses less. */
const LIMIT_AT_ONE = 25;
/** The same for a single word, outside articles. At the default, one easy sentence in a hundred has such a word. */
const WORD_LIMIT_AT_ONE = 115;
/** In bits. A text that repeats few stems seems more regular than its language is, and every new stem would be odd. */
const LEAST_USUAL_SURPRISAL = 3.2;
const LEAST_FOREIGN_WORDS = 2;

/** Difficulty adds up: one very hard word spoils a sentence, and so do several odd ones. */
export const difficultyOf = (words: RatedWord[]) => words.reduce((sum, word) => sum + word.difficulty, 0);

/** The most difficulty that a sentence of an article may have, for a strictness from 0 to 10. */
export function difficultyLimit({ difficulties }: Lexicon, strictness: number): number {
  if (strictness <= 0) return Infinity;
  const dropping = (percent: number) => difficulties[100 - Math.ceil(percent * strictness)]!;
  return Math.min(
    dropping(PERCENT_A_STEP.least),
    Math.max(dropping(PERCENT_A_STEP.most), LIMIT_AT_ONE / strictness),
  );
}

/** The most that any one word may have elsewhere. However hard the rest of the text is, this stays the same. */
export const wordDifficultyLimit = (strictness: number) => WORD_LIMIT_AT_ONE / strictness;

/** The lexicon as it rates words outside articles. */
export const lenient = (lexicon: Lexicon): Lexicon => ({
  ...lexicon,
  usualSurprisal: Math.max(lexicon.usualSurprisal, LEAST_USUAL_SURPRISAL),
});

/** Whether the words of another language outweigh the language's own. */
export function isOtherLanguage(words: RatedWord[]): boolean {
  const foreign = words.filter(({ foreignness }) => foreignness > 0);
  return foreign.length >= LEAST_FOREIGN_WORDS && words.reduce((sum, word) => sum + word.foreignness, 0) > 0;
}
