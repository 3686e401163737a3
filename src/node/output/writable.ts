import { constants } from "node:fs";
import { access, mkdtemp, rmdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { codeOf, fileError, UsageError } from "../../core/errors.js";
import { foldersAround, lookAt } from "./identity.js";

/** The longest ending that a working file adds to a name. */
const LONGEST_SUFFIX = ".checkpoint.partial";

async function requirePossibleName(path: string): Promise<void> {
  await stat(path).catch((error: unknown) => {
    if (codeOf(error) !== "ENOENT") throw error;
  });
}

/** Fails if a file or folder of this name cannot be written. Leaves nothing behind. */
export async function requireWritable(path: string, kind: "file" | "folder"): Promise<void> {
  const found = lookAt(path);
  if (found && kind === "folder" && !found.isDirectory())
    throw new UsageError(`${path}: this is a file. Name a folder.`);
  if (kind === "file" && (found?.isDirectory() || /[/\\]$/.test(path)))
    throw fileError(path, { code: "EISDIR" });
  try {
    await requirePossibleName(path);
    if (kind === "file") await requirePossibleName(path + LONGEST_SUFFIX);
    if (found) await access(path, constants.W_OK);
    const folder = found?.isDirectory() ? path : foldersAround(path).find(lookAt);
    // Only trying tells: modes say nothing of Windows's rights, of network disks, or of a full one.
    await rmdir(await mkdtemp(join(folder ?? path, ".sayable-")));
  } catch (error) {
    throw fileError(path, error);
  }
}
