import { checkOptions } from "../../core/base/options.js";
import { loadRules, type LoadOptions, type RulesOption } from "./load.js";
import { createSegmenter, type Segmenter } from "../../core/segment/index.js";

/** A language's segmenter, with what its rule file and its lexicon set. Any language code works. */
export async function createSplitter(
  language: string,
  rules?: RulesOption,
  options: Pick<LoadOptions, "lexicon" | "set" | "plugins"> = {},
): Promise<Segmenter> {
  checkOptions(options);
  checkOptions({ language, rules }, "language");
  const { lexicon, set, plugins } = options;
  const { settings } = await loadRules(language, rules, {
    optional: true,
    settingsOnly: true,
    lexicon,
    set,
    plugins,
  });
  return createSegmenter(language, settings);
}
