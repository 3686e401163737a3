import { existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";

export const SHIPPED_RULES = fileURLToPath(new URL("../../../rules", import.meta.url));
const DEFAULT_FOLDERS = ["rules", join("src", "rules"), SHIPPED_RULES];

/** The word `shipped` stands for the package's rules, unless a file or folder has that name. */
const meaningOf = (path?: string) => (path === "shipped" && !existsSync(path) ? SHIPPED_RULES : path);

const namesIn = (folder: string) => readdir(folder).catch((): string[] => []);
const comparable = (name: string) => name.toLowerCase().replaceAll("_", "-");

/** `folder/LANG.extension` in any letter case, else that of a wider code: `sv` for `sv-SE`, `en` for `simple`. */
export async function findFor(
  language: string,
  folder: string,
  extension: string,
): Promise<string | undefined> {
  const names = await namesIn(folder);
  for (const code of [language, ...languageOf(language).codes]) {
    const wanted = `${code}.${extension}`;
    const name = names.includes(wanted)
      ? wanted
      : names.find((name) => comparable(name) === comparable(wanted));
    if (name) return join(folder, name);
  }
  return undefined;
}

async function isFolder(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => {
    throw new UsageError(`${path}: there is no such rule file or folder. Check the path after --rules.`);
  });
  return found.isDirectory();
}

/** Each language that has rules, with the file that a run would use. */
export async function listRuleFiles(source?: string): Promise<{ language: string; path: string }[]> {
  const folder = meaningOf(source);
  if (folder !== undefined && !(await isFolder(folder))) {
    return [{ language: /([^/\\]*?)(\.toml)?$/i.exec(folder)![1]!, path: folder }];
  }
  const paths = new Map<string, string>();
  for (const place of folder === undefined ? DEFAULT_FOLDERS : [folder]) {
    for (const name of await namesIn(place)) {
      const language = /^([^.].*)\.toml$/i.exec(name)?.[1];
      if (language && !paths.has(language)) paths.set(language, join(place, name));
    }
  }
  return [...paths.keys()].sort().map((language) => ({ language, path: paths.get(language)! }));
}

export async function findRuleFile(language: string, source?: string): Promise<string | undefined> {
  const path = meaningOf(source);
  if (path !== undefined && !(await isFolder(path))) return path;
  for (const folder of path === undefined ? DEFAULT_FOLDERS : [path]) {
    const found = await findFor(language, folder, "toml");
    if (found) return found;
  }
  return undefined;
}

export async function noRulesError(language: string, folder?: string): Promise<UsageError> {
  const known = (await listRuleFiles(folder)).map((file) => file.language).join(", ");
  return new UsageError(
    `There is no rule file for the language "${language}"${folder ? ` in ${folder}` : ""}. ` +
      `There are rules for: ${known || "no language"}.\n` +
      "To do without one, add --learn: it learns the language from your input.\n" +
      `To draft one, run: sayable rules init ${language} YOUR-TEXT-OR-DUMP`,
  );
}

export function findWordList(language: string, ruleFile: string): Promise<string | undefined> {
  return findFor(language, join(dirname(ruleFile), "disallowed_words"), "txt");
}

/** A word list in the user's own rules folder that a run with the shipped rule file does not read. */
export async function findUnusedWordList(language: string, ruleFile: string): Promise<string | undefined> {
  if (dirname(ruleFile) !== SHIPPED_RULES || resolve("rules") === SHIPPED_RULES) return undefined;
  return findWordList(language, join("rules", "any.toml"));
}
