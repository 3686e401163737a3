import { stat } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { type Draft, type DraftOptions, draftRules } from "./index.js";

/** Drafts a rule file and writes it. A file that exists holds someone's work, and is replaced only by `force`. */
export async function saveDraft(path: string, options: DraftOptions & { force?: boolean }): Promise<Draft> {
  if (!options.force && (await stat(path).catch(() => undefined))?.isFile())
    throw new UsageError(`${path}: this file exists. Name another with -o, or replace it with --force.`);
  const draft = await draftRules(options);
  await writeFileAtomic(path, draft.text);
  return draft;
}
