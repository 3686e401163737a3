import { HOLE } from "../holes.js";
import type { Check, CheckFactory } from "./checks/check.js";
import { WordChecks } from "./checks/each-word.js";
import { CHECKS, QUICK_CHECKS } from "./checks/index.js";
import type { Rules } from "./load.js";
import { countWords } from "./words.js";

export interface Failure {
  /** The rule file's key, or `hole`. */
  rule: string;
  /** The offending text. */
  match: string;
}

export interface Judge {
  /** For each sentence, the first rule that it fails, if any. */
  firstFailures: (sentences: string[]) => (string | undefined)[];
  /** Every rule that a sentence fails, or the first `most`. */
  failures: (sentence: string, most?: number) => Failure[];
}

const hole: Check = { rule: "hole", find: (sentence) => (sentence.includes(HOLE) ? HOLE : undefined) };

function judgeBy(checks: Check[]): Judge {
  const tests = checks.map<NonNullable<Check["fails"]>>(
    ({ find, fails }) => fails ?? ((sentence: string) => find(sentence) !== undefined),
  );
  function firstFailure(sentence: string, wordCount: number): string | undefined {
    for (let at = 0; at < tests.length; at++) if (tests[at]!(sentence, wordCount)) return checks[at]!.rule;
    return undefined;
  }
  return {
    firstFailures(sentences) {
      const wordCounts = countWords(sentences);
      return sentences.map((sentence, index) => firstFailure(sentence, wordCounts[index]!));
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

async function judgeOf(factories: CheckFactory[], rules: Rules): Promise<Judge> {
  const [checks, words] = [[hole], new WordChecks()];
  for (const factory of factories)
    for (const check of await factory(rules, words)) if (check) checks.push(check);
  return judgeBy(checks);
}

/** Judges trimmed sentences that are already rewritten and split. */
export const createJudge = (rules: Rules) => judgeOf(CHECKS, rules);

/** Makes only the judge's first and cheapest checks. */
export const createScreen = (rules: Rules) => judgeOf(QUICK_CHECKS, rules);
