// Bytes are Uint8Arrays. package.json's "imports" says what `#host/bytes` is: core/host/bytes.ts, or its quicker
// twin in Node. The twin's arrays may be views of a larger memory, and their `slice` does not copy: use `copyOf`.
export * from "#host/bytes";

/** A DataView over the same memory, for loops that take several bytes at a step. */
export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A copy in a memory of its own, which can be moved to another thread. */
export const copyOf = (bytes: Uint8Array, start = 0, end = bytes.length) =>
  new Uint8Array(bytes.subarray(start, end));

export function hasBytesAt(bytes: Uint8Array, sought: Uint8Array, at = 0): boolean {
  for (let index = 0; index < sought.length; index++) if (bytes[at + index] !== sought[index]) return false;
  return true;
}

export const equalBytes = (a: Uint8Array, b: Uint8Array) => a.length === b.length && hasBytesAt(a, b);

/** Where a row of bytes last stands, or -1. */
export function lastIndexOfBytes(bytes: Uint8Array, sought: Uint8Array): number {
  let at = bytes.length - sought.length;
  while (at >= 0 && !hasBytesAt(bytes, sought, at)) at--;
  return Math.max(at, -1);
}

/** The bytes that pairs of hexadecimal digits stand for. */
export const fromHex = (digits: string) =>
  Uint8Array.from({ length: digits.length >> 1 }, (_, at) => parseInt(digits.slice(2 * at, 2 * at + 2), 16));
