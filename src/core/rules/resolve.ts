import { SHIPPED_FILES } from "./files/files.js";
import { readRules } from "./files/read.js";
import type { Rules } from "./rules.js";
import type { RuleSettings } from "./settings.js";

/** Rules to judge by: the shipped ones, those that are loaded already, or those of an object with a file's keys. */
export const resolveRules = (language: string, rules?: RuleSettings | Rules) =>
  readRules(SHIPPED_FILES, language, rules);
