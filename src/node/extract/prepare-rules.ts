import type { TemplateOptions } from "../templates/open.js";
import { loadRules, type RulesOption } from "../rule-files/load.js";
import { type ReadOptions, withInputs } from "../input/inputs.js";
import { UsageError } from "../../core/errors.js";
import type { Rules } from "../../core/rules/rules.js";

/** The rules, and what is found out from the inputs before an extraction. */
export interface RulesOfRunOptions extends ReadOptions, TemplateOptions {
  language: string;
  rules?: RulesOption;
  /** The path of what `learn` wrote. Default: `lexicons/LANG.lexicon` beside the rules, if it is there; `false`: none. */
  lexicon?: string | false;
  /** A Hunspell dictionary in place of the rules' own: the path of a .dic, .oxt or .xpi file, or an npm package. */
  dictionary?: string;
  /** @internal What `--set` says. The library says it with `extends`. */
  set?: string[];
  /** Learn the language from the inputs first. Without a rule file, the rules are drafted too. Nothing is stored. */
  learn?: boolean;
  /** Count the inputs' words first, and keep out those seen fewer times. */
  minWordFrequency?: number | "auto";
  /** @internal A pass over the inputs begins; without a name, the extraction itself. */
  onPass?: (name?: string) => void;
  /** @internal The rules are read, or learnt. */
  onRules?: (rules: Rules, areLearnt: boolean) => void;
}

/** `output` is passed over in an input folder. */
type Options = RulesOfRunOptions & { output?: string };

async function storedRules({ language, rules, lexicon, dictionary, set, plugins }: Options): Promise<Rules> {
  return loadRules(language, rules, { lexicon, dictionary, set, plugins });
}

async function learntRules(options: Options): Promise<Rules> {
  if (options.lexicon)
    throw new UsageError("--learn makes a lexicon of its own. Leave out --lexicon, or --learn.");
  options.onPass?.("learning");
  return (await import("../learning/learn.js")).learnRules(options);
}

async function rulesWithoutRareWords(rules: Rules, options: Options): Promise<Rules> {
  const { minWordFrequency } = options;
  if (minWordFrequency === undefined) return rules;
  options.onPass?.("counting words");
  const { withoutRareWords } = await import("../../tasks/blocklist/rare-words.js");
  const templates = await (await import("../templates/open.js")).openTemplatesQuietly(options);
  return withInputs({ ...options, onNotice: undefined }, (inputs) =>
    withoutRareWords(inputs, minWordFrequency, { ...options, rules, templates }),
  );
}

/** The rules of a run, with what the passes before it add. */
export async function prepareRules(options: Options): Promise<Rules> {
  const loaded = options.learn ? await learntRules(options) : await storedRules(options);
  options.onRules?.(loaded, options.learn === true);
  if (loaded !== options.rules)
    for (const warning of loaded.warnings) options.onNotice?.(`Warning: ${warning}`);
  const rules = await rulesWithoutRareWords(loaded, options);
  options.onPass?.();
  return rules;
}
