import type { RRegex } from "rregex";
import { compile, rust } from "../patterns.js";
import type { Check, CheckFactory } from "./check.js";

function patternCheck(rule: string, patterns: string[]): Check {
  const compiled: RRegex[] = [];
  const regex = (index: number) => (compiled[index] ??= compile(patterns[index]!));
  let firstMatching: (sentence: string) => number;
  try {
    const set = new (rust().RRegexSet)(patterns);
    firstMatching = (sentence) => (set.isMatch(sentence) ? set.matches(sentence)[0]! : -1);
  } catch {
    // Patterns that each fit the engine's size limit may exceed it together.
    firstMatching = (sentence) => patterns.findIndex((_, index) => regex(index).isMatch(sentence));
  }
  return {
    rule,
    find(sentence) {
      const index = firstMatching(sentence);
      return index < 0 ? undefined : regex(index).find(sentence)!.value;
    },
  };
}

export const patterns: CheckFactory = ({ settings }) =>
  (["abbreviation_patterns", "other_patterns"] as const).map(
    (key) => settings[key]?.length && patternCheck(key, settings[key]),
  );
