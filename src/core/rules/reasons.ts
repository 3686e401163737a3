import type { Reason } from "./checks/check.js";
import { CHECKS } from "./checks/index.js";
import type { Rules } from "./rules.js";
import { keysOf } from "./settings.js";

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

/** Fewer sentences say little about a rule. */
const LEAST_SENTENCES = 5;
const MOST = 0.5;
/** Prose has many long sentences, so this rule drops most of any book. */
const MOST_BY_RULE: Record<string, number> = { max_word_count: 0.9, max_seconds: 0.9, max_characters: 0.9 };

/** A line for the summary if one rule dropped most of the sentences, with what to change. */
export function dominantRuleHint(
  stats: {
    sentences: number;
    rejected: Record<string, number>;
  },
  rules: WithPlugins = {},
): string | undefined {
  const { sentences, rejected } = stats;
  const found = Object.entries(rejected).find(
    ([rule, count]) => count > sentences * (MOST_BY_RULE[rule] ?? MOST),
  );
  if (!found || sentences < LEAST_SENTENCES) return undefined;
  const [rule, count] = found;
  const { title, about, cure } = reasonFor(rule, rules);
  const advice = cure ?? (rule in keysOf(rules) ? `To keep them, change ${rule} in your rule file.` : about);
  return `One rule dropped ${Math.floor((100 * count) / sentences)}% of the sentences: ${rule} (${title}). ${advice}`;
}
