import { SPACE } from "../words.js";
import { type CheckFactory, failing } from "./check.js";

const LONG_WORD = 6;

/** Whether a trimmed sentence has more words than this. Every sentence is asked, and a pattern is fastest. */
function hasMoreWordsThan(count: number): (sentence: string) => boolean {
  const pattern = new RegExp(`^(?:[^${SPACE}]+[${SPACE}]+){${count}}[^${SPACE}]`);
  // Proves it of most long sentences, at half the cost.
  const byPlainSpaces = new RegExp(`^(?:[^ ]* [!-~\\xa1-\\u167f]){${count}}`);
  return (sentence) => {
    if (sentence.length <= 2 * count) return false;
    return (sentence.length > LONG_WORD * count && byPlainSpaces.test(sentence)) || pattern.test(sentence);
  };
}

export const wordCount: CheckFactory = ({
  settings: { min_word_count: min = 1, max_word_count: max = 14 },
}) => {
  const hasEnough = min > 0 && hasMoreWordsThan(min - 1);
  return [
    failing("max_word_count", hasMoreWordsThan(max)),
    hasEnough && failing("min_word_count", (sentence) => !hasEnough(sentence)),
  ];
};
