import { HOLE } from "../holes.js";
import type { Check } from "./checks/check.js";
import { WordChecks } from "./checks/each-word.js";
import { CHECKS } from "./checks/index.js";
import type { Rules } from "./load.js";

export interface Failure {
  /** The rule file's key, or `hole`. */
  rule: string;
  /** The offending text. */
  match: string;
}

export interface Judge {
  /** The first rule that a sentence fails, if any. */
  firstFailure: (sentence: string) => string | undefined;
  /** Every rule that it fails, or the first `most`. */
  failures: (sentence: string, most?: number) => Failure[];
}

const hole: Check = { rule: "hole", find: (sentence) => (sentence.includes(HOLE) ? HOLE : undefined) };

function judgeBy(checks: Check[]): Judge {
  const tests = checks.map(
    ({ find, fails }) => fails ?? ((sentence: string) => find(sentence) !== undefined),
  );
  return {
    firstFailure(sentence) {
      for (let at = 0; at < tests.length; at++) if (tests[at]!(sentence)) return checks[at]!.rule;
      return undefined;
    },
    failures(sentence, most = Infinity) {
      const found: Failure[] = [];
      for (const { rule, find } of checks) {
        const match = find(sentence);
        if (match !== undefined && found.push({ rule, match }) >= most) break;
      }
      return found;
    },
  };
}

/** For `--no-check`: a sentence with a hole is still no sentence. */
export const LENIENT_JUDGE = judgeBy([hole]);

/** Judges trimmed sentences that are already rewritten and split. */
export async function createJudge(rules: Rules): Promise<Judge> {
  const [checks, words] = [[hole], new WordChecks()];
  for (const factory of CHECKS)
    for (const check of await factory(rules, words)) if (check) checks.push(check);
  return judgeBy(checks);
}
