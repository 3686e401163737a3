import type { CheckFactory } from "./check.js";

function occurrences(sentence: string, symbol: string): number {
  if (symbol === "") return 0;
  let count = 0;
  for (let at = sentence.indexOf(symbol); at >= 0; at = sentence.indexOf(symbol, at + symbol.length)) count++;
  return count;
}

export const pairs: CheckFactory = ({
  settings: { even_symbols: even = [], matching_symbols: matched = [] },
}) => [
  even.length && {
    rule: "even_symbols",
    find: (sentence) => even.find((symbol) => occurrences(sentence, symbol) % 2 === 1),
  },
  matched.length && {
    rule: "matching_symbols",
    find(sentence) {
      for (const [open, close] of matched) {
        const surplus = occurrences(sentence, open) - occurrences(sentence, close);
        if (surplus !== 0) return surplus > 0 ? open : close;
      }
      return undefined;
    },
  },
];
