import { countWords } from "../words.js";
import { type Check, type CheckFactory, failing } from "./check.js";

function range(rule: string, least: number, most: number): Check {
  return failing(rule, (sentence, words = countWords([sentence])[0]!) => words < least || words > most);
}

export const wordCount: CheckFactory = ({
  settings: { min_word_count: min = 1, max_word_count: max = 14 },
}) => [range("max_word_count", 0, max), min > 0 && range("min_word_count", min, Infinity)];
