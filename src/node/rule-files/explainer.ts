import { checkOptions } from "../../core/base/options.js";
import { createPipeline } from "../../core/pipeline/index.js";
import type { Failure } from "../../core/rules/judge.js";
import { type LoadOptions, loadRules, type RulesOption } from "./load.js";

export interface Verdict {
  /** The sentence after replacements. */
  text: string;
  ok: boolean;
  failures: Failure[];
}

export interface Explainer {
  (sentence: string): Verdict;
  /** Frees the rules' dictionary now, and not only when the explainer is collected. */
  dispose(): void;
}

export interface ExplainOptions extends Pick<LoadOptions, "dictionary" | "lexicon" | "plugins" | "spellOut"> {
  /** Judge as `extractLines` does, without the rules for articles only. */
  lines?: boolean;
}

/** Gives verdicts on single sentences, without splitting them. */
export async function createExplainer(
  language: string,
  source?: RulesOption,
  options: ExplainOptions = {},
): Promise<Explainer> {
  checkOptions(options);
  checkOptions({ language, rules: source }, "language");
  const rules = await loadRules(language, source, options);
  const { explain, dispose } = await createPipeline({ language, rules, lines: options.lines });
  function verdictOn(sentence: string): Verdict {
    const { text, ok, failures } = explain(sentence);
    return { text, ok, failures: failures.map(({ rule, match }) => ({ rule, match })) };
  }
  return Object.assign(verdictOn, { dispose });
}
