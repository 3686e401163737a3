import { withoutArticleRules } from "../../core/rules/checks/articles.js";
import { createJudge, type Failure } from "../../core/rules/judge.js";
import { createRewriter } from "../../core/rules/rewrite.js";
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

export interface ExplainOptions extends Pick<LoadOptions, "dictionary" | "lexicon"> {
  /** Judge as `extractLines` does, without the rules for articles only. */
  lines?: boolean;
}

/** Gives verdicts on single sentences, without splitting them. */
export async function createExplainer(
  language: string,
  source?: RulesOption,
  options: ExplainOptions = {},
): Promise<Explainer> {
  const rules = await loadRules(language, source, options);
  const rewrite = createRewriter(rules.settings, rules.language);
  const judge = await createJudge(options.lines ? withoutArticleRules(rules) : rules);
  function explain(sentence: string): Verdict {
    const text = rewrite(sentence);
    const failures = judge.failures(text).map(({ rule, match }) => ({ rule, match }));
    return { text, ok: failures.length === 0, failures };
  }
  return Object.assign(explain, { dispose: judge.dispose });
}
