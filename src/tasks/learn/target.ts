import { existsSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../../core/errors.js";

const PACKAGE = fileURLToPath(new URL("../../../", import.meta.url));
/** A checkout of the project is the user's own to write in. */
const IS_INSTALLED = PACKAGE.split(sep).includes("node_modules");

async function nearestRealPath(path: string): Promise<string> {
  return existsSync(path) || dirname(path) === path ? realpath(path) : nearestRealPath(dirname(path));
}

/** Refuses a place where a lexicon would be lost, or would destroy something. */
export async function checkLexiconTarget(path: string, force = false): Promise<void> {
  if (path === "-") throw new UsageError("A lexicon is not text. Give -o the name of a file.");
  if (IS_INSTALLED && `${await nearestRealPath(resolve(path))}${sep}`.startsWith(PACKAGE)) {
    throw new UsageError(
      `${path}: this is inside the installed package, which an upgrade replaces. Give -o a place of your own.`,
    );
  }
  const found = await stat(path).catch(() => undefined);
  if (found?.isDirectory()) throw new UsageError(`${path}: this is a folder. Name a file.`);
  if (found?.isFile() && !force)
    throw new UsageError(`${path}: this file exists. Add --force to replace it, or give -o another name.`);
}
