// The cap lets out only an article's first good sentences, so the others need not be checked. The threads
// then only make the cheap checks and put the sentences in order, and the picker judges as far as it has to.
import type { Judge } from "../../core/rules/judge.js";
import { SMALL_INPUT_BYTES } from "../run/task.js";

/** Up to this many threads, the main one has time to judge for all, which spares each its own dictionary. */
const THREADS_ONE_JUDGE_SERVES = 2;
/** Some of an article's first picks may be out already. */
const SPARE_PICKS = 1;

export interface EarlyStop {
  /** How many good sentences of an article the threads look for. */
  judgeAhead: number;
}

/** None, if it is as well to check all sentences. */
export function earlyStopFor(inputBytes: number, threads: number, cap: number): EarlyStop | undefined {
  if (inputBytes <= SMALL_INPUT_BYTES) return undefined;
  return { judgeAhead: threads <= THREADS_ONE_JUDGE_SERVES ? 0 : cap + SPARE_PICKS };
}

/** The rule that each sentence fails, up to the last of `passes` that fail none. */
export function judgeUntil(passes: number, sentences: string[], judge?: Judge): (string | undefined)[] {
  const failures: (string | undefined)[] = [];
  while (judge && passes > 0 && failures.length < sentences.length) {
    const rule = judge.afterCheapChecks(sentences[failures.length]!);
    failures.push(rule);
    if (rule === undefined) passes--;
  }
  return failures;
}
