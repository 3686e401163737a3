import { MAX_BLOCK_LENGTH, RUN_LENGTH } from "../../../../core/kernels/bzip2-format.js";
import { suffixArray } from "./suffix-array.js";

const MAX_RUN = 255;

/** The margin that bzip2 itself leaves, and that some decoders may count on. */
const BLOCK_LENGTH = MAX_BLOCK_LENGTH - 19;

/** Folds the runs in as many of the bytes as fill one block, and says how many it took. */
export function foldRuns(bytes: Uint8Array): { text: Uint8Array; taken: number } {
  const text = new Uint8Array(Math.min(2 * bytes.length, MAX_BLOCK_LENGTH));
  let length = 0;
  let taken = 0;
  while (taken < bytes.length && length < BLOCK_LENGTH) {
    const byte = bytes[taken]!;
    let run = 0;
    for (; run < MAX_RUN && taken < bytes.length && bytes[taken] === byte; run++, taken++) {
      if (run < RUN_LENGTH) text[length++] = byte;
    }
    if (run >= RUN_LENGTH) text[length++] = run - RUN_LENGTH;
  }
  return { text: text.subarray(0, length), taken };
}

/** The Burrows-Wheeler transform: the last column of the sorted rotations, and the text's own row. */
export function sortRotations(text: Uint8Array): { column: Uint8Array; origin: number } {
  // The suffixes of the least rotation sort as its rotations do.
  const least = leastRotation(text);
  const rotated = new Int32Array(text.length);
  rotated.set(text.subarray(least));
  rotated.set(text.subarray(0, least), text.length - least);
  const rows = suffixArray(rotated, 256);
  const column = new Uint8Array(text.length);
  for (let row = 0; row < rows.length; row++) column[row] = rotated[(rows[row]! || text.length) - 1]!;
  return { column, origin: rows.indexOf((text.length - least) % text.length) };
}

function leastRotation(text: Uint8Array): number {
  const length = text.length;
  let first = 0;
  let second = 1;
  for (let equal = 0; first < length && second < length && equal < length; equal++) {
    const difference = text[(first + equal) % length]! - text[(second + equal) % length]!;
    if (difference === 0) continue;
    if (difference > 0) first += equal + 1;
    else second += equal + 1;
    if (first === second) second++;
    equal = -1;
  }
  return Math.min(first, second);
}

/**
 * Gives each byte as one more than its place among those last used, repeats as a count in the binary
 * digits 0 and 1 (worth 1 and 2), and a closing symbol. `alphabet` holds the bytes that occur, ascending.
 */
export function moveToFront(column: Uint8Array, alphabet: number[]): Uint16Array {
  const symbols = new Uint16Array(column.length + 1);
  const recent = Uint8Array.from(alphabet);
  let count = 0;
  for (let i = 0; i < column.length;) {
    let repeats = 0;
    for (; i < column.length && column[i] === recent[0]; i++) repeats++;
    for (; repeats > 0; repeats = (repeats - 1) >>> 1) symbols[count++] = (repeats - 1) & 1;
    if (i < column.length) symbols[count++] = bringToFront(recent, column[i++]!) + 1;
  }
  symbols[count++] = alphabet.length + 1;
  return symbols.subarray(0, count);
}

/** Moves a value to the front of a list that holds it, and gives its old place. */
export function bringToFront(list: Uint8Array, value: number): number {
  let place = 0;
  for (let carried = list[0]!; carried !== value;) {
    const displaced = list[++place]!;
    list[place] = carried;
    carried = displaced;
  }
  list[0] = value;
  return place;
}
