import { findWordList } from "../../core/rules/files/locate.js";
import { wordSet } from "../../core/rules/files/read.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Splitting } from "../../tasks/blocklist/count-step.js";
import { countInputs, type WordCounts } from "../../tasks/blocklist/count.js";
import {
  type Blocklist,
  checkListOptions,
  listOf,
  type ListOptions,
  maxFrequencyOf,
} from "../../tasks/blocklist/list.js";
import type { Inputs } from "../../tasks/run/inputs.js";
import { type ReadOptions, withInputs } from "../input/inputs.js";
import { DISK, type LoadOptions, loadRules, type RulesOption } from "../rule-files/load.js";
import { openTemplatesQuietly } from "../templates/open.js";

export interface BlocklistOptions extends ReadOptions, Splitting, ListOptions {
  language: string;
  /** A language without a rule file gets the defaults. */
  rules?: RulesOption;
  /** The file that the list will go to, which is passed over in an input folder. */
  output?: string;
  /** The curve is not needed, unless for `auto`: a small sample may do for it, which is quicker. */
  roughCurve?: boolean;
}

/** A language's rules without its present blocklist, which the new one is to replace. */
export async function rulesForCounting(
  language: string,
  source?: RulesOption,
  plugins?: LoadOptions["plugins"],
): Promise<Rules> {
  const rules = await loadRules(language, source, { optional: true, plugins });
  const list = rules.files[0] && (await findWordList(DISK, language, rules.files[0]));
  const inline = rules.settings.disallowed_words;
  return {
    ...rules,
    files: rules.files.filter((file) => file !== list),
    disallowedWords: inline && wordSet(language, inline),
  };
}

/** Counts for a list or for a part. `describe` sees the inputs before they are read. */
export async function countInputWords(
  options: BlocklistOptions,
  describe?: (inputs: Inputs, rules: Rules) => Promise<void>,
): Promise<WordCounts> {
  checkListOptions(options);
  const { stripByApostrophe, repeats, wikisource } = options;
  const rules = await rulesForCounting(options.language, options.rules, options.plugins);
  const sampled =
    options.roughCurve && !options.shard && maxFrequencyOf(options) !== "auto" ? "rough" : "full";
  return withInputs(options, async (inputs) => {
    await describe?.(inputs, rules);
    const templates = await openTemplatesQuietly(options);
    return countInputs(inputs, {
      rules,
      wikisource,
      templates,
      stripByApostrophe,
      repeats,
      stems: true,
      sampled,
    });
  });
}

/** The rare words of any input, split and lower-cased as the word check does it. */
export async function blocklist(options: BlocklistOptions): Promise<Blocklist> {
  return listOf(await countInputWords(options), options);
}
