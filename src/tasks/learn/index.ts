import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { encodeLexicon } from "../../core/lexicon/file.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import { addLexicon, defaultLexiconPath } from "../../node/rule-files/lexicon.js";
import { loadRules, type RulesOption } from "../../node/rule-files/load.js";
import { findRuleFile } from "../../node/rule-files/locate.js";
import type { Rules } from "../../core/rules/rules.js";
import { buildLexicon } from "./build.js";
import { observe, type ObserveOptions } from "./observe.js";
import { checkLexiconTarget } from "./target.js";

export { TooLittleText } from "./observe.js";

/** More would not change a draft. */
const SENTENCES_FOR_A_DRAFT = 20_000;

export interface LearnOptions extends ObserveOptions {
  language: string;
  /** They say how the text is read and rewritten. A language without a rule file gets the defaults. */
  rules?: RulesOption;
  /** A Hunspell dictionary for the rules, as `--dictionary` names it. */
  dictionary?: string;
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

async function hasRules({ language, rules }: LearnOptions): Promise<boolean> {
  return typeof rules === "object" || (await findRuleFile(language, rules)) !== undefined;
}

async function study(options: LearnOptions) {
  const { language, dictionary } = options;
  const rules = await loadRules(language, options.rules, { optional: true, lexicon: false, dictionary });
  const observed = await observe(rules, options);
  const { sentences, skipped } = observed;
  return { rules, sentences, skipped, lexicon: buildLexicon(rules.language, observed) };
}

async function draftFrom(sentences: string[], options: LearnOptions): Promise<Rules> {
  const { language, dictionary, onNotice, signal } = options;
  const { draftRules } = await import("../draft/index.js");
  const articles = sentences.slice(0, SENTENCES_FOR_A_DRAFT).map((text) => ({ text }));
  const { settings } = await draftRules({ language, inputs: [articles], threads: 1, onNotice, signal });
  return { ...(await loadRules(language, settings, { lexicon: false, dictionary })), drafted: true };
}

/** Learns a language from the inputs, and stores nothing. */
export async function learnLexicon(options: LearnOptions): Promise<Lexicon> {
  return (await study(options)).lexicon;
}

/** For `--learn`: the language's rules, drafted if it has none, with a lexicon of the inputs. */
export async function learnRules(options: LearnOptions): Promise<Rules> {
  // The extraction meets the same files and damaged records, and reports them. Its seed is for its pick.
  const quietly = { ...options, onNotice: undefined, onInfo: undefined, seed: undefined };
  const { rules, sentences, lexicon } = await study(quietly);
  return addLexicon((await hasRules(options)) ? rules : await draftFrom(sentences, options), lexicon);
}

/** Learns a language from the inputs, and writes the lexicon to `output`: by default, where runs look for it. */
export async function learn(options: LearnOptions): Promise<StoredLexicon> {
  const { language, force, output: path = defaultLexiconPath(language) } = options;
  await loadRules(language, {}, { lexicon: false }); // Refuses what is no language code.
  await checkLexiconTarget(path, force);
  const { lexicon, skipped } = await study({ ...options, output: path });
  // Learning may have taken minutes.
  await checkLexiconTarget(path, force);
  await writeFileAtomic(path, encodeLexicon(lexicon));
  return { path, lexicon, hasRules: await hasRules(options), skipped };
}
