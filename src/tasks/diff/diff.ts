import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { CAP } from "../../node/extract/extract.js";
import { requireWhole } from "../run/inputs.js";
import type { ReadOptions } from "../run/options.js";
import { processArticles } from "../run/process.js";
import { digestOfKeys } from "../../core/base/key-set.js";
import type { Rules } from "../../core/rules/rules.js";
import { loadRules, type RulesOption } from "../../node/rule-files/load.js";
import { KEYS, type RuleSettings } from "../../core/rules/settings.js";
import { firstSightings, Forecast } from "../extract/forecast.js";
import { Tally } from "../report/tally.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import type { ArticleDiff, Change, DiffConfig } from "./diff-step.js";

const DEFAULT_EXAMPLES = 5;
/** More are kept than shown, as the cap may rule some out. */
const SPARE_EXAMPLES = 4;
const CAUSES_SHOWN = 8;

export interface DiffOptions extends ReadOptions {
  /** Default: from the files' names. */
  language?: string;
  /** A folder that lacks the language stands for the default rules: the language is new. `shipped` is the package's. */
  before: RulesOption;
  after: RulesOption;
  /** For each rule. Default: 5. */
  examples?: number;
}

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
  examples: (Ranked & { text: string; title?: string; article?: number })[];
}

/** `old/de.toml` and `de-new.toml` name German; `old.toml` names nothing. */
function languageIn(sources: RulesOption[]): string | undefined {
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const stems = sources.map(
    (source) => typeof source === "string" && /^([\w-]+)\.toml$/i.exec(basename(source))?.[1],
  );
  if (stems[0] && stems[0] === stems[1]) return stems[0];
  return sources
    .map((source) =>
      typeof source === "string" ? /^(?!new\b)[a-z]{2,3}(?![a-z])/.exec(basename(source))?.[0] : undefined,
    )
    .find((code) => code && names.of(code));
}

function changedKeys(before: Rules, after: Rules): string[] {
  const valueOf = (rules: Rules, key: keyof RuleSettings) => {
    if (key === "disallowed_words") return digestOfKeys(rules.disallowedWords);
    return (
      (key === "allowed_words" && rules.settings[key] && digestOfKeys(rules.allowedWords)) ||
      rules.settings[key]
    );
  };
  const keys = Object.keys(KEYS) as (keyof RuleSettings)[];
  return keys.filter(
    (key) => key !== "examples" && !isDeepStrictEqual(valueOf(before, key), valueOf(after, key)),
  );
}

/** The smallest groups choose their examples first, and no article shows more than the cap in all. */
function withExamples(groups: Group[], most: number): Pick<RuleDiff, "gained" | "lost"> {
  const shown = new Map<number | undefined, number>();
  const sides = { gained: [] as RuleChange[], lost: [] as RuleChange[] };
  groups.sort((a, b) => a.count - b.count || (a.rule < b.rule ? 1 : -1));
  for (const { side, rule, count, causes: tally, examples: kept } of groups) {
    const examples: RuleChange["examples"] = [];
    for (const { text, title, article } of kept) {
      const used = shown.get(article) ?? 0;
      if (used >= CAP || examples.length >= most) continue;
      if (article !== undefined) shown.set(article, used + 1);
      examples.push({ text, title });
    }
    const causes = tally.top(CAUSES_SHOWN).map(([text, times]) => ({ text, count: times }));
    sides[side].unshift({ rule, count, causes, examples });
  }
  return sides;
}

/** The sentences that a change of rules gains and loses on these inputs, by rule. */
export async function diffRules(options: DiffOptions): Promise<RuleDiff> {
  const { examples = DEFAULT_EXAMPLES, wikisource, onNotice } = options;
  requireWhole("examples", examples, 0);
  const named = options.language ?? languageIn([options.after, options.before]);
  const language = named ?? "und";
  const after = await loadRules(language, options.after);
  const before = await loadRules(language, options.before, { optional: true });
  if (!named)
    onNotice?.(
      "Warning: no language is named, so its word list and abbreviations are not used. Add -l, as in: -l en.",
    );
  for (const warning of [...before.warnings, ...after.warnings]) onNotice?.(`Warning: ${warning}`);

  const config: DiffConfig = { before, after, wikisource };
  const job = { module: new URL("./diff-step.js", import.meta.url), config };
  const forecasts = { before: new Forecast(CAP), after: new Forecast(CAP) };
  const passing = { before: 0, after: 0 };
  const groups = new Map<string, Group>();
  const isFirstSighting = firstSightings();
  let [articles, skipped] = [0, 0];
  for await (const batch of processArticles<ArticleDiff[]>(job, "any", options)) {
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
        const example = { rank, text, title: article.title, article: keys[0] };
        if (mayShow) keepLowest(group.examples, examples * SPARE_EXAMPLES, example);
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
    ...{ before: sideOf("before"), after: sideOf("after"), ...withExamples([...groups.values()], examples) },
  };
}
