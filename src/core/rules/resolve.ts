import { UsageError } from "../errors.js";
import type { Rules } from "./rules.js";
import type { RuleSettings } from "./settings.js";

/** Rules to judge by, from rules that are loaded already or from the keys of a rule file. */
export async function resolveRules(language: string, rules?: RuleSettings | Rules): Promise<Rules> {
  if (!rules) throw new UsageError("Give the rules: an object with the keys of a rule file.");
  return Promise.resolve(
    "settings" in rules ? rules : { language, settings: rules, files: [], warnings: [] },
  );
}
