export interface Ranked {
  /** A seeded hash. Items of one rank are the same item. */
  rank: number;
}

/**
 * Keeps `list` as the `size` items of lowest rank, in order. With hashes for ranks that is a random sample,
 * and the same one however the input was cut into batches.
 */
export function keepLowest<Item extends Ranked>(list: Item[], size: number, item: Item): void {
  if (list.length >= size && item.rank >= (list.at(-1)?.rank ?? -Infinity)) return;
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle]!.rank < item.rank) low = middle + 1;
    else high = middle;
  }
  if (list[low]?.rank === item.rank) return;
  list.splice(low, 0, item);
  if (list.length > size) list.pop();
}
