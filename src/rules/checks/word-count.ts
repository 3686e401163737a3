import type { RuleSettings } from "../settings.js";
import { countWords } from "../words.js";
import { type CheckFactory, failing } from "./check.js";

const [TOO_MANY, TOO_FEW] = ["max_word_count", "min_word_count"];

const limitsOf = ({ min_word_count: min = 1, max_word_count: max = 14 }: RuleSettings) => ({ min, max });

export const wordCount: CheckFactory = ({ settings }) => {
  const { min, max } = limitsOf(settings);
  return [
    failing(TOO_MANY, (sentence) => countWords(sentence, 0, sentence.length, max) > max),
    min > 0 && failing(TOO_FEW, (sentence) => countWords(sentence, 0, sentence.length, min) < min),
  ];
};

/** The first of those checks that a sentence fails, told while it still stands in its paragraph. */
export function wordCountInPlace(settings: RuleSettings) {
  const { min, max } = limitsOf(settings);
  return (paragraph: string, start: number, end: number): string | undefined => {
    const words = countWords(paragraph, start, end, max);
    return words > max ? TOO_MANY : words < min ? TOO_FEW : undefined;
  };
}
