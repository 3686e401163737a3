import { readFileSync } from "node:fs";
import { fileError } from "../../core/errors.js";
import type { Rules } from "../../core/rules/rules.js";
import { decidingSettings, digest } from "../../core/rules/digest.js";
import { isShipped } from "./package-data.js";

/** On a worker the rules' files are elsewhere, so they bring their `ownRulesDigest` along. */
export type TracedRules = Rules & { ownDigest?: string };

/** What `ownRulesDigest` gives for rules that are all the package's. */
export const NO_OWN_RULES = "none";

function contentDigest(path: string): string {
  try {
    return digest(readFileSync(path));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Of what the user supplied, as it was written: no later release reads it into another digest. */
export function ownRulesDigest(rules: TracedRules): string {
  if (rules.ownDigest) return rules.ownDigest;
  const [ruleFile, ...lists] = rules.files;
  const isPackages = rules.drafted || (ruleFile !== undefined && isShipped(ruleFile));
  // What a lexicon adds to the settings counts with its file.
  const settings = isPackages ? [] : decidingSettings(rules).filter(([key]) => !key.startsWith("learnt_"));
  const contents = lists.filter((path) => !isShipped(path)).map(contentDigest);
  return settings.length + contents.length === 0 ? NO_OWN_RULES : digest(settings, contents.sort());
}
