import { UsageError } from "../../errors.js";
import { compileExtended } from "../patterns.js";
import { defineCheck } from "./check.js";
import { type Offence, offenceOfMatch, type Test } from "./offence.js";

const MILLISECONDS_A_SENTENCE = 250;
const TOLERATED_TIMEOUTS = 20;

/** These patterns can backtrack without end, so they run under a time limit. A sentence that hits it fails. */
async function timedTest(sources: string[]): Promise<Test> {
  const { createContext, Script } = await import("node:vm");
  const regexes = await Promise.all(sources.map(compileExtended));
  let sentence = "";
  let current = 0;
  let timeouts = 0;
  const search = () => {
    for (current = 0; current < regexes.length; current++) {
      const offence = offenceOfMatch(RegExp.prototype.exec.call(regexes[current], sentence));
      if (offence) return { ...offence, cause: sources[current] };
    }
    return undefined;
  };
  const context = createContext({ search });
  const script = new Script("search()");
  const find = (text: string) => {
    sentence = text;
    try {
      return script.runInContext(context, { timeout: MILLISECONDS_A_SENTENCE }) as Offence | undefined;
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
