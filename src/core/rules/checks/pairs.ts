import type { Pair } from "../keys.js";
import { defineCheck } from "./check.js";
import { everywhere } from "./offence.js";

function occurrences(sentence: string, symbol: string): number {
  if (symbol === "") return 0;
  let count = 0;
  for (let at = sentence.indexOf(symbol); at >= 0; at = sentence.indexOf(symbol, at + symbol.length)) count++;
  return count;
}

const oddOne = (sentence: string, symbols: string[]) =>
  symbols.find((symbol) => occurrences(sentence, symbol) % 2 === 1);

function unmatched(sentence: string, pairs: Pair[]): string | undefined {
  for (const [open, close] of pairs) {
    const surplus = occurrences(sentence, open) - occurrences(sentence, close);
    if (surplus !== 0) return surplus > 0 ? open : close;
  }
  return undefined;
}

export const pairs = defineCheck({
  keys: {
    even_symbols: { type: "list", default: [] },
    matching_symbols: { type: "pairs", default: [] },
  },
  reasons: {
    even_symbols: {
      title: "A mark without its partner",
      about: "This mark comes in pairs, so the sentence is probably a piece of a longer quotation.",
      offence: "characters",
    },
    matching_symbols: {
      title: "An unmatched bracket or quote",
      about: "Something is opened and not closed, or closed and not opened.",
      offence: "characters",
    },
  },
  create: ({ even_symbols: even, matching_symbols: matched }) => [
    even.length && { rule: "even_symbols", find: (text) => everywhere(text, oddOne(text, even)) },
    matched.length && {
      rule: "matching_symbols",
      find: (text) => everywhere(text, unmatched(text, matched)),
    },
  ],
});
