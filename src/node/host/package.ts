// What `#host/package` is in Node: files are read where they lie, so that an edit needs no build, and libraries are
// required on first use. core/host/package.ts explains each function.
import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The parser alone: the library's index also loads its streams and its writer. */
export const parseToml = (text: string) =>
  (require("@iarna/toml/parse-string.js") as (text: string) => Record<string, unknown>)(text);

export const kernelCode = (name: string): Uint8Array =>
  readFileSync(packagePath(`dist/kernels/${name}.wasm`));

export function packagePath(path: string): string {
  const [first = "", ...rest] = path.split("/");
  return first === "dictionary-en" ? join(dirname(require.resolve(first)), ...rest) : join(ROOT, path);
}

export function listPackageFolder(folder: string): string[] | undefined {
  try {
    return readdirSync(packagePath(folder));
  } catch {
    return undefined;
  }
}

export const readPackageFile = (path: string): Promise<Uint8Array> => readFile(packagePath(path));

export const languageFileNow = (name: string) => ({
  bytes: readFileSync(packagePath(`languages/${name}`)) as Uint8Array,
  isOutline: false,
});

export const loadRegexEngine = () => Promise.resolve();

export const regexEngine = () => require("rregex") as typeof import("rregex");

export function startHunspell(module: object): Promise<void> {
  const before = new Set(process.listeners("uncaughtException"));
  (require("hunspell-asm/dist/cjs/lib/node/hunspell.js") as (module: object) => void)(module);
  // It installs a handler that would rethrow the host program's errors, and keep the instance alive.
  for (const listener of process.listeners("uncaughtException")) {
    if (!before.has(listener)) process.off("uncaughtException", listener);
  }
  return Promise.resolve();
}
