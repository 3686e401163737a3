import {
  MARKER_BITS,
  MAX_BLOCK_LENGTH,
  MAX_CODE_BITS,
  MAX_TABLES,
  MIN_TABLES,
} from "../../../../core/kernels/bzip2-format.js";
import { BitReader } from "./bits.js";
import type { Bzip2Block } from "./blocks.js";

export interface BlockHeader {
  /** The row of the text itself among its sorted rotations. */
  origin: number;
  /** The byte values that occur, ascending. */
  alphabet: number[];
  /** The table of each group of symbols. */
  selectors: Uint8Array;
  /** For each table, the length of each symbol's code. */
  codeLengths: Uint8Array[];
  /** The bit of the block's bytes at which its symbols start. */
  end: number;
}

/** Undefined if the header breaks the format. */
export function readHeader(block: Bzip2Block): BlockHeader | undefined {
  const reader = new BitReader(block.bytes, (block.position % 8) + MARKER_BITS);
  // No bzip2 since 0.9.5 (1999) writes randomised blocks.
  const randomised = reader.bit();
  const origin = reader.read(24);
  const alphabet = readAlphabet(reader);
  const tables = reader.read(3);
  if (randomised || origin >= MAX_BLOCK_LENGTH || alphabet.length === 0) return undefined;
  if (tables < MIN_TABLES || tables > MAX_TABLES) return undefined;

  const selectors = readSelectors(reader, tables);
  if (!selectors) return undefined;
  const codeLengths: Uint8Array[] = [];
  while (codeLengths.length < tables) {
    const lengths = readCodeLengths(reader, alphabet.length + 2);
    if (!lengths) return undefined;
    codeLengths.push(lengths);
  }
  return { origin, alphabet, selectors, codeLengths, end: reader.offset };
}

function readAlphabet(reader: BitReader): number[] {
  const alphabet: number[] = [];
  const rows = reader.read(16);
  for (let byte = 0; byte < 256; byte++) {
    if (rows & (0x8000 >>> (byte >>> 4)) && reader.bit()) alphabet.push(byte);
  }
  return alphabet;
}

/** Each selector is a place, in unary, in a list of the tables with the last used first. */
function readSelectors(reader: BitReader, tables: number): Uint8Array | undefined {
  const selectors = new Uint8Array(reader.read(15));
  const recent = Uint8Array.from({ length: tables }, (_, table) => table);
  for (let i = 0; i < selectors.length; i++) {
    let table = recent[0]!;
    for (let place = 1; reader.bit(); place++) {
      if (place === tables) return undefined;
      const displaced = recent[place]!;
      recent[place] = table;
      table = displaced;
    }
    selectors[i] = recent[0] = table;
  }
  return selectors;
}

/** Each length is given as steps up or down from the one before. */
function readCodeLengths(reader: BitReader, symbols: number): Uint8Array | undefined {
  const lengths = new Uint8Array(symbols);
  let length = reader.read(5);
  for (let symbol = 0; symbol < symbols;) {
    if (length < 1 || length > MAX_CODE_BITS) return undefined;
    if (reader.bit()) length += reader.bit() ? -1 : 1;
    else lengths[symbol++] = length;
  }
  return lengths;
}
