import { GROUP_SIZE, MAX_CODE_BITS, MAX_TABLES, MIN_TABLES } from "../../../../core/kernels/bzip2-format.js";

const ROUNDS = 4;

/** About how many symbols repay the room that one more table takes. */
const SYMBOLS_PER_TABLE = 600;

/** Huffman tables as code lengths, and the table for each group. Each is refitted to the other in turn. */
export function chooseTables(symbols: Uint16Array, symbolCount: number) {
  const selectors = new Uint8Array(Math.ceil(symbols.length / GROUP_SIZE));
  let tables = firstGuess(symbols, symbolCount);
  for (let round = 0; round < ROUNDS; round++) {
    const counts = tables.map(() => new Int32Array(symbolCount));
    for (let group = 0; group < selectors.length; group++) {
      const members = symbols.subarray(group * GROUP_SIZE, (group + 1) * GROUP_SIZE);
      selectors[group] = cheapest(tables, members);
      tally(members, counts[selectors[group]!]!);
    }
    tables = counts.map(codeLengths);
  }
  return { tables, selectors };
}

/** The codes for these lengths: shorter ones first, and in the symbols' order within a length. */
export function canonicalCodes(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  for (let length = 1, next = 0; length <= MAX_CODE_BITS; length++, next <<= 1) {
    for (let symbol = 0; symbol < lengths.length; symbol++)
      if (lengths[symbol] === length) codes[symbol] = next++;
  }
  return codes;
}

/** Each table starts out favouring its own range of symbols, all about equally frequent. */
function firstGuess(symbols: Uint16Array, symbolCount: number): Uint8Array[] {
  const length = Math.min(MAX_TABLES, MIN_TABLES + Math.floor(symbols.length / SYMBOLS_PER_TABLE));
  const counts = tally(symbols, new Int32Array(symbolCount));
  let symbol = 0;
  let left = symbols.length;
  return Array.from({ length }, (_, table) => {
    const costs = new Uint8Array(symbolCount).fill(1);
    for (const goal = left - left / (length - table); left > goal; left -= counts[symbol++]!)
      costs[symbol] = 0;
    return costs;
  });
}

function tally(symbols: Uint16Array, counts: Int32Array): Int32Array {
  for (let i = 0; i < symbols.length; i++) counts[symbols[i]!]!++;
  return counts;
}

function cheapest(tables: Uint8Array[], symbols: Uint16Array): number {
  let best = 0;
  let leastBits = Infinity;
  tables.forEach((lengths, table) => {
    let bits = 0;
    for (let i = 0; i < symbols.length; i++) bits += lengths[symbols[i]!]!;
    if (bits >= leastBits) return;
    best = table;
    leastBits = bits;
  });
  return best;
}

/** Every symbol gets a code, as the format demands. Counts are flattened until no code is too long. */
function codeLengths(counts: Int32Array): Uint8Array {
  for (let flattening = 0; ; flattening++) {
    const lengths = new Uint8Array(counts.length);
    const trees = Array.from(counts, (count, symbol) => ({
      weight: count >>> flattening || 1,
      leaves: [symbol],
    }));
    while (trees.length > 1) {
      const lightest = trees.sort((a, b) => b.weight - a.weight).splice(-2);
      const leaves = lightest.flatMap((tree) => tree.leaves);
      for (const symbol of leaves) lengths[symbol]!++;
      trees.unshift({ weight: lightest[0]!.weight + lightest[1]!.weight, leaves });
    }
    if (Math.max(...lengths) <= MAX_CODE_BITS) return lengths;
  }
}
