import { open } from "node:fs/promises";
import { fileError, SayableError } from "../../core/errors.js";
import { GrowingFile } from "../output/growing-file.js";

/** A key log is this mark, then entries: little-endian doubles, negative for an article's key. */
export const KEY_LOG_MARK = "SAYKEYS1";
export const ENTRY_BYTES = 8;
const ENTRIES_A_READ = 1 << 20;

export const entryBytes = (entries: Float64Array) => new Uint8Array(entries.buffer, 0, entries.byteLength);

/** The entries of a file from `start` on. Each array is valid until the next is asked for. */
export async function* readEntries(path: string, start: number): AsyncGenerator<Float64Array> {
  const file = await open(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
  try {
    const entries = new Float64Array(ENTRIES_A_READ);
    for (let at = start; ;) {
      const { bytesRead } = await file.read(entryBytes(entries), 0, entries.byteLength, at);
      // A torn last entry was never acted on.
      const count = Math.floor(bytesRead / ENTRY_BYTES);
      if (count === 0) return;
      yield entries.subarray(0, count);
      at += count * ENTRY_BYTES;
    }
  } finally {
    await file.close();
  }
}

export async function* readKeyLog(path: string): AsyncGenerator<Float64Array> {
  let marked = false;
  for await (const entries of readEntries(path, 0)) {
    if (!marked && Buffer.from(entries.buffer, 0, KEY_LOG_MARK.length).toString("latin1") !== KEY_LOG_MARK) {
      throw new SayableError(
        `${path}: this is damaged, or from a newer Sayable. Update Sayable, or restore the file.`,
      );
    }
    yield marked ? entries : entries.slice(1);
    marked = true;
  }
}

export async function openKeyLog(path: string, keepBytes = 0): Promise<GrowingFile> {
  const log = await GrowingFile.open(path, keepBytes);
  if (keepBytes === 0) await log.append(KEY_LOG_MARK);
  return log;
}

export const appendEntries = (log: GrowingFile, entries: number[]) =>
  log.append(entryBytes(Float64Array.from(entries)));
