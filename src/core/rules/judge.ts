import type { Check } from "./checks/check.js";
import { WordTests } from "./checks/each-word.js";
import { HOLE_TEST } from "./checks/holes.js";
import { CHEAP_CHECKS, FURTHER_CHECKS } from "./checks/index.js";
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

/** Which checks are made. A sentence with a hole fails even `none`. */
export type Checks = "all" | "cheap" | "none";

type FirstFailure = (sentence: string) => string | undefined;

export interface Judge {
  /** The first rule that a sentence fails, if any. */
  firstFailure: FirstFailure;
  /** The same for a sentence whose words are counted already. */
  afterWordCount: FirstFailure;
  /** The same for one that has passed the cheap checks too. */
  afterScreen: FirstFailure;
  /** Every rule that a sentence fails, or the first `most`. */
  failures: (sentence: string, most?: number) => MarkedFailure[];
  /** Frees the dictionary. The judge cannot be used afterwards. */
  dispose: () => void;
}

function firstFailureOf(tests: Test[]): FirstFailure {
  const quickest = tests.map<NonNullable<Test["fails"]>>(
    ({ find, fails }) => fails ?? ((sentence) => find(sentence) !== undefined),
  );
  return (sentence) => {
    for (let at = 0; at < quickest.length; at++) if (quickest[at]!(sentence)) return tests[at]!.rule;
    return undefined;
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

/** Judges trimmed sentences that are already rewritten and split. */
export async function createJudge(rules: Rules, checks: Checks = "all"): Promise<Judge> {
  const counts = checks === "none" ? [] : await testsOf([wordCount], rules);
  const cheap = checks === "none" ? [] : await testsOf(CHEAP_CHECKS, rules);
  const further = checks === "all" ? await testsOf(FURTHER_CHECKS, rules) : [];
  const tests = [HOLE_TEST, ...counts, ...cheap, ...further];
  return {
    firstFailure: firstFailureOf(tests),
    afterWordCount: firstFailureOf([HOLE_TEST, ...cheap, ...further]),
    afterScreen: firstFailureOf(further),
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
