// Searches UTF-16 text for the members of a set of units.
import { addTo, membersAmong, WIDTH } from "./ascii-set";

// A set lies in the caller's memory: three sets of ASCII codes, then a byte for each larger unit.
/** These count only after one of their own. */
const DOUBLED = WIDTH;
/** The high bytes of the members beyond ASCII, without their top bit. Most scripts have none. */
const PAGES = 2 * WIDTH;

export const SET_BYTES = 0x10000;
export const FREE = heap.alloc(0);

export function add(set: usize, unit: i32): void {
  if (unit < 0x80) return addTo(set, unit);
  store<u8>(set + unit, 1);
  addTo(set + PAGES, (unit >> 8) & 0x7f);
}

export function addDoubled(set: usize, unit: i32): void {
  addTo(set + DOUBLED, unit);
}

/** Sixteen units as bytes, with 0xff for any that is larger. */
function narrowed(at: usize): v128 {
  const most = i16x8.splat(0xff);
  return i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(at), most), i16x8.min_u(v128.load(at, WIDTH), most));
}

/** A bit for each member among sixteen units. */
function membersAt(set: usize, at: usize): i32 {
  const bytes = inline.always(narrowed(at));
  let members = inline.always(membersAmong(bytes, set));
  let others = i8x16.bitmask(bytes);
  if (others == 0) return members;
  const pages = i8x16.narrow_i16x8_u(i16x8.shr_u(v128.load(at), 8), i16x8.shr_u(v128.load(at, WIDTH), 8));
  others &= membersAmong(v128.and(pages, i8x16.splat(0x7f)), set + PAGES);
  for (; others; others &= others - 1) {
    const lane = ctz(others);
    members |= i32(load<u8>(set + load<u16>(at + 2 * lane))) << lane;
  }
  return members;
}

function doubledAt(set: usize, at: usize): i32 {
  const bytes = inline.always(narrowed(at));
  const repeated = i8x16.bitmask(i8x16.eq(bytes, inline.always(narrowed(at - 2))));
  return repeated & inline.always(membersAmong(bytes, set + DOUBLED));
}

function firstBits(count: i32): i32 {
  return (1 << min(count, WIDTH)) - 1;
}

/** Lists the indices of the members, and gives their count. The unit before the text must be zero. */
export function findMembers(set: usize, text: usize, length: i32, indices: usize): i32 {
  const hasDoubled = v128.any_true(v128.load(set + DOUBLED));
  let count = 0;
  for (let start = 0; start < length; start += WIDTH) {
    const at = text + 2 * start;
    let found = inline.always(membersAt(set, at));
    if (hasDoubled) found |= inline.always(doubledAt(set, at));
    for (found &= firstBits(length - start); found; found &= found - 1)
      store<i32>(indices + 4 * count++, start + ctz(found));
  }
  return count;
}

/** Counts the runs of other units, at least until they are more than `most`. */
export function countRuns(set: usize, text: usize, length: i32, most: f64): i32 {
  let runs = 0;
  for (let start = 0, before = 0; start < length && runs <= most; start += WIDTH) {
    const others = ~inline.always(membersAt(set, text + 2 * start)) & firstBits(length - start);
    runs += popcnt(others & ~((others << 1) | before));
    before = others >> (WIDTH - 1);
  }
  return runs;
}
