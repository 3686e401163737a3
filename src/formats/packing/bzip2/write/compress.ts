import { encodeUtf8 } from "../../../../core/base/bytes.js";
import { blockCrc, combineCrc } from "../crc.js";
import { BLOCK_MAGIC, END_MAGIC, GROUP_SIZE, MAGIC_BITS } from "../../../../core/kernels/bzip2-format.js";
import { BitWriter } from "./bit-writer.js";
import { canonicalCodes, chooseTables } from "./tables.js";
import { bringToFront, foldRuns, moveToFront, sortRotations } from "./transform.js";

/** One whole bzip2 stream at level 9. Streams written one after another make a valid file too. */
export function compressBzip2(bytes: Uint8Array): Uint8Array {
  const out = new BitWriter();
  for (const byte of encodeUtf8("BZh9")) out.write(8, byte);
  let streamCrc = 0;
  for (let rest = bytes; rest.length > 0;) {
    const { text, taken } = foldRuns(rest);
    const crc = blockCrc(rest.subarray(0, taken));
    writeBlock(out, text, crc);
    streamCrc = combineCrc(streamCrc, crc);
    rest = rest.subarray(taken);
  }
  out.write(MAGIC_BITS, END_MAGIC);
  out.write(32, streamCrc);
  return out.finish();
}

function writeBlock(out: BitWriter, text: Uint8Array, crc: number): void {
  const { column, origin } = sortRotations(text);
  const alphabet = alphabetOf(text);
  const symbols = moveToFront(column, alphabet);
  const { tables, selectors } = chooseTables(symbols, alphabet.length + 2);

  out.write(MAGIC_BITS, BLOCK_MAGIC);
  out.write(32, crc);
  out.write(1, 0); // Not randomised.
  out.write(24, origin);
  writeAlphabet(out, alphabet);
  writeSelectors(out, selectors, tables.length);
  for (const lengths of tables) writeCodeLengths(out, lengths);
  writeSymbols(out, symbols, tables, selectors);
}

function alphabetOf(text: Uint8Array): number[] {
  const used = new Uint8Array(256);
  for (let i = 0; i < text.length; i++) used[text[i]!] = 1;
  return [...used.keys()].filter((byte) => used[byte]);
}

/** A bit for each row of sixteen byte values, then a bit for each value in the rows that are used. */
function writeAlphabet(out: BitWriter, alphabet: number[]): void {
  const rows = new Uint16Array(16);
  for (const byte of alphabet) rows[byte >>> 4]! |= 0x8000 >>> (byte & 15);
  for (const row of rows) out.write(1, row ? 1 : 0);
  for (const row of rows) if (row) out.write(16, row);
}

function writeSelectors(out: BitWriter, selectors: Uint8Array, tables: number): void {
  out.write(3, tables);
  out.write(15, selectors.length);
  const recent = Uint8Array.from({ length: tables }, (_, table) => table);
  for (const table of selectors) {
    const bits = bringToFront(recent, table) + 1;
    out.write(bits, (1 << bits) - 2);
  }
}

function writeCodeLengths(out: BitWriter, lengths: Uint8Array): void {
  let current = lengths[0]!;
  out.write(5, current);
  for (const length of lengths) {
    for (; current < length; current++) out.write(2, 0b10);
    for (; current > length; current--) out.write(2, 0b11);
    out.write(1, 0);
  }
}

function writeSymbols(
  out: BitWriter,
  symbols: Uint16Array,
  tables: Uint8Array[],
  selectors: Uint8Array,
): void {
  const codes = tables.map(canonicalCodes);
  for (let i = 0; i < symbols.length; i++) {
    const table = selectors[Math.floor(i / GROUP_SIZE)]!;
    out.write(tables[table]![symbols[i]!]!, codes[table]![symbols[i]!]!);
  }
}
