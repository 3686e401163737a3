import { ruleFacts } from "../../tasks/extract/facts.js";
import { checkOptions } from "../../core/base/options.js";
import { UsageError } from "../../core/errors.js";
import {
  type CandidateOptions,
  candidatesOfInputs,
  checkCandidateOptions,
} from "../../tasks/extract/index.js";
import { CAP } from "../../tasks/cap.js";
import { digest } from "../../core/rules/digest.js";
import {
  filterDigest,
  inputSamples,
  inputStamps,
  ownSettingsDigest,
  rulesFingerprint,
} from "../state/fingerprint.js";
import type { OpenSource, PickOptions } from "../state/session.js";
import { PACKAGE_VERSION } from "../version.js";
import { Extraction } from "./extraction.js";
import { openRun, type RulesOfRunOptions } from "./prepare-rules.js";
import type { SideFileOptions, SideFiles } from "./side-files.js";

type Kind = "articles" | "lines";

export interface ExtractOptions extends RulesOfRunOptions, CandidateOptions, PickOptions, SideFileOptions {
  /** @internal What the inputs are, where that is known without a look at them. */
  kind?: Kind;
  /** @internal */
  onKind?: (kind: Kind) => void;
}

function checkForArticles({ maxPerArticle = CAP, check = true, rejected, onNotice }: ExtractOptions): void {
  if (rejected) {
    throw new UsageError(
      "The rejected sentences of an article would be most of it, so --rejected does not list them. " +
        "--report shows examples, and --stats (stats.rejected) has their counts.",
    );
  }
  if (maxPerArticle <= CAP && check) return;
  onNotice?.(
    "Warning: this takes more than three sentences an article, so the result is not for Common Voice.",
  );
}

/** Whoever gave these options counts on a cap, and must not get a whole book without a word. */
function checkWithoutArticles({ ledger, maxPerArticle, onInfo }: ExtractOptions): void {
  const none = "These inputs are no articles, so no cap applies";
  if (maxPerArticle !== undefined)
    throw new UsageError(`${none}. Leave out --max-per-article. For fewer sentences, give --limit.`);
  if (ledger !== undefined)
    throw new UsageError(
      `${none}. Leave out --ledger. To keep out earlier sentences, give their file with --exclude.`,
    );
  onInfo?.(`${none}.`);
}

/** Opens an extraction's inputs and rules. Unless `options.kind` says it, the inputs show whether they are articles. */
export async function openExtraction(options: ExtractOptions, output?: string) {
  const check = (kind: Kind) => (kind === "articles" ? checkForArticles : checkWithoutArticles)(options);
  if (options.kind === "articles") check("articles");
  const run = await openRun(options.kind ?? check, options, output);
  const kind = run.kind as Kind;
  options.onKind?.(kind);
  return { ...run, kind };
}

async function openSource(
  options: ExtractOptions,
  sideFiles: SideFiles,
  output?: string,
): Promise<OpenSource> {
  checkOptions(options, "language");
  checkCandidateOptions(options);
  const { kind, rules, inputs, templates } = await openExtraction(options, output);
  const needs = await sideFiles.needs(rules).catch(async (error: unknown) => {
    await inputs.close();
    throw error;
  });
  const source = candidatesOfInputs(inputs, {
    ...options,
    ...needs,
    kind,
    rules,
    templates,
    version: PACKAGE_VERSION,
  });
  return {
    ...source,
    // Checkpoints and ledgers store a digest of this, so the order of its fields stays.
    fingerprint() {
      const { command, language, seed, cap, speech } = source.fingerprint();
      const { from, encoding, column, shard } = options;
      const byRules = [
        speech && options.speech === undefined && "speech",
        source.distinct && options.distinct === undefined && "use of --distinct",
      ];
      return {
        ...{ command, language, ...rulesFingerprint(rules), seed, cap },
        "choice of articles": filterDigest(inputs.filter),
        "input format": from,
        ...{ encoding, column, templates: templates?.digest, speech },
        "inputs' own columns and encodings": ownSettingsDigest(inputs.sources),
        shard: shard && `${shard.index}/${shard.count}`,
        "turned on by the rules": byRules.filter(Boolean).join() || undefined,
      };
    },
    facts: () => ({ ...source.facts(), ...ruleFacts(rules, digest(rulesFingerprint(rules))) }),
    stamp: () => inputStamps(inputs.sources),
    sampleInput: () => inputSamples(inputs.sources),
    async close() {
      await source.dispose();
      await inputs.close();
    },
  };
}

/**
 * Sentences from articles: at most three of each, chosen at random, and none twice.
 * Given only books, sheets and the like, it does what `extractLines` does.
 */
export function extract(options: ExtractOptions): Extraction {
  return new Extraction((sideFiles, output) => openSource(options, sideFiles, output), options);
}

/** Every good sentence of documents and line files, in input order. Files of articles are refused. */
export function extractLines(options: ExtractOptions): Extraction {
  return new Extraction(
    (sideFiles, output) => openSource({ ...options, kind: "lines" }, sideFiles, output),
    options,
  );
}
