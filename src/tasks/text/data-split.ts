import { UsageError } from "../../core/errors.js";
import { keyOf } from "../../core/base/hash.js";
import { KeySet } from "../../core/base/key-set.js";

export const SETS = ["train", "val", "test"];

/** Gives each article's keys the index of a set, by a seeded hash. One met again, even renamed, keeps its set. */
export function createDataSplit(shares: number[], seed: number): (keys: number[]) => number {
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (shares.length !== SETS.length || !(total > 0) || shares.some((share) => share < 0)) {
    throw new UsageError("After --split, give three shares for train, val and test, as in 80/10/10.");
  }
  const members = SETS.map(() => new KeySet());
  return (keys) => {
    let set = members.findIndex((known) => keys.some((key) => known.has(key)));
    if (set < 0) {
      let draw = (keyOf(`split ${seed}`, keys[0]) / 2 ** 53) * total;
      set = shares.findIndex((share) => (draw -= share) < 0);
    }
    for (const key of keys) members[set]!.add(key);
    return set;
  };
}
