import type { RRegex } from "rregex";
import { compile, rust } from "../patterns.js";
import type { Check, CheckFactory } from "./check.js";

/** A larger set overflows the engine's cache of states, and is then dozens of times slower. */
const PATTERNS_A_SET = 8;

type Matcher = Pick<RRegex, "isMatch">;

function setsOf(patterns: string[]): Matcher[] {
  const sets: Matcher[] = [];
  for (let at = 0; at < patterns.length; at += PATTERNS_A_SET) {
    const some = patterns.slice(at, at + PATTERNS_A_SET);
    try {
      sets.push(new (rust().RRegexSet)(some));
    } catch {
      // Patterns that each fit the engine's size limit may exceed it together.
      sets.push(...some.map(compile));
    }
  }
  return sets;
}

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
