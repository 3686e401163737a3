import { loadRules, type LoadOptions, type RulesOption } from "./load.js";
import { createSegmenter, type Segmenter } from "../../core/segment/index.js";

/** A language's segmenter, with what its rule file and its lexicon set. Any language code works. */
export async function createSplitter(
  language: string,
  rules?: RulesOption,
  { lexicon, set, plugins }: Pick<LoadOptions, "lexicon" | "set" | "plugins"> = {},
): Promise<Segmenter> {
  const { settings } = await loadRules(language, rules, {
    optional: true,
    settingsOnly: true,
    lexicon,
    set,
    plugins,
  });
  return createSegmenter(language, settings);
}
