// Work on bytes with only what every JavaScript engine has. Use it through base/bytes.ts.
import { sha256 as nobleSha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

const encoder = new TextEncoder();
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
const utf16 = new TextDecoder("utf-16le");

/** Memory that threads use together if the host has any. Otherwise, sending it to a thread copies it. */
export const sharedMemory = (bytes: number): ArrayBufferLike => new ArrayBuffer(bytes);

/** All of a memory's bytes, in the form that the functions here are quickest with. */
export const bytesOf = (memory: ArrayBufferLike): Uint8Array => new Uint8Array(memory);

export const encodeUtf8 = (text: string): Uint8Array => encoder.encode(text);

/** Keeps a byte order mark, and gives U+FFFD for what is not UTF-8. */
export const decodeUtf8 = (bytes: Uint8Array, start = 0, end = bytes.length): string =>
  utf8.decode(bytes.subarray(Math.max(start, 0), Math.max(end, 0)));

export const utf8Length = (text: string): number => encoder.encode(text).length;

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export const isAscii = (bytes: Uint8Array): boolean => bytes.every((byte) => byte < 0x80);

/** One character for each byte, of the same number. TextDecoder's "latin1" is Windows-1252, which differs. */
export const decodeLatin1 = (bytes: Uint8Array, start = 0, end = bytes.length): string =>
  utf16.decode(new Uint16Array(bytes.subarray(Math.max(start, 0), Math.max(end, 0))));

export function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Gives the number of bytes that it wrote. */
export const writeUtf8 = (text: string, target: Uint8Array, at: number): number =>
  encoder.encodeInto(text, target.subarray(at)).written;

/** Writes a text's UTF-16 units, each with its low byte first. */
export function writeUtf16(text: string, target: Uint8Array, at: number): void {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    target[at++] = unit;
    target[at++] = unit >> 8;
  }
}

/** Where a byte, or a row of one or more bytes, first stands at or after `from`; or -1. */
export function indexOfBytes(bytes: Uint8Array, sought: Uint8Array | number, from = 0): number {
  if (typeof sought === "number") return bytes.indexOf(sought, from);
  for (let at = bytes.indexOf(sought[0]!, from); at >= 0; at = bytes.indexOf(sought[0]!, at + 1)) {
    let same = 1;
    while (same < sought.length && bytes[at + same] === sought[same]) same++;
    if (same === sought.length) return at;
  }
  return -1;
}

/** Always a copy. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** The SHA-256 of the parts in a row, in hexadecimal. A text counts as its UTF-8. */
export function sha256(parts: Iterable<string | ArrayBufferView>): string {
  const hash = nobleSha256.create();
  for (const part of parts) {
    hash.update(
      typeof part === "string"
        ? encodeUtf8(part)
        : new Uint8Array(part.buffer, part.byteOffset, part.byteLength),
    );
  }
  return bytesToHex(hash.digest());
}
