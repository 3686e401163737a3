import { existsSync, statSync } from "node:fs";
import { keepEarlier } from "../output/earlier.js";
import type { SentenceFormat } from "../../formats/output/sentence-format.js";
import { GrowingFile } from "../output/growing-file.js";
import { isLarge, type Rename, setAsideStaleParts, splitFile } from "../output/split-file.js";
import { removeWorkingFile } from "../output/working-file.js";
import type { UsedKeys } from "../../tasks/extract/picker.js";
import { type Checkpoint, CHECKPOINT_START, writeCheckpoint } from "./checkpoint.js";
import { applyCommit } from "./commit.js";
import { appendEntries, KEY_LOG_MARK, openKeyLog, readKeyLog } from "./key-log.js";
import type { Ledger } from "./ledger.js";

export const partialPaths = (target: string) => ({
  partial: `${target}.partial`,
  keys: `${target}.keys`,
  checkpoint: `${target}.checkpoint`,
});

function sizeOf(path: string): number {
  const found = statSync(path, { throwIfNoEntry: false });
  return found?.isFile() ? found.size : -1;
}

/** Whether the files that a checkpoint refers to are still there. */
export function canContinue(target: string, { outputBytes, keyBytes }: Checkpoint): boolean {
  const { partial, keys } = partialPaths(target);
  return sizeOf(partial) >= outputBytes && sizeOf(keys) >= keyBytes;
}

/** Keeps the files that a result replaces, where the user cannot have meant to lose them. */
async function keepReplaced(names: string[], hasLedger: boolean, onNotice?: (message: string) => void) {
  // The user named only the first part of a split result.
  for (const name of hasLedger ? names : names.slice(1)) {
    const copy = await keepEarlier(name);
    const why = hasLedger ? "Its sentences cannot be made again, so it" : "It";
    if (copy) onNotice?.(`${name} was there already. ${why} is kept as ${copy}.`);
  }
}

/** An output in the making, beside its final name. */
export class PartialOutput {
  private constructor(
    private readonly target: string,
    private readonly output: GrowingFile,
    private readonly keys: GrowingFile | undefined,
  ) {}

  static async start(target: string, withKeys: boolean): Promise<PartialOutput> {
    const { partial, keys, checkpoint } = partialPaths(target);
    // Beside an unfinished output they are ours, however damaged.
    const wasBegun = existsSync(partial);
    await removeWorkingFile(checkpoint, wasBegun ? undefined : CHECKPOINT_START);
    await removeWorkingFile(keys, wasBegun ? undefined : KEY_LOG_MARK);
    return new PartialOutput(
      target,
      await GrowingFile.open(partial),
      withKeys ? await openKeyLog(keys) : undefined,
    );
  }

  /** Goes back to a checkpoint, and adds to `used` what was taken until then. */
  static async continue(
    target: string,
    { outputBytes, keyBytes }: Checkpoint,
    used: UsedKeys,
  ): Promise<PartialOutput> {
    const { partial, keys } = partialPaths(target);
    const draft = new PartialOutput(
      target,
      await GrowingFile.open(partial, outputBytes),
      await openKeyLog(keys, keyBytes),
    );
    for await (const entries of readKeyLog(keys)) used.addEntries(entries);
    return draft;
  }

  async append(text: string, entries: number[] = []): Promise<void> {
    await Promise.all([this.output.append(text), this.keys && appendEntries(this.keys, entries)]);
  }

  async checkpoint(state: Omit<Checkpoint, "outputBytes" | "keyBytes">): Promise<void> {
    await Promise.all([this.output.sync(), this.keys!.sync()]);
    const sizes = { outputBytes: this.output.size, keyBytes: this.keys!.size };
    await writeCheckpoint(partialPaths(this.target).checkpoint, { ...state, ...sizes });
  }

  /** Gives the output its name, together with the ledger's update. Returns the files written. */
  async publish(
    { header, maxBytes = Infinity }: Pick<SentenceFormat, "header" | "maxBytes">,
    ledger: { ledger: Ledger; run: string } | undefined,
    onNotice?: (message: string) => void,
  ): Promise<string[]> {
    const { partial, keys, checkpoint } = partialPaths(this.target);
    await this.output.sync();
    await this.close();
    const renames: Rename[] =
      this.output.size < maxBytes
        ? [[partial, this.target]]
        : await splitFile(partial, this.target, header, maxBytes);
    const commit = { renames, remove: [checkpoint, `${checkpoint}.partial`, partial, keys] };
    const names = renames.map(([, name]) => name);
    const wasLarge = isLarge(this.target);
    await keepReplaced(names, ledger !== undefined, onNotice);
    await (ledger ? ledger.ledger.commit(keys, commit, ledger.run) : applyCommit(commit));
    if (maxBytes < Infinity) await setAsideStaleParts(this.target, names.length, wasLarge, onNotice);
    return names;
  }

  async close(): Promise<void> {
    await Promise.all([this.output.close(), this.keys?.close()]);
  }

  discard(): Promise<void> {
    return applyCommit({ renames: [], remove: Object.values(partialPaths(this.target)) });
  }
}
