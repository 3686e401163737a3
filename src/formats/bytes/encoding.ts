// The one place where bytes become text.
import { isAscii, isUtf8 } from "node:buffer";
import { asBuffer } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import { type Chunks, isGap } from "./chunks.js";

export interface Decoding {
  name: string;
  /** For bytes without a byte order mark. Only an input has one: rule files and lists are Unicode. */
  encoding?: string;
}

export const UTF8 = "utf-8";

const SAVE_AS_UTF8 = 'Save the file again with the encoding "UTF-8"';
const NAME_ENCODING = `${SAVE_AS_UTF8}, or name its own, as in --encoding windows-1252`;

/** The standard name of an encoding that a user named. */
export function standardEncoding(label = UTF8): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new UsageError(
      `There is no encoding "${label}". After --encoding, give one such as windows-1252, windows-1251 or shift_jis.`,
    );
  }
}

/** UTF-16 without a mark shows by where its zero bytes stand. No detection library looks for that. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const length = Math.min(head.length, 1024) & ~1;
  let even = 0;
  let odd = 0;
  for (let at = 0; at < length; at += 2) {
    if (head[at] === 0) even++;
    if (head[at + 1] === 0) odd++;
  }
  // One or two in a short file are damage.
  const least = Math.max(2, length / 40);
  if (odd > least && even * 8 < odd) return "utf-16le";
  if (even > least && odd * 8 < even) return "utf-16be";
  return undefined;
}

/** The byte order mark's, else the one named, else UTF-8. */
export function encodingOf(head: Uint8Array, { name, encoding }: Decoding): string {
  const start = Buffer.from(head.subarray(0, 4)).toString("hex");
  if (start === "fffe0000" || start === "0000feff")
    throw new UsageError(`${name}: this is UTF-32. ${SAVE_AS_UTF8}.`);
  if (start.startsWith("efbbbf")) return UTF8;
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const named = standardEncoding(encoding);
  return named === UTF8 ? (unmarkedUtf16(head) ?? UTF8) : named;
}

function badBytes(place: string, encoding: string, decoding: Decoding): UsageError {
  const cure = decoding.encoding === undefined ? SAVE_AS_UTF8 : NAME_ENCODING;
  return new UsageError(`${place}: this is not ${encoding.toUpperCase()} text. ${cure}.`);
}

/** Without `stream`, some versions of Node read Windows-1252 as Latin-1. */
const STREAM = { stream: true };

/** A file that was converted twice has two carriage returns before each line feed. */
export const withNewlines = (text: string) => text.replace(/\r{1,3}\n|\r/g, "\n");

/** Text with every line end as `\n`. An error counts lines from `firstLine`. */
export function decodeAs(encoding: string, bytes: Uint8Array, decoding: Decoding, firstLine = 1): string {
  const decode = (fatal: boolean) => {
    const decoder = new TextDecoder(encoding, { fatal });
    return withNewlines(decoder.decode(bytes, STREAM) + decoder.decode());
  };
  try {
    return decode(true);
  } catch {
    const before = decode(false).split("\uFFFD", 1)[0]!;
    throw badBytes(`${decoding.name}:${firstLine + before.split("\n").length - 1}`, encoding, decoding);
  }
}

/** A whole file's text, with every line end as `\n`. */
export function decodeText(bytes: Uint8Array, decoding: Decoding): string {
  return decodeAs(encodingOf(bytes, decoding), bytes, decoding);
}

/** Records are cut and parsed as UTF-8, so an input in another encoding is converted as it flows. */
export async function* asUtf8(chunks: Chunks, encoding: string, decoding: Decoding): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const convert = (bytes: Uint8Array) => {
    try {
      return Buffer.from(decoder.decode(bytes, STREAM));
    } catch {
      throw badBytes(decoding.name, encoding, decoding);
    }
  };
  for await (const chunk of chunks) yield isGap(chunk) ? chunk : convert(chunk);
  try {
    decoder.decode();
  } catch {
    yield { damage: "the file ends in the middle of a character" };
  }
}

/** A crash or a failed download leaves them in place of text, and what stands around them does not belong together. */
export const ZERO_BYTES = "it has zero bytes in place of text";

/** Wrong bytes would become wrong letters, so they make a record damaged. */
export function requireText(record: Uint8Array): void {
  if (!isUtf8(record)) throw new Error(`it is not UTF-8 text. ${NAME_ENCODING}`);
}

export function requireNoZeros(text: string | Uint8Array): void {
  if (typeof text === "string" ? text.includes("\0") : asBuffer(text).includes(0))
    throw new Error(ZERO_BYTES);
}

export function recordText(record: Buffer): string {
  requireNoZeros(record);
  if (isAscii(record)) return record.toString("latin1");
  requireText(record);
  return withoutBom(record.toString());
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
