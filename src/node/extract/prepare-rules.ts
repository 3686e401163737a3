import { UsageError } from "../../core/errors.js";
import { type ExtractOptions, rulesOfRun } from "./extract.js";
import { withInputs } from "../input/inputs.js";
import type { Rules } from "../../core/rules/rules.js";

/** What can be found out from the inputs before an extraction. */
export interface RulePasses {
  /** Learn the language from the inputs first. Without a rule file, the rules are drafted too. Nothing is stored. */
  learn?: boolean;
  /** @internal Count the inputs' words first, and keep out those seen fewer times. */
  minWordFrequency?: number | "auto";
  /** @internal Where the sentences go. It is passed over in an input folder. */
  output?: string;
  /** @internal A pass over the inputs begins; without a name, the extraction itself. */
  onPass?: (name?: string) => void;
  /** @internal */
  onLearnt?: (rules: Rules) => void;
}

type Options = ExtractOptions & RulePasses;

async function learntRules(options: Options): Promise<Rules> {
  if (options.lexicon)
    throw new UsageError("--learn makes a lexicon of its own. Leave out --lexicon, or --learn.");
  options.onPass?.("learning");
  const rules = await (await import("../learning/learn.js")).learnRules(options);
  options.onLearnt?.(rules);
  return rules;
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
  const loaded = options.learn ? await learntRules(options) : await rulesOfRun(options);
  const rules = await rulesWithoutRareWords(loaded, options);
  options.onPass?.();
  return rules;
}
