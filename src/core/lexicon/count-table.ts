import { sharedMemory } from "../base/bytes.js";
import { keyOf } from "../base/hash.js";

/**
 * Numbers by 31-bit keys, in shared memory: pairs of a key and its value, by open addressing. It holds no
 * text. In a table of a million, one in two thousand absent keys is taken for another.
 */
export type CountTable = Uint32Array;

const MAX_LOAD = 0.75;

/** Never 0, which marks a free slot. Small enough for a `Map` or an array to hold without a box. */
export const shortKey = (key: number) => key >>> 1 || 1;
export const shortKeyOf = (text: string) => shortKey(keyOf(text));

/** The key of a sequence, from that of all but its last item. That of the empty one is any constant. */
export function extendKey(key: number, item: number): number {
  const mixed = Math.imul(key ^ (key >>> 15), 0x85ebca6b) + Math.imul(item + 1, 0x9e3779b1);
  return shortKey(Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35));
}

function emptyTable(entries: number): CountTable {
  const slots = Math.ceil(entries / MAX_LOAD) + 1;
  return new Uint32Array(sharedMemory(slots * 8));
}

function placeOf(table: CountTable, key: number): number {
  let at = Math.floor((key / 2 ** 31) * (table.length / 2)) * 2;
  while (table[at] !== 0 && table[at] !== key) at = at + 2 < table.length ? at + 2 : 0;
  return at;
}

/** 0 for an absent key. */
export const valueIn = (table: CountTable, key: number) => table[placeOf(table, key) + 1]!;

/** The same table for the same entries, in whatever order they come. Of two values for a key, the larger stays. */
export function tableOf(keys: Uint32Array, values: Uint32Array): CountTable {
  const table = emptyTable(keys.length);
  for (const key of keys.toSorted()) table[placeOf(table, key)] = key;
  keys.forEach((key, index) => {
    const at = placeOf(table, key) + 1;
    table[at] = Math.max(table[at]!, values[index]!);
  });
  return table;
}

export const tableOfMap = (entries: Map<number, number>) =>
  tableOf(Uint32Array.from(entries.keys()), Uint32Array.from(entries.values()));

/** Without a free slot, the search for an absent key would never end. */
export const isSearchable = (table: CountTable) =>
  table.length % 2 === 0 && table.some((key, at) => key === 0 && at % 2 === 0);
