// A formula is a sentence made mostly of runs of three words that many others have too, names aside.
// Its frame is the commonest of those runs, so that "X is a village in Y" and "X is a village in the
// district of Y" share one.
import { type CountTable, extendKey, valueIn } from "./count-table.js";
import type { RatedWord } from "./rate-word.js";

export type FrameWord = Pick<RatedWord, "key" | "isName">;

const RUN_LENGTH = 3;
const SENTENCE_END = 0;
/** Of the words that are no names. */
const LEAST_COVERED_SHARE = 0.6;
/** Of the sentences that have a run. */
const FEW_FORMULAS = 0.3;

/** A run's value holds how many sentences have it, and how many formulas have it as their frame. */
const MOST_COUNT = 2 ** 16 - 1;
export const packRun = (sentences: number, formulas: number) =>
  Math.min(sentences, MOST_COUNT) * 2 ** 16 + Math.min(formulas, MOST_COUNT);

/** The key of the run that starts at each word but the last. The sentence's end counts as a word. */
export function runKeys(words: FrameWord[]): number[] {
  const keys: number[] = [];
  for (let at = 0; at + 1 < words.length; at++) {
    keys.push(extendKey(extendKey(words[at]!.key, words[at + 1]!.key), words[at + 2]?.key ?? SENTENCE_END));
  }
  return keys;
}

export interface Frame {
  key: number;
  /** How many of the counted sentences have this frame. */
  formulas: number;
  /** Most sentences with its run are no formulas, as with Tswana's past tense "o ne a". */
  isGrammar: boolean;
  /** For each word, whether a common run covers it. */
  isFixed: boolean[];
}

/** Nothing if the sentence is no formula. */
export function frameOf(frames: CountTable, words: FrameWord[]): Frame | undefined {
  const isFixed = words.map(() => false);
  let best = { key: 0, value: 0 };
  runKeys(words).forEach((key, at) => {
    const value = valueIn(frames, key);
    if (value === 0) return;
    isFixed.fill(true, at, at + RUN_LENGTH);
    if (value >>> 16 > best.value >>> 16) best = { key, value };
  });
  if (best.value === 0) return undefined;
  const fixed = isFixed.filter(Boolean).length;
  const free = words.filter(({ isName }, at) => !isFixed[at] && !isName).length;
  if (fixed < (fixed + free) * LEAST_COVERED_SHARE) return undefined;
  const formulas = best.value & MOST_COUNT;
  return { key: best.key, formulas, isGrammar: formulas < (best.value >>> 16) * FEW_FORMULAS, isFixed };
}
