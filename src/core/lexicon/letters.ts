// Which letters follow which in a language's words: an n-gram model, with Witten and Bell's interpolation.
// Each word counts once, so that it learns how words are built, and not which of them are common.
import { type CountTable, extendKey, tableOfMap, valueIn } from "./count-table.js";

/** A letter and the five before it: long enough to know stems and endings. */
const ORDER = 6;
/** Stands before a word, and after it. */
const EDGE = 0;
const EMPTY = 0x2545f491;
/** How far a short context is trusted beside a longer one, for each letter that has followed the longer. */
const SMOOTHING = 2;
const CHANCE_OF_ANY_LETTER = 1 / 200;

/** A value holds how often a sequence stands in the words, and how many different letters follow it. */
const FOLLOWER_BITS = 12;
const MOST_FOLLOWERS = 2 ** FOLLOWER_BITS - 1;
const MOST_COUNT = 2 ** (32 - FOLLOWER_BITS) - 1;
const ONCE = 2 ** FOLLOWER_BITS;
const countIn = (value: number) => value >>> FOLLOWER_BITS;
const followersIn = (value: number) => value & MOST_FOLLOWERS;

/** The start of a word has a key of its own, as it is a context for the first letter and its end is none. */
const START = extendKey(EMPTY, -1);
const letterAt = (word: string, at: number) => (at < word.length ? word.charCodeAt(at) : EDGE);

export function learnLetters(words: Iterable<string>): CountTable {
  const values = new Map<number, number>();
  function count(key: number): boolean {
    const value = values.get(key) ?? 0;
    if (countIn(value) < MOST_COUNT) values.set(key, value + ONCE);
    return value === 0;
  }
  function addFollower(context: number): void {
    const value = values.get(context)!;
    if (followersIn(value) < MOST_FOLLOWERS) values.set(context, value + 1);
  }
  for (const word of words) {
    const contexts = [EMPTY, START];
    count(START);
    for (let at = 0; at <= word.length; at++) {
      count(EMPTY);
      for (let length = Math.min(contexts.length, ORDER) - 1; length >= 0; length--) {
        const key = extendKey(contexts[length]!, letterAt(word, at));
        if (count(key)) addFollower(contexts[length]!);
        contexts[length + 1] = key;
      }
    }
  }
  return tableOfMap(values);
}

/**
 * How unlike the language a word's letters are: their surprisal and that of its end, in bits. A word that
 * taught the model is judged as if it had not, or it would vouch for itself.
 */
export function surprisalOf(letters: CountTable, word: string, hasTaught: boolean): number {
  const own = hasTaught ? 1 : 0;
  const keys = [EMPTY, START];
  const values = keys.map((key) => valueIn(letters, key));
  let bits = 0;
  for (let at = 0; at <= word.length; at++) {
    let chance = CHANCE_OF_ANY_LETTER;
    let contextKey = keys[0]!;
    let context = values[0]!;
    let length = 0;
    for (; length < ORDER && countIn(context) > own; length++) {
      const key = extendKey(contextKey, letterAt(word, at));
      const value = valueIn(letters, key);
      const count = Math.max(0, countIn(value) - own);
      const followers = Math.max(1, followersIn(context) - (count === 0 ? own : 0));
      chance = (count + SMOOTHING * followers * chance) / (countIn(context) - own + SMOOTHING * followers);
      contextKey = keys[length + 1] ?? 0;
      context = values[length + 1] ?? 0;
      keys[length + 1] = key;
      values[length + 1] = value;
    }
    keys.length = values.length = length + 1;
    bits -= Math.log2(chance);
  }
  return bits;
}
