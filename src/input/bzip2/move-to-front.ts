import { MAX_BLOCK_LENGTH } from "../../bzip2-format.js";

/** Each symbol writes this many bytes, whether it needs them or not. */
const BLIND_BYTES = 8;
const COLUMN = new Uint8Array(MAX_BLOCK_LENGTH + BLIND_BYTES);
const COLUMN_VIEW = new DataView(COLUMN.buffer);
const COUNTS = new Int32Array(256);

/** The byte values, last used first, four to a word from its low end. */
const RECENT = new Int32Array(64);

/** The first words of the list are moved by masks, as a loop's length could not be predicted. */
const NEAR_WORDS = 4;
const NEAR_PLACES = NEAR_WORDS * 4;

/** For each place and each near word, the bytes that move when that place goes to the front. */
const MOVING = Int32Array.from({ length: 256 * NEAR_WORDS }, (_, i) => {
  const bytes = Math.floor(i / NEAR_WORDS) + 1 - 4 * (i % NEAR_WORDS);
  return bytes >= 4 ? -1 : (1 << (8 * Math.max(bytes, 0))) - 1;
});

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
 * other is one more than a place in the list. Both kinds take one path, to spare a branch.
 */
function addSymbols(cursor: { length: number; digit: number }, symbols: Uint16Array): boolean {
  let { length, digit } = cursor;
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i]!;
    const ifRun = (symbol - 2) >> 31;
    const place = (symbol - 1) & ~ifRun & 255;
    const repeats = ((symbol & ifRun) + 1) << (digit & ifRun);
    digit = (digit + 1) & ifRun;

    const byte = (RECENT[place >>> 2]! >>> (place << 3)) & 255;
    const masks = place << 2;
    let carry = shiftWord(0, byte, MOVING[masks]!);
    carry = shiftWord(1, carry, MOVING[masks + 1]!);
    carry = shiftWord(2, carry, MOVING[masks + 2]!);
    carry = shiftWord(3, carry, MOVING[masks + 3]!);
    if (place >= NEAR_PLACES) {
      const last = place >>> 2;
      for (let word = NEAR_WORDS; word < last; word++) carry = shiftWord(word, carry, -1);
      shiftWord(last, carry, MOVING[(place & 3) << 2]!);
    }

    const end = (length + repeats) | 0;
    if (end > MAX_BLOCK_LENGTH) return false;
    const four = Math.imul(byte, 0x01010101);
    do {
      COLUMN_VIEW.setInt32(length, four, true);
      COLUMN_VIEW.setInt32(length + 4, four, true);
      length += BLIND_BYTES;
    } while (length < end);
    length = end;
    COUNTS[byte] = (COUNTS[byte]! + repeats) | 0;
  }
  cursor.length = length;
  cursor.digit = digit;
  return true;
}

/** Moves a word's masked bytes one place back, with `carry` coming in. Gives the word's old last byte. */
const shiftWord = (word: number, carry: number, mask: number): number => {
  const old = RECENT[word]!;
  RECENT[word] = old ^ ((old ^ ((old << 8) | carry)) & mask);
  return old >>> 24;
};
