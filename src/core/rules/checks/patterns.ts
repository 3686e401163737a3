import { decodeUtf8, encodeUtf8 } from "../../base/bytes.js";
import { UsageError } from "../../errors.js";
import { compile, compileExtended, setsOf } from "../patterns.js";
import { defineCheck } from "./check.js";
import { offenceAt, offenceOfMatch, type Test } from "./offence.js";
import type { RRegex } from "rregex";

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

const MILLISECONDS_A_SENTENCE = 250;
const TOLERATED_TIMEOUTS = 20;

/** These patterns can backtrack without end, so they run under a time limit. A sentence that hits it fails. */
async function timedTest(sources: string[]): Promise<Test> {
  const { withTimeLimit } = await import("#host/time-limit");
  const regexes = await Promise.all(sources.map(compileExtended));
  let sentence = "";
  let current = 0;
  let timeouts = 0;
  const search = withTimeLimit(MILLISECONDS_A_SENTENCE, () => {
    for (current = 0; current < regexes.length; current++) {
      const offence = offenceOfMatch(RegExp.prototype.exec.call(regexes[current], sentence));
      if (offence) return { ...offence, cause: sources[current] };
    }
    return undefined;
  });
  const find = (text: string) => {
    sentence = text;
    try {
      return search();
    } catch {
      if (++timeouts <= TOLERATED_TIMEOUTS) return { match: text, spans: [] };
      throw new UsageError(
        `extended_patterns has a pattern that takes too long: ${sources[current]}\n` +
          "Avoid a repeat inside a repeat, or move the pattern to other_patterns.",
      );
    }
  };
  return { rule: "extended_patterns", find };
}

export const extendedPatterns = defineCheck({
  keys: { extended_patterns: { type: "extendedPatterns", default: [] } },
  reasons: {
    extended_patterns: {
      title: "Matches a forbidden extended pattern",
      about: "One of these patterns found the marked text, or took too long to decide.",
      offence: "patterns",
    },
  },
  create: async ({ extended_patterns: sources }) => [sources.length && (await timedTest(sources))],
});
