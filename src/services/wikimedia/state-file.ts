import { readFile } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { GrowingFile } from "../../node/output/growing-file.js";
import { ifPresent, sizeOnDisk } from "./disk.js";

/** What every state file of `fetch` starts with. */
export interface StateHeader {
  format: string;
  version: number;
  /** The options that the state is good for. */
  request: Record<string, unknown>;
}

export const unusableState = (path: string, problem: string): UsageError =>
  new UsageError(`${path} ${problem}. Name another file, or delete it to start afresh.`);

/** Undefined if there is no such file. */
export const readState = (path: string): Promise<string | undefined> =>
  ifPresent(path, readFile(path, "utf8"));

export function parseState<T>(path: string, json: string): T {
  try {
    return (JSON.parse(json) ?? {}) as T;
  } catch {
    throw unusableState(path, "is damaged");
  }
}

export function checkHeader(path: string, stored: Partial<StateHeader>, current: StateHeader): void {
  if (stored.format !== current.format) throw unusableState(path, "is not a state file of this command");
  if (stored.version !== current.version) throw unusableState(path, "is from another version of Sayable");
  const changed = Object.keys(current.request).filter(
    (name) => JSON.stringify(stored.request?.[name]) !== JSON.stringify(current.request[name]),
  );
  if (changed.length > 0)
    throw unusableState(path, `is from a run with other settings (${changed.join(", ")})`);
}

/** Opens an output at the length that its state vouches for. */
export async function reopenOutput(path: string, length: number, statePath: string): Promise<GrowingFile> {
  if (((await sizeOnDisk(path)) ?? 0) >= length) return GrowingFile.open(path, length);
  throw unusableState(statePath, `does not fit ${path}, which has been cut or removed`);
}
