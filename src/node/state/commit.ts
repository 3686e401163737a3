import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { dirname, relative, resolve } from "node:path";
import { fileError, SayableError } from "../../core/errors.js";
import { replaceFile } from "../output/atomic-file.js";
import { realPath } from "../output/identity.js";
import { moveIntoPlace, renameOver, UnnamedWorkError } from "../output/move.js";
import type { Rename } from "../output/split-file.js";

/** The last steps of a run. Doing them twice does no harm. */
export interface Commit {
  renames: Rename[];
  remove: string[];
}

const VERSION = 1;

/** Returns the refusal of a file that had to take another name. The steps are done all the same. */
async function applySteps({ renames, remove }: Commit): Promise<SayableError | undefined> {
  const refusals: UnnamedWorkError[] = [];
  for (const [from, to] of renames) {
    if (!existsSync(from)) continue;
    try {
      await moveIntoPlace(from, to);
    } catch (error) {
      if (!(error instanceof UnnamedWorkError) || error.keptAs === from) throw error;
      refusals.push(error);
    }
  }
  for (const path of remove) await rm(path, { force: true });
  return refusals.length > 1
    ? new SayableError(refusals.map(({ message }) => message).join("\n"))
    : refusals[0];
}

export async function applyCommit(commit: Commit): Promise<void> {
  const refusal = await applySteps(commit);
  if (refusal) throw refusal;
}

/** Once the journal is written, all steps happen: if this run dies, `finishCommit` does the rest. */
export async function writeJournal(journal: string, ledger: Rename, output: Commit): Promise<void> {
  const renames = [ledger, ...output.renames].map((pair) => pair.map(realPath));
  const remove = output.remove.map(realPath);
  await replaceFile(journal, JSON.stringify({ version: VERSION, renames, remove }));
}

/**
 * The steps on the output. A journal's first rename is its ledger's, and so tells where the folder stood.
 * If it has moved since, the output's files have either moved with it or stayed.
 */
async function readJournal(journal: string): Promise<Commit> {
  const stored = await readFile(journal, "utf8")
    .then((text) => JSON.parse(text) as Commit & { version: number })
    .catch(() => undefined);
  const formerLedger = stored?.renames?.[0]?.[1];
  if (stored?.version !== VERSION || !formerLedger || !stored.remove) {
    throw new SayableError(
      `${journal}: this is damaged, or from a newer Sayable. Update Sayable, or restore the file.`,
    );
  }
  const moved = (path: string) => resolve(realPath(dirname(journal)), relative(dirname(formerLedger), path));
  const stayed = { renames: stored.renames.slice(1), remove: stored.remove };
  const hasMoved = [...stayed.renames.map(([from]) => from), ...stayed.remove].map(moved).some(existsSync);
  if (!hasMoved) return stayed;
  return {
    renames: stayed.renames.map(([from, to]) => [moved(from), moved(to)]),
    remove: stayed.remove.map(moved),
  };
}

/** Does what a journal holds, if there is one. Returns the results that got their names by it. */
export async function finishCommit(journal: string, [next, ledger]: Rename): Promise<string[]> {
  if (!existsSync(journal)) return [];
  const output = await readJournal(journal);
  const waiting = output.renames.filter(([from]) => existsSync(from));
  if (existsSync(next)) {
    await renameOver(next, ledger).catch((error: unknown) => {
      const kept = waiting.map(([from]) => ` The finished work is kept as ${from}.`).join("");
      throw new SayableError(
        `${fileError(ledger, error).message}${kept} The next run on this ledger completes the step.`,
      );
    });
  }
  const refusal = await applySteps(output);
  await rm(journal);
  if (refusal) throw refusal;
  return waiting.map(([, to]) => to);
}
