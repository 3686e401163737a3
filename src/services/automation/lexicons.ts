import { findFor } from "../../core/rules/files/locate.js";
import { DISK, loadRules } from "../../node/rule-files/load.js";
import { join } from "node:path";
import { learn, type LearnOptions } from "../../node/learning/learn.js";
import { TooLittleText } from "../../tasks/learn/index.js";
import type { WorkflowRun } from "./workflow-run.js";

/** Where a repository keeps a language's lexicon. */
export const lexiconPath = (language: string) => `rules/lexicons/${language}.lexicon`;

/** Only in this folder: a run would go on to ./rules, which is the checkout's and may be another commit's. */
export const lexiconIn = (rulesFolder: string, language: string) =>
  findFor(DISK, language, join(rulesFolder, "lexicons"), "lexicon");

/** Learns a lexicon into `output` and returns that path. Too little text, or `learn = false`, does without. */
export async function learnIfPossible(run: WorkflowRun, options: LearnOptions): Promise<string | undefined> {
  const reading = { optional: true, settingsOnly: true, lexicon: false } as const;
  if ((await loadRules(options.language, options.rules, reading)).settings.learn === false) return undefined;
  try {
    return (await learn({ ...run.network, ...options, force: true })).path;
  } catch (error) {
    if (error instanceof TooLittleText) return undefined;
    throw error;
  }
}

export const lexiconOrigin = (stored: string | undefined, learnt: string | undefined) =>
  stored
    ? "the repository's"
    : learnt
      ? "learnt from the dump"
      : "none: too little text, or the rules say learn = false";
