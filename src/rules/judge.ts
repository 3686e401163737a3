import { HOLE } from "../holes.js";
import type { Check, CheckFactory } from "./checks/check.js";
import { WordChecks } from "./checks/each-word.js";
import { FURTHER_CHECKS, QUICK_CHECKS } from "./checks/index.js";
import type { Rules } from "./load.js";
import { countWords } from "./words.js";

export interface Failure {
  /** The rule file's key, or `hole`. */
  rule: string;
  /** The offending text. */
  match: string;
}

/** For each sentence, the first rule that it fails, if any. */
export type Sieve = (sentences: string[]) => (string | undefined)[];

export interface Judge {
  firstFailures: Sieve;
  /** The same for one sentence that has passed the screen. */
  afterScreen: (sentence: string) => string | undefined;
  /** Every rule that a sentence fails, or the first `most`. */
  failures: (sentence: string, most?: number) => Failure[];
}

const hole: Check = { rule: "hole", find: (sentence) => (sentence.includes(HOLE) ? HOLE : undefined) };

function firstFailureOf(checks: Check[]): (sentence: string, wordCount?: number) => string | undefined {
  const tests = checks.map<NonNullable<Check["fails"]>>(
    ({ find, fails }) => fails ?? ((sentence) => find(sentence) !== undefined),
  );
  return (sentence, wordCount) => {
    for (let at = 0; at < tests.length; at++) if (tests[at]!(sentence, wordCount)) return checks[at]!.rule;
    return undefined;
  };
}

function sieveOf(checks: Check[]): Sieve {
  const firstFailure = firstFailureOf(checks);
  return (sentences) => {
    const wordCounts = countWords(sentences);
    return sentences.map((sentence, index) => firstFailure(sentence, wordCounts[index]));
  };
}

function judgeBy(quick: Check[], further: Check[]): Judge {
  const checks = [hole, ...quick, ...further];
  return {
    firstFailures: sieveOf(checks),
    afterScreen: firstFailureOf(further),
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

async function checksOf(factories: CheckFactory[], rules: Rules): Promise<Check[]> {
  const [checks, words] = [[] as Check[], new WordChecks()];
  for (const factory of factories)
    for (const check of await factory(rules, words)) if (check) checks.push(check);
  return checks;
}

/** For `--no-check`: a sentence with a hole is still no sentence. */
export const LENIENT_JUDGE = judgeBy([], []);

/** Judges trimmed sentences that are already rewritten and split. */
export async function createJudge(rules: Rules): Promise<Judge> {
  return judgeBy(await checksOf(QUICK_CHECKS, rules), await checksOf(FURTHER_CHECKS, rules));
}

/** Makes only the judge's first and cheapest checks. */
export async function createScreen(rules: Rules): Promise<Sieve> {
  return sieveOf([hole, ...(await checksOf(QUICK_CHECKS, rules))]);
}
