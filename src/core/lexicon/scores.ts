import type { Lexicon } from "./lexicon.js";
import type { RatedWord } from "./rate-word.js";

/** Each step of `strictness` drops at least and at most so many more of a hundred plain sentences of the text. */
const PERCENT_A_STEP = { least: 6, most: 8.2 };
/** Within those bounds, the limit is this divided by the strictness: more text, with fewer rare words, loses less. */
const LIMIT_AT_ONE = 25;
const LEAST_FOREIGN_WORDS = 2;

/** Difficulty adds up: one very hard word spoils a sentence, and so do several odd ones. */
export const difficultyOf = (words: RatedWord[]) => words.reduce((sum, word) => sum + word.difficulty, 0);

/** The most difficulty that passes, for a strictness from 0 to 10. */
export function difficultyLimit({ difficulties }: Lexicon, strictness: number): number {
  if (strictness <= 0) return Infinity;
  const dropping = (percent: number) => difficulties[100 - Math.ceil(percent * strictness)]!;
  return Math.min(
    dropping(PERCENT_A_STEP.least),
    Math.max(dropping(PERCENT_A_STEP.most), LIMIT_AT_ONE / strictness),
  );
}

/** Whether the words of another language outweigh the language's own. */
export function isOtherLanguage(words: RatedWord[]): boolean {
  const foreign = words.filter(({ foreignness }) => foreignness > 0);
  return foreign.length >= LEAST_FOREIGN_WORDS && words.reduce((sum, word) => sum + word.foreignness, 0) > 0;
}
