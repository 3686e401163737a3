import type { Check, DeclaredTest } from "./checks/check.js";
import { WordTests } from "./checks/each-word.js";
import { HOLE_TEST } from "./checks/holes.js";
import { CHEAP_CHECKS, CHECKS_OF_FORM, FURTHER_CHECKS } from "./checks/index.js";
import { everywhere, type Offence, type Test } from "./checks/offence.js";
import { wordCount } from "./checks/word-count.js";
import { exemptionOf } from "./checks/word-lists.js";
import { createSpeller, type Speller } from "./hunspell.js";
import { withDefaults } from "./keys.js";
import { seeingSignsAsLetters, signMasker } from "./letter-signs.js";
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
  afterCheapChecks: FirstFailure;
  /** Every rule that a sentence fails, or the first `most`. */
  failures: (sentence: string, most?: number) => MarkedFailure[];
  /** Frees the dictionary. The judge cannot be used afterwards. */
  dispose: () => void;
}

function firstFailureOf(tests: Test[]): FirstFailure {
  const quickest = tests.map(({ fails }) => fails!);
  return (sentence) => {
    for (let at = 0; at < quickest.length; at++) if (quickest[at]!(sentence)) return tests[at]!.rule;
    return undefined;
  };
}

function completed(test: DeclaredTest): Test {
  const {
    find = (sentence: string) => (test.fails!(sentence) ? { match: sentence, spans: [] } : undefined),
  } = test;
  return {
    ...test,
    fails: test.fails ?? ((sentence) => Boolean(find(sentence))),
    find(sentence) {
      const found = find(sentence);
      if (!found) return undefined;
      if (typeof found === "string") return everywhere(sentence, found);
      // A plugin without types may answer with less.
      return { ...found, match: found.match ?? sentence, spans: found.spans ?? [] };
    },
  };
}

async function testsOf(checks: readonly Check[], rules: Rules): Promise<Test[]> {
  const isExempt = exemptionOf(rules.settings, rules.language);
  let speller: Promise<Speller> | undefined;
  const openSpeller = async () => rules.dictionary && (speller ??= createSpeller(rules.dictionary));
  const context = { ...rules, isExempt, openSpeller, words: new WordTests(isExempt) };
  const { letter_signs: signs } = rules.settings;
  const mask = signs ? signMasker(signs) : undefined;
  const tests: Test[] = [];
  for (const check of checks) {
    const declared = await check.create(withDefaults(check.keys, rules.settings), context);
    const own = declared.flatMap((test) => (test ? completed(test) : []));
    tests.push(
      ...(mask && CHECKS_OF_FORM.includes(check) ? own.map((test) => seeingSignsAsLetters(test, mask)) : own),
    );
  }
  return tests;
}

async function checksOfPlugins({ plugins }: Rules): Promise<Check[]> {
  if (!plugins) return [];
  const { openPlugin } = await import("../plugins.js");
  return (await Promise.all(plugins.map(openPlugin))).flatMap(({ checks }) => checks);
}

/** Judges trimmed sentences that are already rewritten and split. */
export async function createJudge(rules: Rules, checks: Checks = "all"): Promise<Judge> {
  const counts = checks === "none" ? [] : await testsOf([wordCount], rules);
  const cheap = checks === "none" ? [] : await testsOf(CHEAP_CHECKS, rules);
  const further =
    checks === "all" ? await testsOf([...FURTHER_CHECKS, ...(await checksOfPlugins(rules))], rules) : [];
  const tests = [HOLE_TEST, ...counts, ...cheap, ...further];
  return {
    firstFailure: firstFailureOf(tests),
    afterWordCount: firstFailureOf([HOLE_TEST, ...cheap, ...further]),
    afterCheapChecks: firstFailureOf(further),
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
