import { type Given, withDefaults } from "../keys.js";
import { countSpacedWords, placeWords, spacedWords } from "../../words/index.js";
import { defineCheck } from "./check.js";
import { failing, type Test } from "./offence.js";

const TOO_MANY = "max_word_count";
const TOO_FEW = "min_word_count";

function atMost(max: number): Test {
  const fails = (sentence: string) => countSpacedWords(sentence, 0, sentence.length, max) > max;
  const find: Test["find"] = (sentence) =>
    fails(sentence)
      ? {
          match: sentence,
          spans: [[placeWords(sentence, spacedWords(sentence))[max]!.start, sentence.length]],
        }
      : undefined;
  return { rule: TOO_MANY, find, fails };
}

export const atLeast = (rule: string, min: number) =>
  failing(rule, (sentence) => countSpacedWords(sentence, 0, sentence.length, min) < min);

export const wordCount = defineCheck({
  keys: {
    min_word_count: { type: "count", default: 1 },
    max_word_count: { type: "count", default: 14 },
  },
  reasons: {
    max_word_count: {
      title: "Too many words",
      about: "Long sentences are hard to read in one go. The words over the limit are marked.",
    },
    min_word_count: {
      title: "Too few words",
      about: "Very short sentences are often fragments or captions.",
    },
  },
  create: ({ min_word_count: min, max_word_count: max }) => [atMost(max), min > 0 && atLeast(TOO_FEW, min)],
});

/** The first of those tests that a sentence fails, told while it still stands in its paragraph. */
export function wordCountInPlace(settings: Given<typeof wordCount.keys>) {
  const { min_word_count: min, max_word_count: max } = withDefaults(wordCount.keys, settings);
  return (paragraph: string, start: number, end: number): string | undefined => {
    const words = countSpacedWords(paragraph, start, end, max);
    return words > max ? TOO_MANY : words < min ? TOO_FEW : undefined;
  };
}
