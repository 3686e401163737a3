import { stat } from "node:fs/promises";
import { codeOf, fileError, UsageError } from "../../core/errors.js";
import { isDevice, prepareTarget } from "../../node/output/atomic-file.js";
import { acquireLock } from "../../node/output/lock.js";

/** The result of a look at a file, or undefined if there is no such file. */
export function ifPresent<T>(path: string, look: Promise<T>): Promise<T | undefined> {
  return look.catch((error: unknown) => {
    if (codeOf(error) === "ENOENT") return undefined;
    throw fileError(path, error);
  });
}

export async function sizeOnDisk(path: string): Promise<number | undefined> {
  return (await ifPresent(path, stat(path)))?.size;
}

/** Makes a file's folder and keeps other runs from the file. Returns the release. */
export async function claim(path: string): Promise<() => Promise<void>> {
  if (await isDevice(path))
    throw new UsageError(`${path} is not a file. Name a file, or leave out -o to print.`);
  await prepareTarget(path);
  return acquireLock(path);
}
