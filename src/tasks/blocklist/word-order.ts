import { LINE_FEED, type WordTable } from "../counting/word-table.js";

const COUNT_BYTES = 4;
const FEW = 64;

/**
 * Sorts ids in place: most frequent first, then by code point. It is a radix sort, since a comparison
 * sort of millions of ids copies them onto the heap and takes minutes.
 */
export function sortByFrequency(ids: Uint32Array, { counts, starts, text }: WordTable): Uint32Array {
  /** A word's sort key, byte by byte: its count inverted, its text, then -1. */
  function byteOf(id: number, depth: number): number {
    if (depth < COUNT_BYTES) return (~counts[id]! >>> (24 - 8 * depth)) & 255;
    const byte = text[starts[id]! + depth - COUNT_BYTES]!;
    return byte === LINE_FEED ? -1 : byte;
  }
  function compare(a: number, b: number, depth: number): number {
    while (byteOf(a, depth) === byteOf(b, depth) && byteOf(a, depth) >= 0) depth++;
    return byteOf(a, depth) - byteOf(b, depth);
  }

  const spare = new Uint32Array(ids.length);
  const edges = new Uint32Array(258);
  const pending = [{ from: 0, to: ids.length, depth: 0 }];
  for (let range; (range = pending.pop());) {
    const { from, to, depth } = range;
    if (to - from < FEW) {
      ids.subarray(from, to).sort((a, b) => compare(a, b, depth));
      continue;
    }
    edges.fill(0)[0] = from;
    for (let at = from; at < to; at++) edges[byteOf(ids[at]!, depth) + 2]!++;
    for (let bucket = 1; bucket < edges.length; bucket++) {
      const size = edges[bucket]!;
      edges[bucket]! += edges[bucket - 1]!;
      if (size > 1 && bucket > 1)
        pending.push({ from: edges[bucket - 1]!, to: edges[bucket]!, depth: depth + 1 });
    }
    for (let at = from; at < to; at++) spare[edges[byteOf(ids[at]!, depth) + 1]!++] = ids[at]!;
    ids.set(spare.subarray(from, to), from);
  }
  return ids;
}
