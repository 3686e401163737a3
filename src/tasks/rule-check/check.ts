import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import { createPipeline, type Explanation } from "../../core/pipeline/index.js";
import type { RuleFiles } from "../../core/rules/files/files.js";
import { readLayer } from "../../core/rules/files/layers.js";
import { findRuleFile, listRuleFiles, noRulesError } from "../../core/rules/files/locate.js";
import { type LoadOptions, readRules } from "../../core/rules/files/read.js";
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

type CheckOptions = Pick<LoadOptions, "plugins" | "set">;

const reasonsOf = ({ failures, text }: Explanation) =>
  failures
    .map(({ rule, match }) => (match === text ? rule : `${rule} (${JSON.stringify(match)})`))
    .join(", ");

/** What is wrong with the verdict on an example, if anything. */
function faultOf(verdict: Explanation, wanted: "accept" | "reject", rule?: string): string | undefined {
  if (wanted === "accept")
    return verdict.ok ? undefined : `should be accepted, but fails ${reasonsOf(verdict)}`;
  if (verdict.ok) return "should be rejected, but passes every rule";
  if (!rule || verdict.failures.some((failure) => failure.rule === rule)) return undefined;
  return `should be rejected by ${rule}, but fails only ${reasonsOf(verdict)}`;
}

async function checkFile(
  files: RuleFiles,
  language: string,
  path: string,
  options: CheckOptions,
): Promise<RuleCheck> {
  const result: RuleCheck = { language, path, examples: 0, errors: [], warnings: [] };
  let rules;
  try {
    rules = await readRules(files, language, path, { ...options, strict: true, lexicon: false });
  } catch (error) {
    if (error instanceof UsageError) return { ...result, errors: [error.message] };
    throw error;
  }
  const { place } = await readLayer(files, path);
  const facts = languageOf(language);
  const doubts = warningsFor(rules.settings, buildProfile(facts, rules.settings), facts);
  result.warnings = [...rules.warnings, ...doubts.map(({ key, message }) => `${place(key)}: ${message}`)];

  const { explain, dispose } = await createPipeline({ language, rules });
  for (const example of rules.settings.examples ?? []) {
    for (const wanted of ["accept", "reject"] as const) {
      for (const sentence of [example[wanted] ?? []].flat()) {
        result.examples++;
        const fault = faultOf(explain(sentence), wanted, example.rule);
        if (fault) result.errors.push(`${path}: the example ${JSON.stringify(sentence)} ${fault}.`);
      }
    }
  }
  dispose();
  return result;
}

/** Loads rule files strictly, tries their examples and looks for slips. Without a language, all that are found. */
export async function checkRules(
  files: RuleFiles,
  { language, rules, ...options }: { language?: string; rules?: string } & CheckOptions = {},
): Promise<RuleCheck[]> {
  if (language !== undefined) {
    const path = await findRuleFile(files, language, rules);
    if (!path) throw await noRulesError(files, language, rules);
    return [await checkFile(files, language, path, options)];
  }
  const found = await listRuleFiles(files, rules);
  if (found.length === 0)
    throw new UsageError(`${rules}: this folder holds no .toml file. Check the path after --rules.`);
  const checks: RuleCheck[] = [];
  // A draft may be called "en copy.toml" or "en.new.toml".
  for (const file of found)
    checks.push(await checkFile(files, /^[\w-]+/.exec(file.language)?.[0] ?? "und", file.path, options));
  return checks;
}
