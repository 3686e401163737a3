import type { Reason } from "./checks/check.js";
import { CHECKS } from "./checks/index.js";
import type { Rules } from "./rules.js";

const REASONS = new Map(CHECKS.flatMap(({ reasons }) => Object.entries(reasons)));

/** Rules, as far as their reasons go. */
export type WithPlugins = { plugins?: Pick<NonNullable<Rules["plugins"]>[number], "keys" | "reasons">[] };

/** A failure's `rule` in plain words. */
export const reasonFor = (rule: string, { plugins }: WithPlugins = {}): Reason =>
  REASONS.get(rule) ??
  plugins?.find(({ reasons }) => Object.hasOwn(reasons, rule))?.reasons[rule] ?? {
    title: rule,
    about: "See this key in the rule file.",
  };
