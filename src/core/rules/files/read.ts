// From a rule file, or an object with its keys, to the rules with all the lists that they name.
import { loadRegexEngine } from "#host/package";
import { keyOf } from "../../base/hash.js";
import { KeySet, type SharedKeys } from "../../base/key-set.js";
import { UsageError } from "../../errors.js";
import { wordFolder } from "../../languages/case.js";
import { languageOf, listLanguages, loadLanguage } from "../../languages/index.js";
import type { PluginOption } from "../../plugins.js";
import type { Rules } from "../rules.js";
import { keysOf, type RuleSettings } from "../settings.js";
import { checkPatterns, hasPatterns, patternWarnings } from "./check-patterns.js";
import { addDictionary, AUTOMATIC, findDictionary } from "./dictionary.js";
import type { RuleFiles } from "./files.js";
import { folderOf, type RuleLayer, layerOfFlags, readLayer, valueInFile, withBases } from "./layers.js";
import { findLexicon, type LexiconOption, withStoredLexicon } from "./lexicon.js";
import { findRuleFile, findUnusedWordList, findWordList, noRulesError } from "./locate.js";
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
  /** In place of the rule file's: the path of a .dic, .oxt or .xpi file, or an npm package. */
  dictionary?: string;
  lexicon?: LexiconOption;
  /** Keys that overrule the file's, each as `KEY=VALUE` with the value in TOML. */
  set?: string[];
  /** Overrules the key `spell_out`. */
  spellOut?: boolean;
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

function withSpellOut(rules: Rules, { spellOut = rules.settings.spell_out }: LoadOptions): Rules {
  const { language, files, settings, layers = [{ path: files[0], settings }] } = rules;
  if (spellOut && !languageOf(language).numberWords) {
    const able = listLanguages().flatMap(({ code, numberWords }) => (numberWords ? code : []));
    throw new UsageError(
      `Sayable cannot spell out numbers in the language "${language}" yet, only in: ${able.join(", ")}. ` +
        "Leave out --spell-out and the key spell_out. docs/language-data.md tells how to add a language.",
    );
  }
  if (Boolean(spellOut) === Boolean(settings.spell_out)) return rules;
  const change = { spell_out: spellOut };
  return { ...rules, settings: { ...settings, ...change }, layers: [...layers, { settings: change }] };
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
    const rules = withSpellOut(source, options);
    return options.lexicon ? withStoredLexicon(files, rules, options.lexicon) : rules;
  }
  const path = typeof source === "object" ? undefined : await findRuleFile(files, language, source);
  if (typeof source !== "object" && !path && !options.optional)
    throw await noRulesError(files, language, source);
  const layers: RuleLayer[] = [];
  for await (const layer of withBases(files, language, await topLayer(files, source, path, options.text)))
    layers.unshift(layer);
  const rules = withSpellOut(await assemble(files, language, layers, options), options);
  return withStoredLexicon(files, rules, options.lexicon);
}

async function topLayer(
  files: RuleFiles,
  source?: string | object,
  path?: string,
  text?: string,
): Promise<RuleLayer> {
  if (path) return readLayer(files, path, text);
  return { values: typeof source === "object" ? source : {}, place: () => "the rules" };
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

/** The keys of the words of list files and of a setting. The rules note which files were read. */
async function wordsOf(files: RuleFiles, rules: Rules, paths: string[], more: string[] = []) {
  const words = new KeySet();
  for (const path of paths) {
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

/** The lists in `disallowed_words` beside each rule file, which add up. */
async function findWordLists(files: RuleFiles, language: string, ruleFiles: string[]): Promise<string[]> {
  const lists = new Map<string, string>();
  for (const ruleFile of ruleFiles.toReversed()) {
    const path = await findWordList(files, language, ruleFile);
    if (path) lists.set(files.paths.resolve(".", path), path);
  }
  return [...lists.values()];
}

/** `layers` starts with the one that all others change. */
async function assemble(
  files: RuleFiles,
  language: string,
  layers: RuleLayer[],
  options: LoadOptions,
): Promise<Rules> {
  const { strict, set = [], plugins: named = [] } = options;
  const plugins =
    named.length === 0 ? undefined : await (await import("../../plugins.js")).loadPlugins(named);
  const keys = keysOf({ plugins });
  const flags = set.length > 0 ? layerOfFlags(set, keys) : undefined;
  const ruleFiles = layers.flatMap(({ path }) => path ?? []).reverse();
  const rules: Rules = { language, settings: {}, files: ruleFiles, warnings: [] };
  if (plugins) rules.plugins = plugins;

  const origins = new Map<string, RuleLayer>();
  const checked: Rules["layers"] = [];
  for (const layer of flags ? [...layers, flags] : layers) {
    const { settings, unknownKeys } = await validate(layer.values, layer.place, keys);
    if ((strict || layer === flags) && unknownKeys.length > 0) throw new UsageError(unknownKeys.join("\n"));
    rules.warnings.push(...unknownKeys);
    delete settings.extends;
    // A file's examples were written for its own values.
    if (layer !== flags) delete rules.settings.examples;
    Object.assign(rules.settings, settings);
    for (const key of Object.keys(settings)) origins.set(key, layer);
    checked.push({ path: layer.path, settings });
  }
  if (checked.length > 1) rules.layers = checked;

  const place = (key: string) => origins.get(key)!.place(key);
  await checkPatterns(rules.settings, place, keys);
  rules.warnings.push(...patternWarnings(rules.settings, place));
  if (!options.settingsOnly) await addNamedFiles(files, rules, origins, options);
  return rules;
}

/** Adds the word lists and the dictionary. A key's path starts at the file that sets it, which `origins` has. */
async function addNamedFiles(
  files: RuleFiles,
  rules: Rules,
  origins: Map<string, RuleLayer>,
  { dictionary: flag }: LoadOptions,
): Promise<void> {
  const { language, settings } = rules;
  const ruleFiles = [...rules.files];
  const folderOfKey = (key: string) => folderOf(files, origins.get(key)!);
  const blocklists = await findWordLists(files, language, ruleFiles);
  const disallowed = await wordsOf(files, rules, blocklists, settings.disallowed_words);
  if (disallowed.size > 0) rules.disallowedWords = disallowed.table;
  if (settings.allowed_words || settings.always_allowed_words) {
    const lists = settings.allowed_words
      ? [files.paths.resolve(folderOfKey("allowed_words"), settings.allowed_words)]
      : [];
    rules.allowedWords = (await wordsOf(files, rules, lists, settings.always_allowed_words)).table;
  }
  const name = flag ?? settings.dictionary;
  if (name) {
    const [folder, place] = flag
      ? [".", "--dictionary"]
      : [folderOfKey("dictionary"), origins.get("dictionary")!.place("dictionary")];
    await addDictionary(files, rules, { name, folder, ruleFile: ruleFiles[0] }, place);
  }
  const unused = ruleFiles[0] && (await findUnusedWordList(files, language, ruleFiles[0]));
  if (unused) {
    rules.warnings.push(
      `${unused} is not read without a rule file beside it. Make rules/${language}.toml, with the line: extends = "shipped"`,
    );
  }
}

/** The files that a language's rules consist of, the rule file first. Only rule files are read. */
export async function listRulePaths(
  files: RuleFiles,
  language: string,
  source?: string | RuleSettings,
  set: string[] = [],
): Promise<string[]> {
  const found: (string | undefined)[] = [];

  async function addNamedBy(layer: RuleLayer, ruleFile: string | undefined): Promise<void> {
    const folder = folderOf(files, layer);
    const [list, name] = [valueInFile(layer, "allowed_words"), valueInFile(layer, "dictionary")];
    if (name && typeof name === "string")
      found.push(...(await findDictionary(files, language, { name, folder, ruleFile })));
    if (list && typeof list === "string") found.push(files.paths.resolve(folder, list));
  }

  try {
    const path = typeof source === "object" ? undefined : await findRuleFile(files, language, source);
    found.push(path, path && (await findWordList(files, language, path)));
    found.push(await findLexicon(files, language, path), await findLexicon(files, language, undefined));
    // Without a rule file the rules are drafted, and a draft takes the dictionary that it finds.
    const top = await topLayer(files, source ?? { dictionary: AUTOMATIC }, path);
    for await (const layer of withBases(files, language, top)) {
      found.push(layer.path, layer.path && (await findWordList(files, language, layer.path)));
      await addNamedBy(layer, path);
    }
    await addNamedBy(layerOfFlags(set, keysOf({})), path);
  } catch {
    // Reading the rules will name the fault.
  }
  return [...new Set(found)].filter((path) => path !== undefined);
}
