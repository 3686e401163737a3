import { keyOf } from "../base/hash.js";
import { KeySet } from "../base/key-set.js";
import { type Dictionary, openHunspell, type Speller } from "./hunspell.js";

const REMEMBERED_WORDS = 1_500_000;

/** A speller that asks the dictionary once for each word, and takes a curly apostrophe for a straight one. */
export async function createSpeller(dictionary: Dictionary): Promise<Speller> {
  const { knows, dispose } = await openHunspell(dictionary);
  let known = new KeySet();
  let unknown = new KeySet();
  return {
    knows(word) {
      const key = keyOf(word);
      if (known.has(key) || unknown.has(key)) return known.has(key);
      if (known.size + unknown.size > REMEMBERED_WORDS) [known, unknown] = [new KeySet(), new KeySet()];
      const verdict = knows(word) || (word.includes("’") && knows(word.replaceAll("’", "'")));
      (verdict ? known : unknown).add(key);
      return verdict;
    },
    dispose,
  };
}
