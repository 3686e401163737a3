import { UsageError } from "../../errors.js";
import { compileExtended } from "../patterns.js";
import type { CheckFactory } from "./check.js";

const MILLISECONDS_A_SENTENCE = 250;
const TOLERATED_TIMEOUTS = 20;

/** These patterns can backtrack without end, so they run under a time limit. A sentence that hits it fails. */
export const extendedPatterns: CheckFactory = async ({ settings: { extended_patterns: sources = [] } }) => {
  if (sources.length === 0) return [];
  const { createContext, Script } = await import("node:vm");
  const regexes = await Promise.all(sources.map(compileExtended));
  let [sentence, current, timeouts] = ["", 0, 0];
  const search = () => {
    for (current = 0; current < regexes.length; current++) {
      const match = RegExp.prototype.exec.call(regexes[current], sentence);
      if (match) return match[0];
    }
    return undefined;
  };
  const context = createContext({ search });
  const script = new Script("search()");
  const find = (text: string) => {
    sentence = text;
    try {
      return script.runInContext(context, { timeout: MILLISECONDS_A_SENTENCE }) as string | undefined;
    } catch {
      if (++timeouts <= TOLERATED_TIMEOUTS) return text;
      throw new UsageError(
        `extended_patterns has a pattern that takes too long: ${sources[current]}\n` +
          "Avoid a repeat inside a repeat, or move the pattern to other_patterns.",
      );
    }
  };
  return [{ rule: "extended_patterns", find }];
};
