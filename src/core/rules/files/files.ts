// Rules are read through `RuleFiles`. Here are the shipped ones alone; formats/rule-files.ts adds a user's.
import { listPackageFolder, packagePath, readPackageFile } from "#host/package";
import { decodeUtf8 } from "../../base/bytes.js";
import { UsageError } from "../../errors.js";

export interface Paths {
  join(folder: string, name: string): string;
  /** As `join`, but `name` may also be a whole path. */
  resolve(folder: string, name: string): string;
  dirname(path: string): string;
}

export interface RuleFiles {
  paths: Paths;
  /** The names in a folder; none if this is no folder. */
  list(folder: string): Promise<string[] | undefined>;
  /** None if nothing is there. */
  sizeOf(path: string): Promise<number | undefined>;
  bytes(path: string): Promise<Uint8Array>;
  /** With every line end as `\n`. */
  text(path: string): Promise<string>;
  /** A list's words, in groups as they arrive. */
  words(path: string): AsyncIterable<string[]>;
  unzip(
    bytes: Uint8Array,
  ): Promise<{ members: string[]; memberBytes(name: string): Promise<Uint8Array | undefined> }>;
  /** The folder of an npm package, as it is found from a folder of rules. */
  findPackage: (name: string, from: string) => string | undefined;
}

export const SHIPPED_RULES = packagePath("rules");

const SHIPPED_DICTIONARY = "dictionary-en";

function joinWithSlashes(folder: string, name: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${name}`.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  return parts.join("/") || ".";
}

/** The name under which the host has a file of the package; none for any other path. */
export function nameInPackage(path: string): string | undefined {
  for (const folder of ["rules", SHIPPED_DICTIONARY]) {
    const start = packagePath(folder);
    if (`${path}/`.startsWith(`${start}/`)) return folder + path.slice(start.length);
  }
  return undefined;
}

function shippedName(path: string): string | undefined {
  const [, folder, name] = /^(.+)\/([^/]+)$/.exec(nameInPackage(path) ?? "") ?? [];
  return name && listPackageFolder(folder!)?.includes(name) ? `${folder}/${name}` : undefined;
}

async function shippedBytes(path: string): Promise<Uint8Array> {
  const name = shippedName(path);
  if (name) return readPackageFile(name);
  throw new UsageError(
    `${path}: sayable/core reads only the shipped files. Give words as a list in the rules.`,
  );
}

const shippedText = async (path: string) => decodeUtf8(await shippedBytes(path)).replace(/\r\n?/g, "\n");

export const SHIPPED_FILES: RuleFiles = {
  paths: {
    join: joinWithSlashes,
    resolve: (folder, name) => (name.startsWith("/") ? name : joinWithSlashes(folder, name)),
    dirname: (path) => joinWithSlashes(path, ".."),
  },
  list(folder) {
    const name = nameInPackage(folder);
    return Promise.resolve(name === undefined ? undefined : listPackageFolder(name));
  },
  // Sizes are asked for to refuse what is too large, and no shipped file is.
  sizeOf: (path) => Promise.resolve(path === SHIPPED_RULES || shippedName(path) ? 0 : undefined),
  bytes: shippedBytes,
  text: shippedText,
  async *words(path) {
    yield (await shippedText(path)).match(/^[^#\s].*/gm) ?? [];
  },
  unzip: () => Promise.reject(new Error("No shipped file is a zip file.")),
  findPackage: (name) => (name === SHIPPED_DICTIONARY ? packagePath(name) : undefined),
};
