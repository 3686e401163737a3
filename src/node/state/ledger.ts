import { existsSync, statSync } from "node:fs";
import { UsageError } from "../../core/errors.js";
import { prepareTarget } from "../output/atomic-file.js";
import type { GrowingFile } from "../output/growing-file.js";
import { acquireLock } from "../output/lock.js";
import type { UsedKeys } from "../../tasks/extract/picker.js";
import { type Commit, finishCommit, writeJournal } from "./commit.js";
import { appendEntries, openKeyLog, readKeyLog } from "./key-log.js";
import { ledgerEntries, type LedgerHeader, readLedgerFile, writeLedgerFile } from "./ledger-file.js";

const hasContent = (path: string) => existsSync(path) && statSync(path).size > 0;

const companions = (path: string) => ({
  /** The next state, until it takes the ledger's place. */
  next: `${path}.next`,
  journal: `${path}.commit`,
  /** What a run that streams its output has handed out so far. */
  pending: `${path}.pending`,
});

/** Adds a ledger's content to `used` without changing it, as shards do. Returns a digest of it. */
export async function consultLedger(path: string, used: UsedKeys): Promise<string | undefined> {
  const { next, journal, pending } = companions(path);
  const current = existsSync(journal) && existsSync(next) ? next : path;
  const header = hasContent(current) ? await readLedgerFile(current, used) : undefined;
  if (existsSync(pending)) for await (const entries of readKeyLog(pending)) used.addEntries(entries);
  return header?.digest;
}

/** An emptied or mistyped ledger lifts the cap, so each run says what it found. */
export function describeLedger(name: string, isStored: boolean, sentences: number): string {
  if (isStored || sentences > 0) {
    const count = `${sentences.toLocaleString("en")} sentence${sentences === 1 ? "" : "s"}`;
    return `The ledger ${name} holds ${count} of earlier runs, with their articles.`;
  }
  const state = existsSync(name) ? "is empty" : "does not exist yet";
  return `${name} ${state}, so this is a new ledger: it keeps out nothing that earlier runs took.`;
}

/** The record of used articles and sentences across runs, held by one run at a time. */
export class Ledger {
  header?: LedgerHeader;
  /** Whether a commit has passed the point from which it cannot be undone. */
  committing = false;
  private pending?: GrowingFile;

  private constructor(
    private readonly path: string,
    private readonly release: () => Promise<void>,
  ) {}

  /** Finishes what a run that died left undone, and adds the content to `used`. */
  static async open(name: string, used: UsedKeys, onNotice?: (message: string) => void): Promise<Ledger> {
    const path = await prepareTarget(name);
    if (existsSync(path) && !statSync(path).isFile())
      throw new UsageError(`${name}: a ledger must be a file.`);
    const ledger = new Ledger(path, await acquireLock(path));
    try {
      const { next, journal, pending } = companions(path);
      for (const result of await finishCommit(journal, [next, path]))
        onNotice?.(`An earlier run on ${name} stopped at its last step. Its output is now in ${result}.`);
      if (hasContent(path)) ledger.header = await readLedgerFile(path, used);
      if (existsSync(pending)) {
        for await (const entries of readKeyLog(pending)) used.addEntries(entries);
        await ledger.commitPending();
      }
      return ledger;
    } catch (error) {
      await ledger.close();
      throw error;
    }
  }

  /** Records entries before their sentences are handed out, so that no break in between can lift the cap. */
  async note(entries: number[]): Promise<void> {
    this.pending ??= await openKeyLog(companions(this.path).pending);
    await appendEntries(this.pending, entries);
  }

  async commitPending(): Promise<void> {
    const { pending } = companions(this.path);
    if (!existsSync(pending)) await this.note([]);
    await this.pending?.close();
    this.pending = undefined;
    await this.commit(pending, { renames: [], remove: [pending] });
  }

  /** Adds a key log's entries, together with the steps that publish the output: either both happen or neither. */
  async commit(keyLog: string, output: Commit, run?: string): Promise<void> {
    const { next, journal } = companions(this.path);
    const before = this.header ? [ledgerEntries(this.path)] : [];
    const header = await writeLedgerFile(next, [...before, readKeyLog(keyLog)], run);
    await writeJournal(journal, [next, this.path], output);
    this.committing = true;
    await finishCommit(journal, [next, this.path]);
    this.committing = false;
    this.header = header;
  }

  async close(): Promise<void> {
    await this.pending?.close();
    await this.release();
  }
}
