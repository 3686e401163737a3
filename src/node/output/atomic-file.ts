import { mkdir, open, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileError } from "../../core/errors.js";
import { followLink } from "./identity.js";
import { whileLocked } from "./lock.js";
import { moveIntoPlace, renameOver } from "./move.js";

type Data = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Whether the path is a device or a pipe, which must be written in place and never renamed over. */
export async function isDevice(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined);
  return found !== undefined && !found.isFile() && !found.isDirectory();
}

/** Where a file of this name really goes, with its folder made. Fails before any work is lost. */
export async function prepareTarget(path: string): Promise<string> {
  try {
    if ((await stat(path).catch(() => undefined))?.isDirectory()) throw new FolderError();
    await mkdir(dirname(path), { recursive: true });
    return followLink(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

class FolderError extends Error {
  code = "EISDIR";
}

/** Writes a file and waits until it is on the disk. */
export async function writeFileDurably(path: string, data: Data): Promise<void> {
  const file = await open(path, "w");
  try {
    await writeFile(file, data);
    await file.datasync();
  } finally {
    await file.close();
  }
}

/** Writes `TARGET.partial`, and returns that name. */
async function writeBeside(target: string, data: Data): Promise<string> {
  const partial = `${target}.partial`;
  try {
    await writeFileDurably(partial, data);
    return partial;
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw systemErrorAt(target, error);
  }
}

/** A failure of the disk in the user's words. One of whatever yields the data stays as it is. */
export const systemErrorAt = (path: string, error: unknown) =>
  error instanceof Error && "syscall" in error ? fileError(path, error) : error;

/** The file appears under its name only when it is complete. A second writer is refused meanwhile. */
export async function writeFileAtomic(path: string, data: Data): Promise<void> {
  if (await isDevice(path)) {
    return writeFile(path, data).catch((error: unknown) => {
      throw systemErrorAt(path, error);
    });
  }
  const target = await prepareTarget(path);
  await whileLocked(target, async () => moveIntoPlace(await writeBeside(target, data), target));
}

/** The same for a working file, which its output's lock protects already. */
export async function replaceFile(path: string, data: Data): Promise<void> {
  const target = await prepareTarget(path);
  await renameOver(await writeBeside(target, data), target).catch((error: unknown) => {
    throw systemErrorAt(path, error);
  });
}
