import { bytesOf, decodeUtf8, encodeLatin1, fromHex, isUtf8 } from "../../core/base/bytes.js";

/** Bytes that are not UTF-8 stay bytes, and a whole number too large for a `number` is a `bigint`. */
export type SqlValue = string | number | bigint | Uint8Array | null;

const QUOTE = 39;
const CLOSE = 41;
const COMMA = 44;
const BACKSLASH = 92;
const ESCAPES: Record<string, string> = { 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a" };

/** Where the values of the row that opens at `start` end, after `start` itself. None if the row goes on. */
export function valueEdges(bytes: Uint8Array, start: number): number[] | undefined {
  const edges = [start];
  const { length } = bytes;
  for (let at = start + 1; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === COMMA || byte === CLOSE) {
      edges.push(at);
      if (byte === CLOSE) return edges;
    }
  }
  return undefined;
}

const textOrBytes = (bytes: Uint8Array) => (isUtf8(bytes) ? decodeUtf8(bytes) : bytes);

/** A literal, given with one character for each byte. Undefined if it is none. */
export function sqlValue(literal: string): SqlValue | undefined {
  const quoted = literal.endsWith("'") ? /^(?:_\w+ ?)?'/.exec(literal) : null;
  if (quoted) {
    const text = literal
      .slice(quoted[0].length, -1)
      .replace(/\\([^])|''/g, (_, escaped?: string) => (escaped ? (ESCAPES[escaped] ?? escaped) : "'"));
    return /[\x80-\xff]/.test(text) ? textOrBytes(encodeLatin1(text)) : text;
  }
  const hex = /^(?:0x|x')([\da-f]*)'?$/i.exec(literal)?.[1];
  if (hex !== undefined) return textOrBytes(bytesOf(fromHex(hex).buffer));
  const number = literal === "" ? NaN : Number(literal);
  if (Number.isNaN(number)) return literal.toUpperCase() === "NULL" ? null : undefined;
  return Number.isSafeInteger(number) || !/^-?\d+$/.test(literal) ? number : BigInt(literal);
}
