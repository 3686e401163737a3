import { GROUP_SIZE, MAX_BLOCK_LENGTH, MAX_CODE_BITS, MAX_TABLES } from "../../bzip2-format.js";
import { MAX_SPAN_BITS, type Bzip2Block } from "./blocks.js";
import type { BlockHeader } from "./header.js";

/** Codes up to this long take one look-up. The tables of a block then fit the processor's first cache. */
const QUICK_BITS = 11;

/** An entry is `symbol << LENGTH_BITS | length of its code`, or 0 for no code. */
const LENGTH_BITS = 5;
const LENGTH_MASK = (1 << LENGTH_BITS) - 1;

const QUICK = new Uint16Array(MAX_TABLES << QUICK_BITS);

/** A copy of the block, with room for a group to run past its end before that is noticed. */
const INPUT = new Uint8Array((MAX_SPAN_BITS + GROUP_SIZE * MAX_CODE_BITS) / 8 + 8);
const INPUT_VIEW = new DataView(INPUT.buffer);
const SYMBOLS = new Uint16Array(MAX_BLOCK_LENGTH + GROUP_SIZE);

/** A canonical code, for what `QUICK` lacks. Codes are padded with zeros to `MAX_CODE_BITS`. */
interface Code {
  /** Where the table starts in `QUICK`. */
  quick: number;
  /** The symbols in the order of their codes. */
  symbols: number[];
  /** For each length, the first code that is longer. */
  limits: number[];
  /** For each length, how many codes are no longer. */
  counts: number[];
}

/**
 * A block's symbols without the closing one, and the bit of its bytes at which they end.
 * The next call overwrites them. Undefined if they are corrupt or run past the block.
 */
export function readSymbols(
  block: Bzip2Block,
  header: BlockHeader,
): { symbols: Uint16Array; end: number } | undefined {
  INPUT.set(block.bytes);
  const limit = (block.position % 8) + block.bits;
  const codes = header.codeLengths.map(buildCode);
  const closing = header.alphabet.length + 1;
  const cursor = { offset: header.end, count: 0, closed: false };
  for (let group = 0; !cursor.closed; group++) {
    const code = codes[header.selectors[group] ?? MAX_TABLES];
    if (!code || cursor.offset > limit || cursor.count > MAX_BLOCK_LENGTH) return undefined;
    if (!readGroup(cursor, code, closing)) return undefined;
  }
  return cursor.offset > limit
    ? undefined
    : { symbols: SYMBOLS.subarray(0, cursor.count), end: cursor.offset };
}

function readGroup(cursor: { offset: number; count: number; closed: boolean }, code: Code, closing: number) {
  const input = INPUT_VIEW;
  const quick = QUICK;
  const symbols = SYMBOLS;
  const table = code.quick | 0;
  let offset = cursor.offset | 0;
  let count = cursor.count | 0;
  const end = count + GROUP_SIZE;
  let ahead = input.getInt32(offset >>> 3) << (offset & 7);
  for (; count < end; count++) {
    // These 25 bits or more hold a quick code and the next look-up, which so need not wait for a load.
    const loaded = input.getInt32(offset >>> 3) << (offset & 7);
    let entry = quick[table + (ahead >>> (32 - QUICK_BITS))]! | 0;
    ahead = loaded << (entry & LENGTH_MASK);
    offset = (offset + (entry & LENGTH_MASK)) | 0;
    if (entry === 0) {
      entry = findLongCode(code, loaded >>> (32 - MAX_CODE_BITS)) | 0;
      if (entry === 0) return false;
      offset = (offset + (entry & LENGTH_MASK)) | 0;
      ahead = input.getInt32(offset >>> 3) << (offset & 7);
    }
    const symbol = entry >>> LENGTH_BITS;
    if (symbol === closing) break;
    symbols[count] = symbol;
  }
  cursor.offset = offset;
  cursor.count = count;
  cursor.closed = count < end;
  return true;
}

function findLongCode({ symbols, limits, counts }: Code, ahead: number): number {
  for (let length = QUICK_BITS + 1; length <= MAX_CODE_BITS; length++) {
    if (ahead >= limits[length]!) continue;
    const rank = counts[length - 1]! + ((ahead - limits[length - 1]!) >>> (MAX_CODE_BITS - length));
    return (symbols[rank]! << LENGTH_BITS) | length;
  }
  return 0;
}

/** Lengths that make no proper code are let through, as bzip2 does: the table may be unused. */
function buildCode(lengths: Uint8Array, table: number): Code {
  const code: Code = { quick: table << QUICK_BITS, symbols: [], limits: [0], counts: [0] };
  const quick = QUICK.subarray(code.quick, code.quick + (1 << QUICK_BITS)).fill(0);
  const toQuick = MAX_CODE_BITS - QUICK_BITS;
  let next = 0;
  for (let length = 1; length <= MAX_CODE_BITS; length++) {
    const width = 1 << (MAX_CODE_BITS - length);
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1)) {
      const entry = (symbol << LENGTH_BITS) | length;
      if (length <= QUICK_BITS) quick.fill(entry, next >>> toQuick, (next + width) >>> toQuick);
      code.symbols.push(symbol);
      next += width;
    }
    code.limits.push(next);
    code.counts.push(code.symbols.length);
  }
  return code;
}
