import { sharedMemory } from "./bytes.js";

const MAX_LOAD = 0.75;
const KEYS_AHEAD = 128;
/** Never read: it only keeps the compiler from dropping the loads. */
const readAhead = new Float64Array(KEYS_AHEAD);

/** A KeySet's table. It lies in shared memory, so sending it to a thread copies nothing. */
export type SharedKeys = Float64Array;

function tableFor(count: number): SharedKeys {
  const slots = 2 ** Math.ceil(Math.log2(Math.max(16, (count + 1) / MAX_LOAD)));
  return new Float64Array(sharedMemory(slots * 8));
}

function slotOf(table: SharedKeys, key: number): number {
  const mask = table.length - 1;
  let slot = key & mask;
  while (table[slot] !== 0 && table[slot] !== key) slot = (slot + 1) & mask;
  return slot;
}

export function hasKey(table: SharedKeys, key: number): boolean {
  return table[slotOf(table, key)] === key;
}

/** A set of keys (see hash.ts) by open addressing: `Set` is larger, and throws at 2^24 entries. */
export class KeySet {
  table: SharedKeys;
  size = 0;

  constructor(expected = 0) {
    this.table = tableFor(expected);
  }

  static of(keys: Iterable<number>, expected = 0): KeySet {
    const set = new KeySet(expected);
    for (const key of keys) if (key !== 0) set.add(key);
    return set;
  }

  has(key: number): boolean {
    return hasKey(this.table, key);
  }

  /** Whether the key was new. */
  add(key: number): boolean {
    const slot = slotOf(this.table, key);
    if (this.table[slot] === key) return false;
    this.table[slot] = key;
    if (++this.size > this.table.length * MAX_LOAD) this.reserve(this.size);
    return true;
  }

  /** In a large table each key waits for memory. Reading many slots in a row makes those waits overlap. */
  addAll(keys: Float64Array): void {
    for (let start = 0; start < keys.length; start += KEYS_AHEAD) {
      const end = Math.min(start + KEYS_AHEAD, keys.length);
      const { table } = this;
      const mask = table.length - 1;
      for (let at = start; at < end; at++) readAhead[at - start] = table[keys[at]! & mask]!;
      for (let at = start; at < end; at++) this.add(keys[at]!);
    }
  }

  reserve(count: number): void {
    if (count <= this.table.length * MAX_LOAD) return;
    const old = this.table;
    this.table = tableFor(count);
    for (let slot = 0; slot < old.length; slot++) {
      const key = old[slot]!;
      if (key !== 0) this.table[slotOf(this.table, key)] = key;
    }
  }
}

/** The same for the same keys, in whatever order they were added. */
export function digestOfKeys(table: SharedKeys | undefined): string | undefined {
  if (!table) return undefined;
  let low = 0;
  let high = 0;
  for (let slot = 0; slot < table.length; slot++) {
    low = (low + (table[slot]! | 0)) | 0;
    high = (high + Math.floor(table[slot]! / 2 ** 21)) | 0;
  }
  return `${low}:${high}`;
}
