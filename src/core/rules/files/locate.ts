import { UsageError } from "../../errors.js";
import { languageOf } from "../../languages/index.js";
import { type RuleFiles, SHIPPED_RULES } from "./files.js";

const defaultFolders = ({ paths }: RuleFiles) => ["rules", paths.join("src", "rules"), SHIPPED_RULES];

export const exists = async (files: RuleFiles, path: string) => (await files.sizeOf(path)) !== undefined;

const comparable = (name: string) => name.toLowerCase().replaceAll("_", "-");

/** `folder/LANG.extension` in any letter case, else that of a wider code: `sv` for `sv-SE`, `en` for `simple`. */
export async function findFor(
  files: RuleFiles,
  language: string,
  folder: string,
  extension: string,
): Promise<string | undefined> {
  const names = (await files.list(folder)) ?? [];
  for (const code of [language, ...languageOf(language).codes]) {
    const wanted = `${code}.${extension}`;
    const name = names.includes(wanted)
      ? wanted
      : names.find((name) => comparable(name) === comparable(wanted));
    if (name) return files.paths.join(folder, name);
  }
  return undefined;
}

/** The file that `--rules` names, or else the folders in which one is looked for. */
async function placesOf(files: RuleFiles, source?: string): Promise<string | string[]> {
  if (source === undefined) return defaultFolders(files);
  if (await files.list(source)) return [source];
  if (await exists(files, source)) return source;
  if (source === "shipped") return [SHIPPED_RULES];
  throw new UsageError(`${source}: there is no such rule file or folder. Check the path after --rules.`);
}

/** Each language that has rules, with the file that a run would use. */
export async function listRuleFiles(
  files: RuleFiles,
  source?: string,
): Promise<{ language: string; path: string }[]> {
  const places = await placesOf(files, source);
  if (typeof places === "string")
    return [{ language: /([^/\\]*?)(\.toml)?$/i.exec(places)![1]!, path: places }];
  const paths = new Map<string, string>();
  for (const folder of places) {
    for (const name of (await files.list(folder)) ?? []) {
      const language = /^([^.].*)\.toml$/i.exec(name)?.[1];
      if (language && !paths.has(language)) paths.set(language, files.paths.join(folder, name));
    }
  }
  return [...paths.keys()].sort().map((language) => ({ language, path: paths.get(language)! }));
}

export async function findRuleFile(
  files: RuleFiles,
  language: string,
  source?: string,
): Promise<string | undefined> {
  const places = await placesOf(files, source);
  if (typeof places === "string") return places;
  for (const folder of places) {
    const found = await findFor(files, language, folder, "toml");
    if (found) return found;
  }
  return undefined;
}

export async function noRulesError(files: RuleFiles, language: string, folder?: string): Promise<UsageError> {
  const known = (await listRuleFiles(files, folder)).map((file) => file.language).join(", ");
  return new UsageError(
    `There is no rule file for the language "${language}"${folder ? ` in ${folder}` : ""}. ` +
      `There are rules for: ${known || "no language"}.\n` +
      `An extraction${folder ? " without --rules" : ""} needs none: it drafts rules from your text.\n` +
      `To write one, run: sayable rules init ${language} YOUR-TEXT-OR-DUMP`,
  );
}

/** Where lexicons or dictionaries are looked for: beside the rule file, and then in `./rules`. */
export const subfoldersFor = ({ paths }: RuleFiles, ruleFile: string | undefined, name: string) =>
  (ruleFile ? [paths.dirname(ruleFile), "rules"] : ["rules"]).map((folder) => paths.join(folder, name));

export function findWordList(
  files: RuleFiles,
  language: string,
  ruleFile: string,
): Promise<string | undefined> {
  const { paths } = files;
  return findFor(files, language, paths.join(paths.dirname(ruleFile), "disallowed_words"), "txt");
}

/** A word list in the user's own rules folder that a run with the shipped rule file does not read. */
export async function findUnusedWordList(
  files: RuleFiles,
  language: string,
  ruleFile: string,
): Promise<string | undefined> {
  const { paths } = files;
  if (paths.dirname(ruleFile) !== SHIPPED_RULES || paths.resolve(".", "rules") === SHIPPED_RULES)
    return undefined;
  return findWordList(files, language, paths.join("rules", "any.toml"));
}
