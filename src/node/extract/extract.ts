import { UsageError } from "../../core/errors.js";
import { withoutArticleRules } from "../../core/rules/checks/articles.js";
import type { Rules } from "../../core/rules/rules.js";
import { createJudge, type Judge } from "../../core/rules/judge.js";
import { loadRules, type RulesOption } from "../rule-files/load.js";
import { ledgerWikiName } from "../../core/languages/wikis.js";
import type { TemplateOptions } from "../templates/open.js";
import { earlyStopFor } from "../../tasks/extract/early-stop.js";
import { inputFacts, ruleFacts, type RunFacts } from "./facts.js";
import { Extraction } from "./extraction.js";
import type { CandidateBatch, CandidateConfig } from "../../tasks/extract/candidates.js";
import { listInputs, requireWhole } from "../../tasks/run/inputs.js";
import type { ReadOptions } from "../../tasks/run/options.js";
import { processInputs, threadCount } from "../../tasks/run/process.js";
import type { Observer, PickOptions, CandidateSource } from "../../tasks/extract/session.js";
import { filterDigest, inputSamples, inputStamps, rulesFingerprint } from "../state/fingerprint.js";

/** The most that the fair use of an article allows. */
export const CAP = 3;

export interface ExtractOptions extends ReadOptions, PickOptions, TemplateOptions {
  language: string;
  rules?: RulesOption;
  /** The path of what `learn` wrote. Default: `lexicons/LANG.lexicon` beside the rules, if it is there; `false`: none. */
  lexicon?: string | false;
  /** A Hunspell dictionary in place of the rules' own: the path of a .dic file, or an npm package. */
  dictionary?: string;
  /** @internal In place of the three options above. */
  findRules?: (output?: string) => Promise<Rules>;
  /** Default: 0. */
  seed?: number;
  /** Default: 3. With more, the result is not for Common Voice. */
  maxPerArticle?: number;
  /** With `false`, every sentence comes out: unchecked, uncapped, repeats kept. */
  check?: boolean;
  /** For `extractLines`: also take whole sentences of direct speech out of their quotes or dashes. */
  speech?: boolean;
  /** @internal Candidates then list the sentences that they dropped. */
  listsDropped?: boolean;
  /** @internal */
  observer?: Observer;
  /** @internal See early-stop.ts. The output is the same, but the figures are less complete. */
  stopEarly?: boolean;
}

export function warnOfCap({ maxPerArticle = CAP, check = true, onNotice }: ExtractOptions): void {
  if (maxPerArticle <= CAP && check) return;
  onNotice?.(
    "Warning: this takes more than three sentences an article, so the result is not for Common Voice.",
  );
}

export async function rulesOfRun(options: ExtractOptions): Promise<Rules> {
  const { language, lexicon, dictionary, onNotice } = options;
  const rules = await loadRules(language, options.rules, { lexicon, dictionary });
  if (rules !== options.rules) for (const warning of rules.warnings) onNotice?.(`Warning: ${warning}`);
  return rules;
}

async function templatesOf(options: ExtractOptions) {
  if (options.templates === undefined) return undefined;
  return (await import("../templates/open.js")).openTemplates(options);
}

async function openInputs(
  kind: "articles" | "lines",
  options: ExtractOptions,
  output?: string,
): Promise<CandidateSource> {
  const { language, seed = 0, maxPerArticle = CAP, check = true, wikisource, shard, observer } = options;
  requireWhole("maxPerArticle", maxPerArticle, 1);
  if (!Number.isSafeInteger(seed)) throw new UsageError(`The seed must be a whole number, not ${seed}.`);
  const rules = await (options.findRules?.(output) ?? rulesOfRun(options));
  if (kind === "articles") warnOfCap(options);
  const speech = (kind === "lines" && options.speech) || undefined;
  const mode = check ? kind : "unchecked";
  const defaultWiki = ledgerWikiName(language, wikisource ? "wikisource" : "wikipedia");
  const templates = kind === "articles" ? await templatesOf(options) : undefined;
  const inputs = await listInputs(options, output);
  const bytes = inputs.sources.reduce((sum, { size = Infinity }) => sum + size, 0);
  const stopsEarly = options.stopEarly && mode === "articles" && !observer;
  const earlyStop = stopsEarly ? earlyStopFor(bytes, threadCount(options), maxPerArticle) : undefined;
  const config: CandidateConfig = {
    rules: kind === "lines" ? withoutArticleRules(rules) : rules,
    seed,
    mode,
    wikisource,
    speech,
    templates,
    defaultWiki,
    listsDropped: options.listsDropped,
    earlyStop,
  };
  const job = { step: observer?.step ?? "extract", config };
  let judge: Promise<Judge> | undefined;
  return {
    maxPerArticle: mode === "articles" ? maxPerArticle : Infinity,
    keepRepeats: !check,
    observer,
    loadJudge: earlyStop && (() => (judge ??= createJudge(rules))),
    shard: shard && { ...shard, sampleInput: () => inputSamples(inputs.sources) },
    batches: (from) => processInputs<CandidateBatch>(inputs, job, kind, options, from),
    fingerprint: () => ({
      command: mode,
      language,
      ...rulesFingerprint(rules),
      seed,
      cap: mode === "articles" ? maxPerArticle : undefined,
      "choice of articles": filterDigest(inputs.filter),
      "input format": options.from,
      encoding: options.encoding,
      column: options.column,
      templates: templates?.digest,
      speech: speech && "on",
      shard: shard && `${shard.index}/${shard.count}`,
    }),
    facts: (): RunFacts => ({
      ...inputFacts(inputs.sources),
      ...ruleFacts(rules),
      language,
      seed,
      cap: mode === "articles" ? maxPerArticle : undefined,
      wikisource,
    }),
    stamp: () => inputStamps(inputs.sources),
    async close() {
      (await judge?.catch(() => undefined))?.dispose();
      await inputs.close();
    },
  };
}

/** Sentences from articles: at most three of each, chosen at random, and none twice. */
export function extract(options: ExtractOptions): Extraction {
  return new Extraction((output) => openInputs("articles", options, output), options);
}

/** Every good sentence of line files, in input order. Files of articles are refused. */
export function extractLines(options: ExtractOptions): Extraction {
  return new Extraction((output) => openInputs("lines", options, output), options);
}
