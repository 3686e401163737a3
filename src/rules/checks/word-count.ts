import { countWords } from "../words.js";
import type { Check, CheckFactory } from "./check.js";

function limit(rule: string, isBroken: (words: number) => boolean): Check {
  return {
    rule,
    find: (sentence) => (isBroken(countWords([sentence])[0]!) ? sentence : undefined),
    fails: (_, words) => isBroken(words),
  };
}

export const wordCount: CheckFactory = ({
  settings: { min_word_count: min = 1, max_word_count: max = 14 },
}) => [
  limit("max_word_count", (words) => words > max),
  min > 0 && limit("min_word_count", (words) => words < min),
];
