import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { replaceFile } from "../output/atomic-file.js";
import type { Position } from "../../tasks/run/options.js";
import type { Stats } from "../../tasks/extract/stats.js";
import type { Fingerprint } from "../../tasks/extract/facts.js";
import { differences } from "./upgrade.js";

const FORMAT = "sayable-checkpoint";
const VERSION = 1;
export const CHECKPOINT_START = `{"format":"${FORMAT}"`;

export interface Checkpoint {
  fingerprint: Fingerprint;
  position: Position;
  /** How much of the partial output and of the key log belongs to this position. */
  outputBytes: number;
  keyBytes: number;
  stats: Stats;
  observer?: unknown;
}

export function writeCheckpoint(path: string, checkpoint: Checkpoint): Promise<void> {
  return replaceFile(path, JSON.stringify({ format: FORMAT, version: VERSION, ...checkpoint }));
}

/** The checkpoint, if there is one. One from a run with other settings is refused, with what differs. */
export async function readCheckpoint(
  path: string,
  fingerprint: Fingerprint,
): Promise<Checkpoint | undefined> {
  if (!existsSync(path)) return undefined;
  const stored = await readFile(path, "utf8")
    .then((text) => JSON.parse(text) as Checkpoint & { format: string; version: number })
    .catch(() => undefined);
  const startAgain = "run without --resume to start again";
  if (stored?.format !== FORMAT || !stored.fingerprint || !stored.position || !stored.stats) {
    throw new UsageError(`${path}: this checkpoint is damaged: ${startAgain}.`);
  }
  if (stored.version !== VERSION) {
    throw new UsageError(
      `${path}: this checkpoint is from a newer Sayable. Update Sayable, or ${startAgain}.`,
    );
  }
  const changed = differences(stored.fingerprint, fingerprint);
  if (changed) {
    throw new UsageError(
      `${path}: cannot resume, because the ${changed} changed since the first run. Undo that, or ${startAgain}.`,
    );
  }
  return stored;
}
