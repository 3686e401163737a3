/** How many bytes a vector holds. Loops read and write up to this many past their end. */
export const WIDTH = 16;

/** A set of ASCII codes is 16 bytes: code `c` is bit `c >> 4` of byte `c & 15`. */
function newSet(): usize {
  return heap.alloc(WIDTH);
}

export function addTo(set: usize, code: i32): void {
  store<u8>(set + (code & 15), i32(load<u8>(set + (code & 15))) | (1 << (code >> 4)));
}

export function setOf(characters: string): usize {
  const set = newSet();
  for (let at = 0; at < characters.length; at++) addTo(set, characters.charCodeAt(at));
  return set;
}

/** A bit for each of the bytes that is in the set. */
export function membersAmong(bytes: v128, set: usize): i32 {
  const rows = i8x16.swizzle(v128.load(set), v128.and(bytes, i8x16.splat(15)));
  const bits = i8x16.swizzle(i32x4(0x08040201, 0x80402010, 0, 0), i8x16.shr_u(bytes, 4));
  return i8x16.bitmask(i8x16.eq(v128.and(rows, bits), i8x16.splat(0))) ^ 0xffff;
}

/** The address of the first byte that is in the set, or `limit`. */
export function findMember(set: usize, at: usize, limit: usize): usize {
  for (; at < limit; at += WIDTH) {
    const found = inline.always(membersAmong(v128.load(at), set));
    if (found) return min(at + ctz(found), limit);
  }
  return limit;
}

/** The same, and it copies the bytes that it passes. */
export function copyToMember(set: usize, at: usize, limit: usize, to: usize): usize {
  for (; at < limit; at += WIDTH, to += WIDTH) {
    const bytes = v128.load(at);
    v128.store(to, bytes);
    const found = inline.always(membersAmong(bytes, set));
    if (found) return min(at + ctz(found), limit);
  }
  return limit;
}
