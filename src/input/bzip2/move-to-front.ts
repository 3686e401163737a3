import { MAX_BLOCK_LENGTH } from "../../bzip2-format.js";

/** Each symbol writes this many bytes, whether it needs them or not. */
const BLIND_BYTES = 8;
const COLUMN = new Uint8Array(MAX_BLOCK_LENGTH + BLIND_BYTES);
const COLUMN_VIEW = new DataView(COLUMN.buffer);
const COUNTS = new Int32Array(256);

/** The byte values, last used first, four to a word from its low end. */
const RECENT = new Int32Array(64);

/** Short calls let the engine optimise the loop early in the first block. */
const BATCH = 4096;

/**
 * Turns symbols into the last column of the block's sorted rotations, with each byte value's count.
 * The next call overwrites both. Undefined if the column is too long.
 */
export function undoMoveToFront(
  symbols: Uint16Array,
  alphabet: number[],
): { column: Uint8Array; counts: Int32Array } | undefined {
  COUNTS.fill(0);
  RECENT.fill(0);
  alphabet.forEach((byte, place) => (RECENT[place >>> 2]! |= byte << (8 * (place & 3))));
  const cursor = { length: 0, digit: 0 };
  for (let i = 0; i < symbols.length; i += BATCH) {
    if (!addSymbols(cursor, symbols.subarray(i, i + BATCH))) return undefined;
  }
  return { column: COLUMN.subarray(0, cursor.length), counts: COUNTS };
}

/**
 * Symbols 0 and 1 are the digits, worth 1 and 2, of a binary count of repeats of the front byte. Any
 * other is one more than a place in the list. Branches on them cannot be predicted, so masks (-1 for yes)
 * stand in for them, and the list's first four words are kept in variables.
 */
function addSymbols(cursor: { length: number; digit: number }, symbols: Uint16Array): boolean {
  const recent = RECENT;
  const counts = COUNTS;
  const column = COLUMN_VIEW;
  const room = MAX_BLOCK_LENGTH | 0;
  let length = cursor.length | 0;
  let digit = cursor.digit | 0;
  let word0 = recent[0]! | 0;
  let word1 = recent[1]! | 0;
  let word2 = recent[2]! | 0;
  let word3 = recent[3]! | 0;
  for (let i = 0, count = symbols.length | 0; i < count; i++) {
    const symbol = symbols[i]!;
    const isRun = (symbol - 2) >> 31;
    const place = (symbol - 1) & ~isRun;
    const repeats = ((symbol & isRun) + 1) << (digit & isRun);
    digit = (digit + 1) & isRun;

    const past0 = (3 - place) >> 31;
    const past1 = (7 - place) >> 31;
    const past2 = (11 - place) >> 31;
    let upToPlace = ((256 << (place << 3)) - 1) | 0;
    let holder = word0 ^ ((word0 ^ word1) & past0) ^ ((word1 ^ word2) & past1) ^ ((word2 ^ word3) & past2);
    if (place >= 16) {
      const last = place >>> 2;
      let carry = word3 >>> 24;
      for (let word = 4; word < last; word++) {
        const old = recent[word]!;
        recent[word] = (old << 8) | carry;
        carry = old >>> 24;
      }
      holder = recent[last]!;
      recent[last] = holder ^ ((holder ^ ((holder << 8) | carry)) & upToPlace);
      upToPlace = -1;
    }
    const byte = (holder >>> (place << 3)) & 255;
    // Each word's masked bytes move one place back, and the word before fills the gap.
    word3 ^= (word3 ^ ((word3 << 8) | (word2 >>> 24))) & past2 & upToPlace;
    word2 ^= (word2 ^ ((word2 << 8) | (word1 >>> 24))) & (past2 | (past1 & upToPlace));
    word1 ^= (word1 ^ ((word1 << 8) | (word0 >>> 24))) & (past1 | (past0 & upToPlace));
    word0 ^= (word0 ^ ((word0 << 8) | byte)) & (past0 | upToPlace);

    counts[byte] = (counts[byte]! + repeats) | 0;
    const end = (length + repeats) | 0;
    if (end > room) return false;
    const four = Math.imul(byte, 0x01010101);
    column.setInt32(length, four, true);
    column.setInt32((length + 4) | 0, four, true);
    for (let at = (length + BLIND_BYTES) | 0; at < end; at += 4) column.setInt32(at, four, true);
    length = end;
  }
  recent.set([word0, word1, word2, word3]);
  cursor.length = length;
  cursor.digit = digit;
  return true;
}
