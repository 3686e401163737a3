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

/** The keys that are not the package's: those of a shipped file and of a draft are. */
function ownSettings({ layers, files: [path], settings, drafted }: Rules): Rules["settings"] {
  const own = (layers ?? [{ path, settings }])
    .slice(drafted ? 1 : 0)
    .filter((layer) => layer.path === undefined || !isShipped(layer.path));
  return Object.assign({}, ...own.map((layer) => layer.settings)) as Rules["settings"];
}

/** Of what the user supplied, as it was written: no later release reads it into another digest. */
export function ownRulesDigest(rules: TracedRules): string {
  if (rules.ownDigest) return rules.ownDigest;
  // What a lexicon adds to the settings counts with its file.
  const settings = decidingSettings({ settings: ownSettings(rules) }).filter(
    ([key]) => !key.startsWith("learnt_"),
  );
  const ruleFiles = rules.layers?.map(({ path }) => path) ?? rules.files.slice(0, 1);
  const contents = rules.files
    .filter((path) => !ruleFiles.includes(path) && !isShipped(path))
    .map(contentDigest);
  return settings.length + contents.length === 0 ? NO_OWN_RULES : digest(settings, contents.sort());
}
