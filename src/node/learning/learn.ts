import { defaultLexiconPath, withLexicon } from "../../core/rules/files/lexicon.js";
import { findRuleFile } from "../../core/rules/files/locate.js";
import { parseRuleText } from "../../core/rules/files/toml.js";
import { existsSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../../core/errors.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import type { Rules } from "../../core/rules/rules.js";
import { learnLexicon } from "../../tasks/learn/index.js";
import { type ReadOptions, withInputs } from "../input/inputs.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { DISK, loadRules, type RulesOption } from "../rule-files/load.js";
import { openTemplatesQuietly } from "../templates/open.js";

/** More would not change a draft. */
const SENTENCES_FOR_A_DRAFT = 20_000;

export interface LearnOptions extends ReadOptions {
  language: string;
  /** They say how the text is read and rewritten. A language without a rule file gets the defaults. */
  rules?: RulesOption;
  /** A Hunspell dictionary for the rules, as `--dictionary` names it. */
  dictionary?: string;
  /** @internal What `--set` says. */
  set?: string[];
  /** Chooses the share of a huge input. Default: 0. */
  seed?: number;
  /** The file to write. Default: `rules/lexicons/LANG.lexicon`. */
  output?: string;
  /** Replace the output, if it exists. */
  force?: boolean;
}

export interface StoredLexicon {
  path: string;
  lexicon: Lexicon;
  /** Without a rule file, no run can use the lexicon yet. */
  hasRules: boolean;
  /** Damaged records. */
  skipped: number;
}

const PACKAGE = fileURLToPath(new URL("../../../", import.meta.url));
/** A checkout of the project is the user's own to write in. */
const IS_INSTALLED = PACKAGE.split(sep).includes("node_modules");

async function nearestRealPath(path: string): Promise<string> {
  return existsSync(path) || dirname(path) === path ? realpath(path) : nearestRealPath(dirname(path));
}

/** Refuses a place where a lexicon would be lost, or would destroy something. */
async function checkLexiconTarget(path: string, force = false): Promise<void> {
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

async function hasRules({ language, rules }: LearnOptions): Promise<boolean> {
  return typeof rules === "object" || (await findRuleFile(DISK, language, rules)) !== undefined;
}

async function study(options: LearnOptions) {
  const { language, dictionary, set, plugins } = options;
  const rules = await loadRules(language, options.rules, {
    optional: true,
    lexicon: false,
    dictionary,
    set,
    plugins,
  });
  const templates = await openTemplatesQuietly(options);
  return {
    rules,
    ...(await withInputs(options, (inputs) => learnLexicon(inputs, { ...options, rules, templates }))),
  };
}

async function draftFrom(sentences: string[], options: LearnOptions): Promise<Rules> {
  const { language, dictionary, set, plugins, onNotice, signal } = options;
  const { draftRules } = await import("./draft.js");
  const articles = sentences.slice(0, SENTENCES_FOR_A_DRAFT).map((text) => ({ text }));
  const { text } = await draftRules({ language, inputs: [articles], threads: 1, onNotice, signal });
  const settings = parseRuleText(text, "the draft").values;
  return {
    ...(await loadRules(language, settings, { lexicon: false, dictionary, set, plugins })),
    drafted: true,
  };
}

/** For `--learn`: the language's rules, drafted if it has none, with a lexicon of the inputs. */
export async function learnRules(options: LearnOptions): Promise<Rules> {
  // The extraction meets the same files and damaged records, and reports them. Its seed is for its pick.
  const quietly = { ...options, onNotice: undefined, onInfo: undefined, seed: undefined };
  const { rules, sentences, lexicon } = await study(quietly);
  return withLexicon((await hasRules(options)) ? rules : await draftFrom(sentences, options), lexicon);
}

/** Learns a language from the inputs, and writes the lexicon to `output`: by default, where runs look for it. */
export async function learn(options: LearnOptions): Promise<StoredLexicon> {
  const { language, force, output: path = defaultLexiconPath(language) } = options;
  await loadRules(language, {}, { lexicon: false }); // Refuses what is no language code.
  await checkLexiconTarget(path, force);
  const { lexicon, skipped } = await study({ ...options, output: path });
  // Learning may have taken minutes.
  await checkLexiconTarget(path, force);
  const { encodeLexicon } = await import("../../core/lexicon/file.js");
  await writeFileAtomic(path, encodeLexicon(lexicon));
  return { path, lexicon, hasRules: await hasRules(options), skipped };
}
