import { type BigIntStats, fstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { codeOf } from "../../core/errors.js";

/** Their usual disks take `A.txt` and `a.txt` for one name. */
const IGNORES_CASE = process.platform === "darwin" || process.platform === "win32";

/** What is at a path, through any links, or behind a file descriptor. */
export function lookAt(path: string | number): BigIntStats | undefined {
  try {
    return typeof path === "number" ? fstatSync(path, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** The absolute path without links, also of a file that does not exist yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (dirname(path) === path) return resolve(path);
    const folder = realPath(dirname(path));
    const target = codeOf(error) === "ENOENT" ? linkTarget(path) : undefined;
    return target ? realPath(resolve(folder, target)) : resolve(folder, basename(path));
  }
}

/** Where a file of this name is written. It stays as the user spelt it, unless it is a link. */
export const followLink = (path: string) => (linkTarget(path) === undefined ? path : realPath(path));

/** The same for all spellings of one file or folder, and for one that does not exist yet. */
export function identityOf(path: string | number): string {
  const found = lookAt(path);
  // Some network disks number no files.
  if (found?.ino) return `${found.dev}:${found.ino}`;
  if (typeof path === "number") return `descriptor ${path}`;
  const real = realPath(path);
  const parent = dirname(real);
  if (parent === real) return real;
  const name = basename(real);
  return `${identityOf(parent)}/${IGNORES_CASE ? name.normalize().toLowerCase() : name}`;
}

/** The folders around a path, nearest first. */
export function foldersAround(path: string): string[] {
  const folders: string[] = [];
  for (let at = realPath(path); dirname(at) !== at; at = dirname(at)) folders.push(dirname(at));
  return folders;
}
