function avalanche(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

/**
 * A text's key: a whole number from 1 to 2^53 - 1. `seed` is any safe integer, such as another key.
 * Ledgers store these keys, so a change here needs a new ledger version.
 */
export function keyOf(text: string, seed = 0): number {
  return keyOfRange(text, 0, text.length, seed);
}

/** The key of `text.slice(start, end)`. */
export function keyOfRange(text: string, start: number, end: number, seed = 0): number {
  let low = 0x9e3779b9 ^ seed;
  let high = 0x7f4a7c15 ^ Math.floor(seed / 2 ** 32);
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0xcc9e2d51);
    low = (low << 15) | (low >>> 17);
    high = Math.imul(high ^ code, 0x1b873593);
    high = (((high << 13) | (high >>> 19)) + low) | 0;
  }
  low = avalanche(low ^ (end - start));
  high = avalanche(high ^ low);
  return (high >>> 11) * 2 ** 32 + avalanche(low + high) || 1;
}
