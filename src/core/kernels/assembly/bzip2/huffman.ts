import { MAX_CODE_BITS, MAX_TABLES } from "../../bzip2-format";

/** Codes up to this long take one look-up. The tables of a block then fit the processor's first cache. */
export const QUICK_BITS = 11;

/** An entry is `symbol << LENGTH_BITS | length of its code`, or 0 for no code. */
export const LENGTH_BITS = 6;
export const LENGTH_MASK = (1 << LENGTH_BITS) - 1;

const MAX_SYMBOLS = 258;

// The parts of a table, by their offsets. Codes are padded with zeros to `MAX_CODE_BITS`.
/** The symbols in the order of their codes. It follows the entries for the quick codes. */
const SYMBOLS = 2 << QUICK_BITS;
/** For each length, the first code that is longer. */
const LIMITS = SYMBOLS + 2 * MAX_SYMBOLS;
/** For each length, how many codes are no longer. */
const COUNTS = LIMITS + 4 * (MAX_CODE_BITS + 1);
const TABLE_BYTES = COUNTS + 4 * (MAX_CODE_BITS + 1);

const TABLES = heap.alloc(MAX_TABLES * TABLE_BYTES);

export function tableAt(index: i32): usize {
  return TABLES + index * TABLE_BYTES;
}

/** Lengths that make no proper code are let through, as bzip2 does: the table may be unused. */
export function buildTable(index: i32, lengths: usize, symbols: i32): void {
  const table = tableAt(index);
  const toQuick = MAX_CODE_BITS - QUICK_BITS;
  memory.fill(table, 0, TABLE_BYTES);
  for (let length = 1, next = 0, count = 0; length <= MAX_CODE_BITS; length++) {
    for (let symbol = 0; symbol < symbols; symbol++) {
      if (load<u8>(lengths + symbol) != length) continue;
      const after = next + (1 << (MAX_CODE_BITS - length));
      const end = length <= QUICK_BITS ? min(after >> toQuick, 1 << QUICK_BITS) : 0;
      for (let at = next >> toQuick; at < end; at++)
        store<u16>(table + 2 * at, (symbol << LENGTH_BITS) | length);
      store<u16>(table + 2 * count++, symbol, SYMBOLS);
      next = after;
    }
    store<i32>(table + 4 * length, next, LIMITS);
    store<i32>(table + 4 * length, count, COUNTS);
  }
}

/** The entry for a code that is longer than a quick one, given the next `MAX_CODE_BITS` bits. */
export function findLongCode(table: usize, ahead: i32): i32 {
  for (let length = QUICK_BITS + 1; length <= MAX_CODE_BITS; length++) {
    if (ahead >= load<i32>(table + 4 * length, LIMITS)) continue;
    const shorter = table + 4 * (length - 1);
    const rank =
      load<i32>(shorter, COUNTS) + ((ahead - load<i32>(shorter, LIMITS)) >> (MAX_CODE_BITS - length));
    return (i32(load<u16>(table + 2 * rank, SYMBOLS)) << LENGTH_BITS) | length;
  }
  return 0;
}
