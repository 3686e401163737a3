// A lexicon's file is a line that names the format and its version, and then, compressed by zlib: a line of
// JSON with all but the tables, and the tables, as little-endian 32-bit numbers.
import { Unzlib, zlibSync } from "fflate";
import {
  concatBytes,
  decodeLatin1,
  decodeUtf8,
  encodeUtf8,
  indexOfBytes,
  sharedMemory,
} from "../base/bytes.js";
import { UsageError } from "../errors.js";
import { isSearchable } from "./count-table.js";
import { digestOfLexicon, type Lexicon, TABLE_NAMES } from "./lexicon.js";

const VERSION = 1;
const FIRST_LINE = /^sayable lexicon (\d+)\n/;
const LONGEST_FIRST_LINE = 32;
/** Of the file, and of its content. Several times what the largest input gives. */
export const MOST_LEXICON_BYTES = 256_000_000;
/** zlib packs at most a thousand bytes into one, so the limit is never far overstepped. */
const BYTES_A_STEP = 2 ** 15;

type Header = Omit<Lexicon, "tables"> & { tables: number[] };

export function encodeLexicon(lexicon: Lexicon): Uint8Array {
  const tables = TABLE_NAMES.map((name) => lexicon.tables[name]);
  const header: Header = { ...lexicon, tables: tables.map(({ byteLength }) => byteLength) };
  const content = concatBytes([
    encodeUtf8(`${JSON.stringify(header)}\n`),
    ...tables.map(({ buffer }) => new Uint8Array(buffer)),
  ]);
  return concatBytes([encodeUtf8(`sayable lexicon ${VERSION}\n`), zlibSync(content)]);
}

function inflate(compressed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((chunk) => {
    if ((size += chunk.length) > MOST_LEXICON_BYTES) throw new Error("it is too large");
    chunks.push(chunk);
  });
  for (let at = 0; at < compressed.length; at += BYTES_A_STEP)
    stream.push(compressed.subarray(at, at + BYTES_A_STEP), at + BYTES_A_STEP >= compressed.length);
  return concatBytes(chunks);
}

function parse(compressed: Uint8Array): Lexicon {
  const content = inflate(compressed);
  let at = indexOfBytes(content, encodeUtf8("\n")) + 1;
  const header = JSON.parse(decodeUtf8(content, 0, at)) as Header;
  const entries = TABLE_NAMES.map((name, index) => {
    const bytes = content.subarray(at, (at += header.tables[index]!));
    const memory = sharedMemory(bytes.length);
    new Uint8Array(memory).set(bytes);
    return [name, new Uint32Array(memory)];
  });
  const lexicon = { ...header, tables: Object.fromEntries(entries) as Lexicon["tables"] };
  if (lexicon.digest !== digestOfLexicon(lexicon) || !Object.values(lexicon.tables).every(isSearchable))
    throw new Error("its content is not what was written");
  return lexicon;
}

/** `name` is for messages. */
export function decodeLexicon(bytes: Uint8Array, name: string): Lexicon {
  const start = decodeLatin1(bytes.subarray(0, LONGEST_FIRST_LINE));
  // A program that took the file for text may have changed its line ends: that is damage.
  const [line, version] = FIRST_LINE.exec(start.replace("\r", "")) ?? [];
  if (!line) throw new UsageError(`${name}: this is not a lexicon. \`sayable learn\` makes one.`);
  if (Number(version) !== VERSION) {
    throw new UsageError(
      `${name}: this lexicon has version ${version}, and this Sayable reads version ${VERSION}. ` +
        "Upgrade Sayable, or make it again with `sayable learn --force`.",
    );
  }
  try {
    return parse(bytes.subarray(line.length));
  } catch (cause) {
    throw new UsageError(`${name}: this lexicon is damaged. Make it again with \`sayable learn --force\`.`, {
      cause,
    });
  }
}
