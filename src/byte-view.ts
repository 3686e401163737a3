/** A DataView over the same memory, for loops that take several bytes at a step. */
export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
