// The one place where bytes become text.
import {
  decodeLatin1,
  decodeUtf8,
  encodeUtf8,
  indexOfBytes,
  isAscii,
  isUtf8,
} from "../../core/base/bytes.js";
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

/** A byte order mark. Without one, XML and JSON are known as UTF-16 by their first two characters, which are ASCII. */
const SIGNATURES: [encoding: string, start: RegExp][] = [
  ["utf-32", /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/],
  [UTF8, /^\xef\xbb\xbf/],
  ["utf-16le", /^(?:\xff\xfe|[^\0]\0[^\0]\0)/],
  ["utf-16be", /^(?:\xfe\xff|\0[^\0]\0[^\0])/],
];

/** Where XML, HTML, CSS and Project Gutenberg's header name their encoding. */
const DECLARATIONS = [
  /^\s*<\?xml\s[^>]{0,100}encoding\s*=\s*["']([\w.:-]+)/,
  /^\s*<[^]*?(?<=<)meta\s[^<>]{0,200}charset\s*=\s*["']?\s*([\w.:-]+)/i,
  /^@charset "([\w.:-]+)"/,
  /^Character set encoding: *(?:ISO[ -](?=Latin))?(\w[\w -]{1,30})/im,
];
const DECLARED_WITHIN = 16_384;

function declaredEncoding(head: Uint8Array): string {
  const start = decodeLatin1(head.subarray(0, DECLARED_WITHIN)).replace(/<!--[^]*?(?:-->|$)/g, "<!>");
  const label = DECLARATIONS.map((pattern) => pattern.exec(start)?.[1]).find(Boolean);
  try {
    const encoding = standardEncoding(
      label
        ?.trim()
        // Project Gutenberg's volunteers wrote them freely.
        .replace(/^(?:windows )?code ?page /i, "cp")
        .replace(/^(latin|cp|big)[ -]/i, "$1")
        .replace(/(?<=8859)_| /g, "-"),
    );
    // What could be read as ASCII is no UTF-16.
    return encoding.startsWith("utf-16") ? UTF8 : encoding;
  } catch {
    return UTF8;
  }
}

/** The byte order mark's, else the one that the user names, else the one that the file declares, else UTF-8. */
export function encodingOf(head: Uint8Array, decoding: Decoding): string {
  const start = decodeLatin1(head.subarray(0, 4));
  const [marked] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  if (marked === "utf-32") throw new UsageError(`${decoding.name}: this is UTF-32. ${SAVE_AS_UTF8}.`);
  const named = standardEncoding(decoding.encoding);
  return marked ?? (named === UTF8 ? confirmed(declaredEncoding(head), head, decoding) : named);
}

/** A file that was converted to UTF-8 often keeps its old declaration. Its first letters beyond ASCII show that. */
function confirmed(encoding: string, bytes: Uint8Array, decoding: Decoding): string {
  const isDeclared = encoding !== standardEncoding(decoding.encoding) && !encoding.startsWith("utf-");
  if (!isDeclared || isAscii(bytes)) return encoding;
  try {
    return /[^\0-\x7f]/.test(new TextDecoder(UTF8, { fatal: true }).decode(bytes, STREAM)) ? UTF8 : encoding;
  } catch {
    return encoding;
  }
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
  let decoder = new TextDecoder(encoding, { fatal: true });
  let wasAscii = true;
  const convert = (bytes: Uint8Array) => {
    if (wasAscii && confirmed(encoding, bytes, decoding) === UTF8)
      decoder = new TextDecoder(UTF8, { fatal: true });
    wasAscii &&= isAscii(bytes);
    try {
      return encodeUtf8(decoder.decode(bytes, STREAM));
    } catch {
      throw badBytes(decoding.name, decoder.encoding, decoding);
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
  if (typeof text === "string" ? text.includes("\0") : indexOfBytes(text, 0) >= 0)
    throw new Error(ZERO_BYTES);
}

export function recordText(record: Uint8Array): string {
  requireNoZeros(record);
  if (isAscii(record)) return decodeLatin1(record);
  requireText(record);
  return withoutBom(decodeUtf8(record));
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
