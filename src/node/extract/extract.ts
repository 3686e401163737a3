import { ruleFacts } from "../../tasks/extract/facts.js";
import { checkOptions } from "../../core/base/options.js";
import { UsageError } from "../../core/errors.js";
import {
  type CandidateOptions,
  candidatesOfInputs,
  checkCandidateOptions,
} from "../../tasks/extract/index.js";
import { CAP } from "../../tasks/cap.js";
import { openInputs } from "../input/inputs.js";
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

export interface ExtractOptions extends RulesOfRunOptions, CandidateOptions, PickOptions, SideFileOptions {}

export function warnOfCap({ maxPerArticle = CAP, check = true, onNotice }: ExtractOptions): void {
  if (maxPerArticle <= CAP && check) return;
  onNotice?.(
    "Warning: this takes more than three sentences an article, so the result is not for Common Voice.",
  );
}

async function openSource(
  kind: "articles" | "lines",
  options: ExtractOptions,
  sideFiles: SideFiles,
  output?: string,
): Promise<OpenSource> {
  checkOptions(options, "language");
  checkCandidateOptions(options);
  if (kind === "articles" && options.rejected) {
    throw new UsageError(
      "The rejected sentences of an article would be most of it, so they are not given. stats.rejected has their counts.",
    );
  }
  const { rules, inputs, templates } = await openRun(kind, options, output);
  if (kind === "articles") warnOfCap(options);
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

/** Sentences from articles: at most three of each, chosen at random, and none twice. */
export function extract(options: ExtractOptions): Extraction {
  return new Extraction((sideFiles, output) => openSource("articles", options, sideFiles, output), options);
}

/** Every good sentence of documents and line files, in input order. Files of articles are refused. */
export function extractLines(options: ExtractOptions): Extraction {
  return new Extraction((sideFiles, output) => openSource("lines", options, sideFiles, output), options);
}
