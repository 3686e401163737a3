import type { RRegex } from "rregex";
import { compile, setsOf } from "../patterns.js";
import type { Check, CheckFactory } from "./check.js";

function patternCheck(rule: string, patterns: string[]): Check {
  const sets = setsOf(patterns);
  const compiled: RRegex[] = [];
  const fails = (sentence: string) => sets.some((set) => set.isMatch(sentence));
  function find(sentence: string): string | undefined {
    for (const [index, pattern] of fails(sentence) ? patterns.entries() : []) {
      const regex = (compiled[index] ??= compile(pattern));
      if (regex.isMatch(sentence)) return regex.find(sentence)!.value;
    }
    return undefined;
  }
  return { rule, find, fails };
}

export const patterns: CheckFactory = ({ settings }) =>
  (["abbreviation_patterns", "other_patterns"] as const).map(
    (key) => settings[key]?.length && patternCheck(key, settings[key]),
  );
