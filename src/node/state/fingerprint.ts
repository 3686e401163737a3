import type { Fingerprint } from "../../tasks/extract/facts.js";
import { basename } from "node:path";
import type { Source } from "../../formats/bytes/source.js";
import { digestOfKeys } from "../../core/base/key-set.js";
import type { ArticleFilter } from "../../tasks/run/filter.js";
import { type ListedInput, requireSize } from "../../tasks/run/inputs.js";
import { digest, rulesDigest, sortedEntries } from "../../core/rules/digest.js";
import { packageStamp } from "./package-data.js";
import { ownRulesDigest, type TracedRules } from "./rules-digest.js";

export { digest, rulesDigest };

/** The rules, and what tells a user's change of them from an upgrade. */
export function rulesFingerprint(rules: TracedRules): Fingerprint {
  return {
    rules: rulesDigest(rules),
    plugins: rules.plugins && digest(rules.plugins.map((plugin) => plugin.digest)),
    package: packageStamp(),
    "own rules": ownRulesDigest(rules),
    "rare words": rules.rareWords && (rules.minWordFrequency ?? true),
    "with a lexicon": (rules.lexicon && !rules.learntByDefault) || undefined,
  };
}

/** A filter that is not set adds nothing, so that checkpoints outlive the coming of new filters. */
export function filterDigest(filter: ArticleFilter): string {
  const entries = sortedEntries(filter).filter(([, value]) => value);
  return digest(
    entries.map(([key, value]) => [key, value instanceof Float64Array ? digestOfKeys(value) : value]),
  );
}

/** Nothing, unless an input has a column or an encoding of its own. */
export function ownSettingsDigest(sources: ListedInput[]): string | undefined {
  const own = (sources as Source[]).map(({ column, encoding }) => [column, encoding]);
  return own.flat().some((value) => value !== undefined) ? digest(own) : undefined;
}

/** For one machine: the same files, not written to since. */
export function inputStamps(sources: ListedInput[]): string {
  return digest(
    sources.map((source) => [
      basename(source.name),
      requireSize(source, "--resume"),
      (source as Source).stamp,
    ]),
  );
}

const SAMPLE_BYTES = 4096;

/** For many machines, where names and dates differ: the sizes, and samples of the first and the last input. */
export async function inputSamples(sources: ListedInput[]): Promise<string> {
  const sizes = sources.map((source) => requireSize(source, "--shard"));
  const samples: Uint8Array[] = [];
  for (const source of new Set([sources[0], sources.at(-1)] as Source[])) {
    for (const share of [0, 0.5, 1]) {
      const start = Math.floor(Math.max(0, source.size! - SAMPLE_BYTES) * share);
      for await (const chunk of source.read(start, Math.min(source.size!, start + SAMPLE_BYTES)))
        samples.push(chunk);
    }
  }
  return digest(sizes, ...samples);
}
