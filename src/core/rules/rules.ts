import type { LoadedPlugin } from "../plugins.js";
import type { RuleData } from "./checks/check.js";
import type { RuleSettings } from "./settings.js";

/** A language's rules with all that they refer to: plain data that can be sent to a thread. */
export interface Rules extends RuleData {
  settings: RuleSettings & { learnt_abbreviations?: string[] };
  /** Their keys are among the settings, and their checks follow ours. Never an empty list. */
  plugins?: LoadedPlugin[];
  /** With `extends` or `--set`: what each file or other source gave, from the one that all others change. */
  layers?: { path?: string; settings: RuleSettings }[];
  /** They were drafted from the input, for want of a rule file. */
  drafted?: boolean;
  /** Their lexicon was learnt because their key `learn` says so, and no option did. */
  learntByDefault?: boolean;
  /** The threshold that gave `rareWords`. */
  minWordFrequency?: number | "auto";
  /** The files that were read, the rule file first. */
  files: string[];
  /** Those of them that are word lists. */
  lists?: { path: string; entries: number }[];
  warnings: string[];
}
