// From a rule file, or an object with its keys, to the rules with all the lists that they name.
import { loadRegexEngine } from "#host/package";
import { keyOf } from "../../base/hash.js";
import { KeySet, type SharedKeys } from "../../base/key-set.js";
import { UsageError } from "../../errors.js";
import { wordFolder } from "../../languages/case.js";
import { loadLanguage } from "../../languages/index.js";
import type { PluginOption } from "../../plugins.js";
import type { Rules } from "../rules.js";
import { keysOf, type RuleSettings } from "../settings.js";
import { checkPatterns, hasPatterns, patternWarnings } from "./check-patterns.js";
import { dictionaryStem, readDictionary } from "./dictionary.js";
import type { RuleFiles } from "./files.js";
import { findLexicon, type LexiconOption, withStoredLexicon } from "./lexicon.js";
import { findRuleFile, findUnusedWordList, findWordList, noRulesError } from "./locate.js";
import { parseRuleText, type RuleFile } from "./toml.js";
import { validate } from "./validate.js";

/** A rule file or a folder of them, the content of one as an object, or rules already loaded. */
export type RulesOption = string | RuleSettings | Rules;

export interface LoadOptions {
  /** An unknown key is an error, not a warning. */
  strict?: boolean;
  /** A language without a rule file gets the defaults. */
  optional?: boolean;
  /** Word lists and dictionaries are not read. */
  settingsOnly?: boolean;
  /** In place of the rule file's: the path of a .dic file, or an npm package. */
  dictionary?: string;
  lexicon?: LexiconOption;
  /** In place of the rule file's content, which is then not read. */
  text?: string;
  /** Their checks join the rules, and a file may have their keys. */
  plugins?: PluginOption[];
}

/** Fetches what a bundle needs to apply rules that were read elsewhere, as on another thread. */
export async function prepareHost(rules: Pick<Rules, "language" | "settings" | "plugins">): Promise<void> {
  await Promise.all([
    loadLanguage(rules.language),
    hasPatterns(rules.settings, keysOf(rules)) && loadRegexEngine(),
  ]);
}

/** Reads and checks a language's rules. Without `source`: `./rules`, `./src/rules`, then the shipped ones. */
export async function readRules(
  files: RuleFiles,
  language: string,
  source?: RulesOption,
  options: LoadOptions = {},
): Promise<Rules> {
  if (typeof language !== "string" || !/^[\w-]+$/.test(language)) {
    throw new UsageError(`"${language}" is not a language code. Give one such as en or sv-SE.`);
  }
  await loadLanguage(language);
  if (typeof source === "object" && "settings" in source) {
    await prepareHost(source);
    return options.lexicon ? withStoredLexicon(files, source, options.lexicon) : source;
  }
  const path = typeof source === "object" ? undefined : await findRuleFile(files, language, source);
  if (typeof source !== "object" && !path && !options.optional)
    throw await noRulesError(files, language, source);
  const content = path
    ? parseRuleText(options.text ?? (await files.text(path)), path)
    : { values: typeof source === "object" ? source : {}, place: () => "the rules" };
  return withStoredLexicon(files, await assemble(files, language, content, path, options), options.lexicon);
}

function addWords(set: KeySet, words: string[], language: string): void {
  const fold = wordFolder(language);
  for (const word of words) if (word.trim()) set.add(keyOf(fold(word.trim())));
}

export function wordSet(language: string, words: string[]): SharedKeys {
  const set = new KeySet(words.length);
  addWords(set, words, language);
  return set.table;
}

/** The keys of the words of a list file and of a setting. The rules note that the file was read. */
async function wordsOf(files: RuleFiles, rules: Rules, path: string | undefined, more: string[] = []) {
  const words = new KeySet();
  if (path) {
    let entries = 0;
    for await (const group of files.words(path)) {
      addWords(words, group, rules.language);
      entries += group.length;
    }
    rules.files.push(path);
    (rules.lists ??= []).push({ path, entries });
  }
  addWords(words, more, rules.language);
  return words;
}

async function assemble(
  files: RuleFiles,
  language: string,
  { values, place }: RuleFile,
  path: string | undefined,
  { strict, settingsOnly, dictionary, plugins: named = [] }: LoadOptions,
): Promise<Rules> {
  const plugins =
    named.length === 0 ? undefined : await (await import("../../plugins.js")).loadPlugins(named);
  const keys = keysOf({ plugins });
  const { settings, unknownKeys } = await validate(values, place, keys);
  if (strict && unknownKeys.length > 0) throw new UsageError(unknownKeys.join("\n"));
  await checkPatterns(settings, place, keys);
  const warnings = [...unknownKeys, ...patternWarnings(settings, place)];
  const rules: Rules = { language, settings, files: path ? [path] : [], warnings };
  if (plugins) rules.plugins = plugins;
  if (settingsOnly) return rules;
  const folder = path ? files.paths.dirname(path) : ".";
  const blocklist = path && (await findWordList(files, language, path));
  const disallowed = await wordsOf(files, rules, blocklist, settings.disallowed_words);
  if (disallowed.size > 0) rules.disallowedWords = disallowed.table;
  if (settings.allowed_words || settings.always_allowed_words) {
    const list = settings.allowed_words && files.paths.resolve(folder, settings.allowed_words);
    rules.allowedWords = (await wordsOf(files, rules, list, settings.always_allowed_words)).table;
  }
  if (dictionary ?? settings.dictionary) {
    const found = await (dictionary
      ? readDictionary(files, dictionary, ".", "--dictionary")
      : readDictionary(files, settings.dictionary!, folder, place("dictionary")));
    rules.dictionary = found.dictionary;
    rules.files.push(found.path);
  }
  const unused = path && (await findUnusedWordList(files, language, path));
  if (unused)
    rules.warnings.push(`${unused} is not read without a rule file beside it. Copy ${path} into rules.`);
  return rules;
}

/** The files that a language's rules consist of, the rule file first. Only that one is read. */
export async function listRulePaths(
  files: RuleFiles,
  language: string,
  source?: string | RuleSettings,
): Promise<string[]> {
  const found: (string | undefined)[] = [];
  try {
    const path = typeof source === "object" ? undefined : await findRuleFile(files, language, source);
    const folder = path ? files.paths.dirname(path) : ".";
    found.push(path, path && (await findWordList(files, language, path)));
    found.push(await findLexicon(files, language, path), await findLexicon(files, language, undefined));
    const values = path
      ? parseRuleText(await files.text(path), path).values
      : typeof source === "object"
        ? source
        : {};
    for (const [key, value] of Object.entries(values)) {
      if (typeof value !== "string") continue;
      if (key.toLowerCase() === "allowed_words") found.push(files.paths.resolve(folder, value));
      const stem = key.toLowerCase() === "dictionary" && (await dictionaryStem(files, value, folder));
      if (stem) found.push(`${stem}.dic`, `${stem}.aff`);
    }
  } catch {
    // Reading the rules will name the fault.
  }
  return [...new Set(found)].filter((path) => path !== undefined);
}
