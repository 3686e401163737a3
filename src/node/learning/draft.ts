import { stat } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { type Draft, draftRuleFile } from "../../tasks/draft/index.js";
import { type ReadOptions, withInputs } from "../input/inputs.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { loadRules } from "../rule-files/load.js";

export interface DraftOptions extends Partial<ReadOptions> {
  language: string;
}

/** Drafts a rule file from CLDR's alphabet and, if there are inputs, from their text. */
export async function draftRules(options: DraftOptions): Promise<Draft> {
  const { language, inputs = [] } = options;
  await loadRules(language, {}, { lexicon: false }); // Refuses what is no language code.
  if (inputs.length === 0) return draftRuleFile(undefined, options);
  return withInputs({ ...options, inputs }, (opened) => draftRuleFile(opened, options));
}

/** Drafts a rule file and writes it. A file that exists holds someone's work, and is replaced only by `force`. */
export async function saveDraft(path: string, options: DraftOptions & { force?: boolean }): Promise<Draft> {
  if (!options.force && (await stat(path).catch(() => undefined))?.isFile())
    throw new UsageError(`${path}: this file exists. Name another with -o, or replace it with --force.`);
  const draft = await draftRules(options);
  await writeFileAtomic(path, draft.text);
  return draft;
}
