import { CAP, GivenSentences } from "../cap.js";
import { type Inputs, requireWhole } from "../run/inputs.js";
import { digestOfKeys } from "../../core/base/key-set.js";
import type { Rules } from "../../core/rules/rules.js";
import { keysOf, type RuleSettings } from "../../core/rules/settings.js";
import { firstSightings, Forecast } from "../extract/forecast.js";
import { Tally } from "../report/tally.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import type { ArticleDiff, Change, DiffConfig } from "./diff-step.js";

const DEFAULT_EXAMPLES = 5;
/** More are kept than shown, as the cap may rule some out. */
const SPARE_EXAMPLES = 4;
const CAUSES_SHOWN = 8;

export interface DiffSide {
  /** The files that were read. */
  files: string[];
  /** Sentences that an extraction may choose from. */
  passing: number;
  /** Those that it takes: capped, and without repeats. */
  emitted: number;
}

export interface RuleChange {
  /** The rule that keeps these sentences out on the other side, or `rewritten_or_split`. */
  rule: string;
  count: number;
  /** The characters, words or patterns that keep most of them out. */
  causes: { text: string; count: number }[];
  examples: { text: string; title?: string }[];
}

export interface RuleDiff {
  version: 1;
  language: string;
  articles: number;
  /** Damaged records. */
  skipped: number;
  /** The keys whose values differ. */
  changedKeys: string[];
  before: DiffSide;
  after: DiffSide;
  gained: RuleChange[];
  lost: RuleChange[];
}

interface Group extends Pick<Change, "side" | "rule"> {
  count: number;
  causes: Tally;
  examples: (Ranked & { text: string; title?: string; keys: number[] })[];
}

/** The order of a table's entries is no change. */
const textOf = (value: unknown) =>
  JSON.stringify(
    typeof value === "object" && value && !Array.isArray(value) ? Object.entries(value).sort() : value,
  );

function changedKeys(before: Rules, after: Rules): string[] {
  const valueOf = (rules: Rules, key: keyof RuleSettings) => {
    if (key === "disallowed_words") return digestOfKeys(rules.disallowedWords);
    return (
      (key === "allowed_words" && rules.settings[key] && digestOfKeys(rules.allowedWords)) ||
      rules.settings[key]
    );
  };
  const keys = Object.keys(keysOf(after)) as (keyof RuleSettings)[];
  return keys.filter(
    (key) => key !== "examples" && textOf(valueOf(before, key)) !== textOf(valueOf(after, key)),
  );
}

/** The smallest groups choose their examples first, and no article shows more than the cap in all. */
function withExamples(
  groups: Group[],
  most: number,
  given: GivenSentences,
): Pick<RuleDiff, "gained" | "lost"> {
  const sides = { gained: [] as RuleChange[], lost: [] as RuleChange[] };
  groups.sort((a, b) => a.count - b.count || (a.rule < b.rule ? 1 : -1));
  for (const { side, rule, count, causes: tally, examples: kept } of groups) {
    const examples: RuleChange["examples"] = [];
    for (const { text, title, keys } of kept)
      if (examples.length < most && given.give(keys, text)) examples.push({ text, title });
    const causes = tally.top(CAUSES_SHOWN).map(([text, times]) => ({ text, count: times }));
    sides[side].unshift({ rule, count, causes, examples });
  }
  return sides;
}

/** The sentences that a change of rules gains and loses on these inputs, by rule. `given` is what is published beside them. */
export async function compareRules(
  inputs: Inputs,
  config: DiffConfig,
  examples = DEFAULT_EXAMPLES,
  given?: GivenSentences,
): Promise<RuleDiff> {
  requireWhole("examples", examples, 0);
  const { before, after } = config;
  const { language } = after;
  const forecasts = {
    before: new Forecast(CAP, before.settings.distinct),
    after: new Forecast(CAP, after.settings.distinct),
  };
  const passing = { before: 0, after: 0 };
  const groups = new Map<string, Group>();
  const isFirstSighting = firstSightings();
  let [articles, skipped] = [0, 0];
  for await (const batch of inputs.run<ArticleDiff[]>({ step: "diff", config })) {
    skipped += batch.skipped;
    for (const article of batch.result ?? []) {
      articles++;
      const { keys } = article.after;
      const mayShow = isFirstSighting(keys);
      for (const side of ["before", "after"] as const) {
        forecasts[side].add(article[side]);
        passing[side] += article[side].sentences.length;
      }
      for (const { side, rule, cause, text, rank } of article.changes) {
        const name = `${side} ${rule}`;
        const group = groups.get(name) ?? { side, rule, count: 0, causes: new Tally(), examples: [] };
        groups.set(name, group);
        group.count++;
        if (cause !== undefined) group.causes.add(cause);
        const example = { rank, text, title: article.title, keys };
        if (mayShow && (!given || given.hasRoomFor(keys, text)))
          keepLowest(group.examples, examples * SPARE_EXAMPLES, example);
      }
    }
  }
  const sideOf = (side: "before" | "after") => ({
    files: config[side].files,
    passing: passing[side],
    emitted: forecasts[side].sentences,
  });
  return {
    ...{ version: 1, language, articles, skipped, changedKeys: changedKeys(before, after) },
    ...{
      before: sideOf("before"),
      after: sideOf("after"),
      ...withExamples([...groups.values()], examples, given ?? new GivenSentences()),
    },
  };
}
