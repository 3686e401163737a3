import type { RRegex } from "rregex";
import { decodeUtf8, encodeUtf8 } from "../../base/bytes.js";
import { compile, setsOf } from "../patterns.js";
import { defineCheck } from "./check.js";
import { offenceAt, type Test } from "./offence.js";

export function patternTest(rule: string, patterns: string[]): Test {
  const sets = setsOf(patterns);
  const compiled: RRegex[] = [];
  const fails = (sentence: string) => sets.some((set) => set.isMatch(sentence));
  function find(sentence: string) {
    for (const [index, pattern] of fails(sentence) ? patterns.entries() : []) {
      const regex = (compiled[index] ??= compile(pattern));
      if (!regex.isMatch(sentence)) continue;
      const found = regex.find(sentence)!;
      // The engine counts in UTF-8.
      const start = decodeUtf8(encodeUtf8(sentence), 0, found.start).length;
      return { ...offenceAt(sentence, start, start + found.value.length), cause: pattern };
    }
    return undefined;
  }
  return { rule, find, fails };
}

export const patterns = defineCheck({
  keys: {
    abbreviation_patterns: { type: "patterns", default: [] },
    other_patterns: { type: "patterns", default: [] },
  },
  reasons: {
    abbreviation_patterns: {
      title: "Looks like an abbreviation",
      about: "An abbreviation can be spelt out or read in full, so the recording might not match the text.",
      offence: "patterns",
    },
    other_patterns: {
      title: "Matches a forbidden pattern",
      about:
        "One of these patterns found the marked text. If good sentences are hit, make the pattern narrower.",
      offence: "patterns",
    },
  },
  create: (settings) =>
    Object.entries(settings).map(([rule, list]) => list.length && patternTest(rule, list)),
});
