import type { Check } from "./checks/check.js";
import { WordTests } from "./checks/each-word.js";
import { HOLE_TEST } from "./checks/holes.js";
import { FURTHER_CHECKS, SCREEN_CHECKS } from "./checks/index.js";
import type { Offence, Test } from "./checks/offence.js";
import { wordCount } from "./checks/word-count.js";
import { exemptionOf } from "./checks/word-lists.js";
import type { Rules } from "./rules.js";

export interface Failure {
  /** The rule file's key, or another reason such as `hole`. */
  rule: string;
  /** The offending text. */
  match: string;
}

/** A failure with its place in the sentence. */
export type MarkedFailure = Failure & Offence;

/** The first rule that a sentence fails, if any. */
export type Sieve = (sentence: string) => string | undefined;

export interface Judge {
  firstFailure: Sieve;
  /** The same for a sentence whose words are counted already. */
  afterCount: Sieve;
  /** The same for one that has passed the screen too. */
  afterScreen: Sieve;
  /** Every rule that a sentence fails, or the first `most`. */
  failures: (sentence: string, most?: number) => MarkedFailure[];
  /** Frees the dictionary. The judge cannot be used afterwards. */
  dispose: () => void;
}

function sieveOf(tests: Test[]): Sieve {
  const quickest = tests.map<NonNullable<Test["fails"]>>(
    ({ find, fails }) => fails ?? ((sentence) => find(sentence) !== undefined),
  );
  return (sentence) => {
    for (let at = 0; at < quickest.length; at++) if (quickest[at]!(sentence)) return tests[at]!.rule;
    return undefined;
  };
}

function judgeBy(counts: Test[], screen: Test[], further: Test[]): Judge {
  const tests = [HOLE_TEST, ...counts, ...screen, ...further];
  return {
    firstFailure: sieveOf(tests),
    afterCount: sieveOf([HOLE_TEST, ...screen, ...further]),
    afterScreen: sieveOf(further),
    failures(sentence, most = Infinity) {
      const found: MarkedFailure[] = [];
      for (const { rule, find } of tests) {
        const offence = find(sentence);
        if (offence && found.push({ rule, ...offence }) >= most) break;
      }
      return found;
    },
    dispose: () => tests.forEach((test) => test.dispose?.()),
  };
}

async function testsOf(checks: readonly Check[], rules: Rules): Promise<Test[]> {
  const isExempt = exemptionOf(rules.settings, rules.language);
  const context = { ...rules, isExempt, words: new WordTests(isExempt) };
  const tests: Test[] = [];
  for (const check of checks)
    for (const test of await check.testsFor(rules.settings, context)) if (test) tests.push(test);
  return tests;
}

/** For `--no-check`: a sentence with a hole is still no sentence. */
export const LENIENT_JUDGE = judgeBy([], [], []);

/** Judges trimmed sentences that are already rewritten and split. */
export async function createJudge(rules: Rules): Promise<Judge> {
  return judgeBy(
    await testsOf([wordCount], rules),
    await testsOf(SCREEN_CHECKS, rules),
    await testsOf(FURTHER_CHECKS, rules),
  );
}

/** Makes only the judge's first and cheapest checks, for sentences whose words are counted already. */
export async function createScreen(rules: Rules): Promise<Sieve> {
  return sieveOf([HOLE_TEST, ...(await testsOf(SCREEN_CHECKS, rules))]);
}
