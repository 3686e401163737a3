import { open, rm } from "node:fs/promises";
import { fileError, UsageError } from "../../core/errors.js";

/** A file's first bytes, one character each. Empty if it cannot be read. */
export async function startOfFile(path: string, length: number): Promise<string> {
  const file = await open(path).catch(() => undefined);
  const read = await file?.read(Buffer.alloc(length)).catch(() => undefined);
  await file?.close();
  return read?.buffer.toString("latin1", 0, read.bytesRead) ?? "";
}

/** Removes what an earlier run left. A file that does not start with `mark` is the user's, and is refused. */
export async function removeWorkingFile(path: string, mark = ""): Promise<void> {
  // A kill can cut it short, and a power cut can leave zeros.
  const start = (await startOfFile(path, mark.length)).replace(/\0+$/, "");
  if (!mark.startsWith(start)) {
    throw new UsageError(
      `${path}: Sayable needs this name for a working file. Move it, or name another output.`,
    );
  }
  await rm(path, { force: true }).catch((error: unknown) => Promise.reject(fileError(path, error)));
}
