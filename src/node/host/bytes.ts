// What `#host/bytes` is in Node. It gives the results of core/host/bytes.ts, where each function is explained.
// Node's own code searches bytes and reads Latin-1 ten to forty times as fast, and a dump is mostly that.
import { isAscii, isUtf8, transcode } from "node:buffer";

export { isAscii, isUtf8 };

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const sharedMemory = (bytes: number): ArrayBufferLike => new SharedArrayBuffer(bytes);

export const bytesOf = (memory: ArrayBufferLike): Uint8Array => Buffer.from(memory);

export const encodeUtf8 = (text: string): Uint8Array => Buffer.from(text);

/** Between these lengths, valid text that is not ASCII is decoded several times as fast by way of UTF-16. */
const TRANSCODED = { least: 512, most: 256 * 1024 };

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start > TRANSCODED.least && end - start < TRANSCODED.most && start >= 0) {
    const part = bytes.subarray(start, end);
    if (!isAscii(part) && isUtf8(part)) return transcode(part, "utf8", "utf16le").toString("utf16le");
  }
  return asBuffer(bytes).toString("utf8", start, end);
}

export const utf8Length = (text: string): number => Buffer.byteLength(text);

export const decodeLatin1 = (bytes: Uint8Array, start = 0, end = bytes.length): string =>
  asBuffer(bytes).toString("latin1", start, end);

export const encodeLatin1 = (text: string): Uint8Array => Buffer.from(text, "latin1");

export const writeUtf8 = (text: string, target: Uint8Array, at: number): number =>
  asBuffer(target).write(text, at);

export function writeUtf16(text: string, target: Uint8Array, at: number): void {
  asBuffer(target).write(text, at, "utf16le");
}

export const indexOfBytes = (bytes: Uint8Array, sought: Uint8Array | number, from = 0): number =>
  asBuffer(bytes).indexOf(sought, from);

export const concatBytes = (parts: readonly Uint8Array[]): Uint8Array => Buffer.concat(parts);

export function sha256(parts: Iterable<string | ArrayBufferView>): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  for (const part of parts) hash.update(part as string | NodeJS.ArrayBufferView);
  return hash.digest("hex");
}
