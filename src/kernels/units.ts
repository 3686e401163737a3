// Searches UTF-16 text for the members of one set of units.
import { addTo, membersAmong, newSet, WIDTH } from "./ascii-set";

const ASCII = newSet();
/** These count only after one of their own. */
const DOUBLED = newSet();
const BEYOND_ASCII = heap.alloc(0x10000);
/** The high bytes of the members beyond ASCII, without their top bit. Most scripts have none. */
const PAGES = newSet();

export const FREE = heap.alloc(0);

export function add(unit: i32): void {
  if (unit < 0x80) return addTo(ASCII, unit);
  store<u8>(BEYOND_ASCII + unit, 1);
  addTo(PAGES, (unit >> 8) & 0x7f);
}

export function addDoubled(unit: i32): void {
  addTo(DOUBLED, unit);
}

/** Sixteen units as bytes, with 0xff for any that is larger. */
function narrowed(at: usize): v128 {
  const most = i16x8.splat(0xff);
  return i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(at), most), i16x8.min_u(v128.load(at, WIDTH), most));
}

/** A bit for each member among sixteen units. */
function membersAt(at: usize): i32 {
  const bytes = inline.always(narrowed(at));
  let members = inline.always(membersAmong(bytes, ASCII));
  let others = i8x16.bitmask(bytes);
  if (others == 0) return members;
  const pages = i8x16.narrow_i16x8_u(i16x8.shr_u(v128.load(at), 8), i16x8.shr_u(v128.load(at, WIDTH), 8));
  others &= membersAmong(v128.and(pages, i8x16.splat(0x7f)), PAGES);
  for (; others; others &= others - 1) {
    const lane = ctz(others);
    members |= i32(load<u8>(BEYOND_ASCII + load<u16>(at + 2 * lane))) << lane;
  }
  return members;
}

function doubledAt(at: usize): i32 {
  const bytes = inline.always(narrowed(at));
  const repeated = i8x16.bitmask(i8x16.eq(bytes, inline.always(narrowed(at - 2))));
  return repeated & inline.always(membersAmong(bytes, DOUBLED));
}

function firstBits(count: i32): i32 {
  return (1 << min(count, WIDTH)) - 1;
}

/** Lists the indices of the members, and gives their count. The unit before the text must be zero. */
export function findMembers(text: usize, length: i32, indices: usize): i32 {
  let count = 0;
  for (let start = 0; start < length; start += WIDTH) {
    const at = text + 2 * start;
    let found = (inline.always(membersAt(at)) | inline.always(doubledAt(at))) & firstBits(length - start);
    for (; found; found &= found - 1) store<i32>(indices + 4 * count++, start + ctz(found));
  }
  return count;
}

/** For texts laid end to end, replaces each one's length by the number of its runs of other units. */
export function countRuns(text: usize, lengths: usize, count: i32): void {
  for (const end = lengths + 4 * count; lengths < end; lengths += 4) {
    const length = load<i32>(lengths);
    let runs = 0;
    for (let start = 0, before = 0; start < length; start += WIDTH) {
      const others = ~inline.always(membersAt(text + 2 * start)) & firstBits(length - start);
      runs += popcnt(others & ~((others << 1) | before));
      before = others >> (WIDTH - 1);
    }
    store<i32>(lengths, runs);
    text += 2 * length;
  }
}
