// Reads a block's symbols, and turns them into the rows of its sorted rotations.
import { GROUP_SIZE, MAX_BLOCK_LENGTH, MAX_CODE_BITS } from "../../bzip2-format";
import { WIDTH } from "../ascii-set";
import { findLongCode, LENGTH_BITS, LENGTH_MASK, QUICK_BITS, tableAt } from "./huffman";
import { moved, NEAR, RECENT, takeFar } from "./move-to-front";

/** Each symbol writes this many rows, whether it needs them or not. */
const BLIND_ROWS = 8;
const LAST_LANE: u8 = 15;

/** For each row, `how many rows before it end in the same byte << 8 | its last byte`. */
export const ROWS = heap.alloc(4 * (MAX_BLOCK_LENGTH + 2 * BLIND_ROWS));
/** For each byte value, what its next row will be. */
export const NEXT_ROWS = heap.alloc(4 * 256);

const enum State {
  Open,
  Closed,
  Corrupt,
}

let offset: u32 = 0;
let rowCount = 0;
let runDigit = 0;

/** The bit after the closing symbol. */
export function endOfSymbols(): u32 {
  return offset;
}

/** The next 57 bits or more. The input lies backwards, so that a load puts its first bits highest. */
function bitsAt(inputEnd: usize, bit: u32): u64 {
  return load<u64>(inputEnd - 8 - (bit >> 3)) << (bit & 7);
}

/**
 * Symbols 0 and 1 are the digits, worth 1 and 2, of a binary count of repeats of the front byte. Any other is
 * one more than a place in the list. Branches on them cannot be predicted, so a mask stands in for them.
 */
function readGroup(inputEnd: usize, table: usize, closing: i32): State {
  let bit = offset;
  let row = ROWS + 4 * rowCount;
  let digit = runDigit;
  let first = v128.load(RECENT);
  let second = v128.load(RECENT, WIDTH);
  let ahead = bitsAt(inputEnd, bit);
  let state = State.Open;
  for (let left = GROUP_SIZE; left > 0; left--) {
    // These bits hold a code and the next look-up, which so need not wait for a load.
    const loaded = bitsAt(inputEnd, bit);
    let entry = i32(load<u16>(table + 2 * usize(ahead >> (64 - QUICK_BITS))));
    if (entry == 0) entry = inline.always(findLongCode(table, i32(loaded >> (64 - MAX_CODE_BITS))));
    ahead = loaded << entry;
    bit += entry & LENGTH_MASK;
    const symbol = entry >> LENGTH_BITS;
    if (symbol == closing || entry == 0) {
      state = entry == 0 ? State.Corrupt : State.Closed;
      break;
    }

    const isRun = (symbol - 2) >> 31;
    const repeats = ((symbol & isRun) + 1) << (digit & isRun);
    digit = (digit + 1) & isRun;
    let place = (symbol - 1) & ~isRun;
    if (place >= NEAR) {
      const value = inline.always(takeFar(place, i8x16.extract_lane_u(second, LAST_LANE)));
      second = i8x16.replace_lane(second, LAST_LANE, value);
      place = NEAR - 1;
    }
    const front = inline.always(moved(first, second, place, 0));
    second = inline.always(moved(first, second, place, 1));
    first = front;

    const counter = NEXT_ROWS + 4 * i32(i8x16.extract_lane_u(first, 0));
    const next = load<i32>(counter);
    store<i32>(counter, next + (repeats << 8));
    let four = i32x4.add(i32x4.splat(next), i32x4(0, 1 << 8, 2 << 8, 3 << 8));
    v128.store(row, four);
    v128.store(row, (four = i32x4.add(four, i32x4.splat(4 << 8))), WIDTH);
    const end = row + 4 * repeats;
    if (end > ROWS + 4 * MAX_BLOCK_LENGTH) return State.Corrupt;
    for (row += 4 * BLIND_ROWS; row < end; row += WIDTH)
      v128.store(row, (four = i32x4.add(four, i32x4.splat(4 << 8))));
    row = end;
  }
  v128.store(RECENT, first);
  v128.store(RECENT, second, WIDTH);
  offset = bit;
  rowCount = i32(row - ROWS) / 4;
  runDigit = digit;
  return state;
}

/** Gives the number of rows, or -1 if the symbols are corrupt or run past the bit `limit`. */
export function readRows(
  inputEnd: usize,
  start: u32,
  limit: u32,
  selectors: usize,
  groups: i32,
  closing: i32,
): i32 {
  for (let byte = 0; byte < 256; byte++) store<i32>(NEXT_ROWS + 4 * byte, byte);
  offset = start;
  rowCount = runDigit = 0;
  let state = State.Open;
  for (let group = 0; state == State.Open && group < groups && offset <= limit; group++)
    state = readGroup(inputEnd, tableAt(load<u8>(selectors + group)), closing);
  return state == State.Closed && offset <= limit ? rowCount : -1;
}
