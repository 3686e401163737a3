import type { Reason } from "./checks/check.js";
import { CHECKS } from "./checks/index.js";

const REASONS = new Map(CHECKS.flatMap(({ reasons }) => Object.entries(reasons)));

/** A failure's `rule` in plain words. */
export const reasonFor = (rule: string): Reason =>
  REASONS.get(rule) ?? { title: rule, about: "See this key in the rule file." };
