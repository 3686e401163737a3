import { dirname, resolve } from "node:path";
import { KeySet } from "../../core/base/key-set.js";
import { UsageError } from "../../core/errors.js";
import type { Rules } from "../../core/rules/rules.js";
import { readDictionary } from "./dictionary.js";
import { addLexicon, type LexiconOption } from "./lexicon.js";
import { findRuleFile, findUnusedWordList, findWordList, noRulesError } from "./locate.js";
import { checkPatterns, patternWarnings } from "./check-patterns.js";
import type { RuleSettings } from "../../core/rules/settings.js";
import { readRuleFile, type RuleFile } from "./toml.js";
import { validate } from "./validate.js";
import { addWordList, addWords } from "./word-list.js";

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
}

/** Reads and checks a language's rules. Without `source`: `./rules`, `./src/rules`, then the shipped ones. */
export async function loadRules(
  language: string,
  source?: RulesOption,
  options: LoadOptions = {},
): Promise<Rules> {
  if (typeof language !== "string" || !/^[\w-]+$/.test(language)) {
    throw new UsageError(`"${language}" is not a language code. Give one such as en or sv-SE.`);
  }
  if (typeof source === "object" && "settings" in source)
    return options.lexicon ? addLexicon(source, options.lexicon) : source;
  const path = typeof source === "object" ? undefined : await findRuleFile(language, source);
  if (typeof source !== "object" && !path && !options.optional) throw await noRulesError(language, source);
  const given = { values: typeof source === "object" ? source : {}, place: () => "the rules" };
  const rules = await assemble(
    language,
    path ? await readRuleFile(path, options.text) : given,
    path,
    options,
  );
  return addLexicon(rules, options.lexicon);
}

/** The words of a list file and of a key. The rules note that the file was read. */
async function wordsOf(rules: Rules, list: string | undefined, more: string[] = []): Promise<KeySet> {
  const words = new KeySet();
  if (list) {
    rules.files.push(list);
    (rules.lists ??= []).push({ path: list, entries: await addWordList(words, list, rules.language) });
  }
  addWords(words, more, rules.language);
  return words;
}

async function assemble(
  language: string,
  { values, place }: RuleFile,
  path: string | undefined,
  { strict, settingsOnly, dictionary }: LoadOptions,
): Promise<Rules> {
  const { settings, unknownKeys } = await validate(values, place);
  if (strict && unknownKeys.length > 0) throw new UsageError(unknownKeys.join("\n"));
  await checkPatterns(settings, place);
  const warnings = [...unknownKeys, ...patternWarnings(settings, place)];
  const rules: Rules = { language, settings, files: path ? [path] : [], warnings };
  if (settingsOnly) return rules;
  const folder = path ? dirname(path) : ".";
  const disallowed = await wordsOf(
    rules,
    path && (await findWordList(language, path)),
    settings.disallowed_words,
  );
  if (disallowed.size > 0) rules.disallowedWords = disallowed.table;
  if (settings.allowed_words || settings.always_allowed_words) {
    const list = settings.allowed_words && resolve(folder, settings.allowed_words);
    rules.allowedWords = (await wordsOf(rules, list, settings.always_allowed_words)).table;
  }
  if (dictionary ?? settings.dictionary) {
    const found = await (dictionary
      ? readDictionary(dictionary, ".", "--dictionary")
      : readDictionary(settings.dictionary!, folder, place("dictionary")));
    rules.dictionary = found.dictionary;
    rules.files.push(found.path);
  }
  const unused = path && (await findUnusedWordList(language, path));
  if (unused)
    rules.warnings.push(`${unused} is not read without a rule file beside it. Copy ${path} into rules.`);
  return rules;
}
