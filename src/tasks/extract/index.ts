// An extraction on any host: `new PickSession(candidatesOfInputs(inputs, settings))`.
import { rulesDigest } from "../../core/rules/digest.js";
import { UsageError } from "../../core/errors.js";
import { ledgerWikiName } from "../../core/languages/wikis.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import { withoutArticleRules } from "../../core/rules/checks/articles.js";
import { createJudge, type Judge } from "../../core/rules/judge.js";
import type { Rules } from "../../core/rules/rules.js";
import { type Inputs, requireWhole } from "../run/inputs.js";
import type { CandidateBatch, CandidateConfig } from "./candidates.js";
import { earlyStopFor } from "./early-stop.js";
import { inputFacts, ruleFacts } from "./facts.js";
import type { ProseSample } from "./prose-sample.js";
import { CAP } from "../cap.js";
import type { CandidateSource, Observer } from "./session.js";

export interface CandidateOptions {
  /** Default: 0. */
  seed?: number;
  /** Default: 3. With more, the result is not for Common Voice. */
  maxPerArticle?: number;
  /** With `false`, every sentence comes out: unchecked, uncapped, repeats kept. */
  check?: boolean;
  /** For `extractLines`: also take whole sentences of direct speech out of their quotes or dashes. Default: as the rules say. */
  speech?: boolean;
  /** Also read Wikisource's scanned pages. */
  wikisource?: boolean;
  /** @internal Candidates then list the sentences that they dropped. */
  listsDropped?: boolean;
  /** @internal */
  observer?: Observer;
  /** @internal The run fills it. */
  proseSample?: ProseSample;
  /** @internal See early-stop.ts. The output is the same, but the figures are less complete. */
  stopEarly?: boolean;
}

export interface CandidateSettings extends CandidateOptions {
  /** Articles are under the cap. Among `lines` (documents, sheets and line files) they are refused. */
  kind: "articles" | "lines";
  rules: Rules;
  templates?: TemplateStore;
  /** Sayable's, for a part or a data card. */
  version?: string;
}

export function checkCandidateOptions({ seed = 0, maxPerArticle }: CandidateOptions): void {
  requireWhole("maxPerArticle", maxPerArticle, 1);
  if (!Number.isSafeInteger(seed)) throw new UsageError(`The seed must be a whole number, not ${seed}.`);
}

/** What the step of each article needs to know. */
export function candidateConfigOf(settings: CandidateSettings): CandidateConfig {
  const { kind, rules, seed = 0, check = true, wikisource, templates } = settings;
  return {
    ...{ seed, wikisource, templates },
    rules: kind === "lines" ? withoutArticleRules(rules) : rules,
    mode: check ? kind : "unchecked",
    speech: (kind === "lines" && (settings.speech ?? (check && rules.settings.speech))) || undefined,
    defaultWiki: ledgerWikiName(rules.language, wikisource ? "wikisource" : "wikipedia"),
    // All of an article's sentences would be the article.
    listsDropped: kind === "lines" && settings.listsDropped,
  };
}

/** `dispose` frees the dictionary that `stopEarly` may have loaded. */
export function candidatesOfInputs(
  inputs: Inputs,
  settings: CandidateSettings,
): CandidateSource & { dispose: () => Promise<void> } {
  checkCandidateOptions(settings);
  const { kind, rules, seed = 0, maxPerArticle = CAP, check = true, wikisource, observer } = settings;
  const { language } = rules;
  const mode = check ? kind : "unchecked";
  const cap = mode === "articles" ? maxPerArticle : undefined;
  const bytes = inputs.sources.reduce((sum, { size = Infinity }) => sum + size, 0);
  // It takes all checks to tell whether closed speech stands in for its sentence.
  const mayStop = settings.stopEarly && !observer && !rules.settings.close_speech;
  const earlyStop = mayStop && cap ? earlyStopFor(bytes, inputs.threads, cap) : undefined;
  const config = { ...candidateConfigOf(settings), earlyStop };
  settings.proseSample?.begin(config, bytes, cap);
  const job = { step: observer?.step ?? "extract", config };
  let judge: Promise<Judge> | undefined;
  return {
    language,
    maxPerArticle: cap ?? Infinity,
    keepRepeats: !check,
    distinct: check && rules.settings.distinct,
    shard: inputs.shard,
    observer,
    loadJudge: earlyStop && (() => (judge ??= createJudge(rules))),
    async *batches(resumed) {
      for await (const batch of inputs.run<CandidateBatch>(job, { kind, resumed })) {
        settings.proseSample?.add(batch.result?.passages);
        yield batch;
      }
    },
    async passing(sentences) {
      const { failures, dispose } = await createJudge(config.rules);
      const passing = sentences.filter((sentence) => !check || failures(sentence).length === 0);
      dispose();
      return passing;
    },
    fingerprint: () => ({ command: mode, language, seed, cap, speech: config.speech && "on" }),
    facts: () => ({
      version: settings.version ?? "",
      ...inputFacts(inputs.sources),
      ...ruleFacts(rules, rulesDigest(rules)),
      ...{ language, seed, cap, wikisource },
    }),
    dispose: async () => (await judge?.catch(() => undefined))?.dispose(),
  };
}
