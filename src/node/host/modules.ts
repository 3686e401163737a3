import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { UsageError } from "../../core/errors.js";
import type { LocatedModule } from "../../core/host/modules.js";

/** "./words.js" or "../data/names.txt" in a module's code: what it imports, or reads beside itself. */
const RELATIVE_PATHS = /["'`](\.\.?\/[^"'`\n]+)["'`]/g;
const IS_CODE = /\.[cm]?[jt]s$/;

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** A file, or else a package that is installed in the working folder. */
function pathOf(module: string): string {
  const path = module.startsWith("file:") ? fileURLToPath(module) : resolve(module);
  if (isFile(path)) return path;
  try {
    return createRequire(resolve("any.js")).resolve(existsSync(path) ? path : module);
  } catch {
    throw new UsageError(
      `${module}: there is no such file, and no installed package of that name. Check the plugin's path.`,
    );
  }
}

/** Of a module, and of the files that it names by a relative path. */
async function digestOf(entry: string): Promise<string> {
  const hash = createHash("sha256");
  const paths = new Set([entry]);
  for (const path of paths) {
    // A checkout on another system may have other line ends.
    const text = (await readFile(path, "latin1")).replaceAll("\r\n", "\n");
    hash.update(`${text.length} ${text}`, "latin1");
    for (const [, named] of IS_CODE.test(path) ? text.matchAll(RELATIVE_PATHS) : []) {
      const found = [named!, `${named}.js`].map((one) => resolve(dirname(path), one)).find(isFile);
      if (found) paths.add(found);
    }
  }
  return hash.digest("hex");
}

/** Finds a module by its path, its `file:` URL or its package's name. */
export async function locateModule(module: string | URL): Promise<LocatedModule> {
  const given = String(module);
  const path = pathOf(given);
  const name = given.startsWith("file:") ? basename(path) : given;
  return { name, source: pathToFileURL(path).href, digest: await digestOf(path) };
}
