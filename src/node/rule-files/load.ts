import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { fileError, UsageError } from "../../core/errors.js";
import { type LoadOptions, readRules, type RulesOption } from "../../core/rules/files/read.js";
import { ruleFilesIn } from "../../formats/rule-files.js";

export type { LoadOptions, RulesOption };

function findPackage(name: string, folder: string): string | undefined {
  for (const from of [path.resolve(folder, "rules.toml"), path.resolve("rules.toml"), import.meta.url]) {
    try {
      return path.dirname(createRequire(from).resolve(name));
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The rule files on this machine's disks, the shipped ones among them. */
export const DISK = ruleFilesIn({
  paths: path,
  list: (folder) => readdir(folder).catch(() => undefined),
  sizeOf: async (file) => (await stat(file).catch(() => undefined))?.size,
  async *read(file) {
    try {
      yield* createReadStream(file, { highWaterMark: 2 ** 20 });
    } catch (error) {
      throw new UsageError(fileError(file, error).message, { cause: error });
    }
  },
  findPackage,
});

export const loadRules = (language: string, source?: RulesOption, options?: LoadOptions) =>
  readRules(DISK, language, source, options);

export async function readWords(file: string): Promise<string[]> {
  const groups: string[][] = [];
  for await (const group of DISK.words(file)) groups.push(group);
  return groups.flat();
}
