import { existsSync } from "node:fs";
import { readFile, rename, rm } from "node:fs/promises";
import { resolve } from "node:path";
import { fileError, SayableError } from "../../errors.js";
import { replaceFile } from "../../output/atomic-file.js";
import type { Rename } from "../../output/split-file.js";

/** The last steps of a run. Doing them twice does no harm. */
export interface Commit {
  renames: Rename[];
  remove: string[];
}

const VERSION = 1;

export async function applyCommit({ renames, remove }: Commit): Promise<void> {
  for (const [from, to] of renames) {
    if (existsSync(from))
      await rename(from, to).catch((error: unknown) => Promise.reject(fileError(to, error)));
  }
  for (const path of remove) await rm(path, { force: true });
}

/** Once the journal is written, all steps happen: if this run dies, `finishCommit` does the rest. */
export async function writeJournal(journal: string, { renames, remove }: Commit): Promise<void> {
  const absolute = {
    renames: renames.map((pair) => pair.map((path) => resolve(path))),
    remove: remove.map((path) => resolve(path)),
  };
  await replaceFile(journal, JSON.stringify({ version: VERSION, ...absolute }));
}

export async function finishCommit(journal: string): Promise<void> {
  if (!existsSync(journal)) return;
  const commit = await readFile(journal, "utf8")
    .then((text) => JSON.parse(text) as Commit & { version: number })
    .catch(() => undefined);
  if (commit?.version !== VERSION) {
    throw new SayableError(
      `${journal}: this is damaged, or from a newer Sayable. Update Sayable, or restore the file.`,
    );
  }
  await applyCommit(commit);
  await rm(journal);
}
