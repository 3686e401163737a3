import { checkOptions } from "../../core/base/options.js";
import { defaultLexiconPath } from "../../core/rules/files/lexicon.js";
import { findRuleFile } from "../../core/rules/files/locate.js";
import { existsSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../../core/errors.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import { learnLexicon } from "../../tasks/learn/index.js";
import { openRun } from "../extract/prepare-rules.js";
import type { ReadOptions } from "../input/inputs.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { DISK, loadRules, type RulesOption } from "../rule-files/load.js";

export interface LearnOptions extends ReadOptions {
  language: string;
  /** They say how the text is read and rewritten. For a language without a rule file they are drafted. */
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

/** The text is read as a run would read it: by the language's rules, or by a draft with its replacements. */
async function lexiconOf(options: LearnOptions) {
  const { language, rules: source, output } = options;
  const isMissing = typeof source === "string" && !(await findRuleFile(DISK, language, source));
  const unlearnt = {
    ...options,
    rules: isMissing ? undefined : source,
    learn: false,
    lexicon: false as const,
  };
  const { inputs, ...read } = await openRun("any", unlearnt, output);
  return learnLexicon(inputs, { ...options, ...read }).finally(inputs.close);
}

/** Learns a language from the inputs, and writes the lexicon to `output`: by default, where runs look for it. */
export async function learn(options: LearnOptions): Promise<StoredLexicon> {
  checkOptions(options, "language");
  const { language, force, output: path = defaultLexiconPath(language) } = options;
  await loadRules(language, {}, { lexicon: false }); // Refuses what is no language code.
  await checkLexiconTarget(path, force);
  const { lexicon, skipped } = await lexiconOf({ ...options, output: path });
  // Learning may have taken minutes.
  await checkLexiconTarget(path, force);
  const { encodeLexicon } = await import("../../core/lexicon/file.js");
  await writeFileAtomic(path, encodeLexicon(lexicon));
  return { path, lexicon, skipped };
}
