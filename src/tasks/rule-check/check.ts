import { UsageError } from "../../core/errors.js";
import { createExplainer, type Verdict } from "../../node/rule-files/explainer.js";
import { loadRules } from "../../node/rule-files/load.js";
import { findRuleFile, listRuleFiles, noRulesError } from "../../node/rule-files/locate.js";
import { readRuleFile } from "../../node/rule-files/toml.js";
import { languageOf } from "../../core/languages/index.js";
import { buildProfile } from "../../core/segment/profile.js";
import { warningsFor } from "./warnings.js";

export interface RuleCheck {
  language: string;
  path: string;
  /** How many example sentences were tried. */
  examples: number;
  errors: string[];
  warnings: string[];
}

const reasonsOf = ({ failures, text }: Verdict) =>
  failures
    .map(({ rule, match }) => (match === text ? rule : `${rule} (${JSON.stringify(match)})`))
    .join(", ");

/** What is wrong with the verdict on an example, if anything. */
function faultOf(verdict: Verdict, wanted: "accept" | "reject", rule?: string): string | undefined {
  if (wanted === "accept")
    return verdict.ok ? undefined : `should be accepted, but fails ${reasonsOf(verdict)}`;
  if (verdict.ok) return "should be rejected, but passes every rule";
  if (!rule || verdict.failures.some((failure) => failure.rule === rule)) return undefined;
  return `should be rejected by ${rule}, but fails only ${reasonsOf(verdict)}`;
}

async function checkFile(language: string, path: string, plugins?: string[]): Promise<RuleCheck> {
  const result: RuleCheck = { language, path, examples: 0, errors: [], warnings: [] };
  let rules;
  try {
    rules = await loadRules(language, path, { strict: true, lexicon: false, plugins });
  } catch (error) {
    if (error instanceof UsageError) return { ...result, errors: [error.message] };
    throw error;
  }
  const { place } = await readRuleFile(path);
  const facts = languageOf(language);
  const doubts = warningsFor(rules.settings, buildProfile(facts, rules.settings), facts);
  result.warnings = [...rules.warnings, ...doubts.map(({ key, message }) => `${place(key)}: ${message}`)];

  const explain = await createExplainer(language, rules);
  for (const example of rules.settings.examples ?? []) {
    for (const wanted of ["accept", "reject"] as const) {
      for (const sentence of [example[wanted] ?? []].flat()) {
        result.examples++;
        const fault = faultOf(explain(sentence), wanted, example.rule);
        if (fault) result.errors.push(`${path}: the example ${JSON.stringify(sentence)} ${fault}.`);
      }
    }
  }
  explain.dispose();
  return result;
}

/** Loads rule files strictly, tries their examples and looks for slips. Without a language, all that are found. */
export async function checkRules({
  language,
  rules,
  plugins,
}: { language?: string; rules?: string; plugins?: string[] } = {}): Promise<RuleCheck[]> {
  if (language !== undefined) {
    const path = await findRuleFile(language, rules);
    if (!path) throw await noRulesError(language, rules);
    return [await checkFile(language, path, plugins)];
  }
  const files = await listRuleFiles(rules);
  if (files.length === 0)
    throw new UsageError(`${rules}: this folder holds no .toml file. Check the path after --rules.`);
  const checks: RuleCheck[] = [];
  // A draft may be called "en copy.toml" or "en.new.toml".
  for (const file of files)
    checks.push(await checkFile(/^[\w-]+/.exec(file.language)?.[0] ?? "und", file.path, plugins));
  return checks;
}
