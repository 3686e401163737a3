import { readFileSync } from "node:fs";
import { digestOfKeys } from "../../core/base/key-set.js";
import { fileError } from "../../core/errors.js";
import type { Rules } from "../../core/rules/rules.js";
import { digest, sortedEntries } from "./digest.js";
import { isShipped } from "./package-data.js";

/** On a worker the rules' files are elsewhere, so they bring their `ownRulesDigest` along. */
export type TracedRules = Rules & { ownDigest?: string };

/** What `ownRulesDigest` gives for rules that are all the package's. */
export const NO_OWN_RULES = "none";

/** Fields that say where rules came from and change no verdict, and the plugins, which have a digest of their own. */
const NOTES = [
  "language",
  "files",
  "lists",
  "warnings",
  "drafted",
  "minWordFrequency",
  "ownDigest",
  "plugins",
];

/** Comments, the order of keys and examples change no verdict either. */
const settingsOf = ({ settings }: Rules) => sortedEntries(settings).filter(([key]) => key !== "examples");

/** A short form of a field that is the same on every machine. */
function summaryOf(value: unknown): unknown {
  if (value instanceof Float64Array) return digestOfKeys(value);
  if (ArrayBuffer.isView(value))
    return digest(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (typeof value !== "object" || value === null) return value;
  if ("digest" in value) return value.digest;
  return sortedEntries(value)
    .filter(([, inner]) => inner !== undefined)
    .map(([key, inner]) => [key, summaryOf(inner)]);
}

/** Of all that decides a verdict. A field that is not set adds nothing, so digests outlive the coming of new ones. */
export function rulesDigest(rules: Rules): string {
  const { dictionary, disallowedWords, allowedWords, rareWords, ...others } = rules;
  const further = sortedEntries(others)
    .filter(([key, value]) => value && key !== "settings" && !NOTES.includes(key))
    .map(([key, value]) => [key, summaryOf(value)]);
  const wordSets = [disallowedWords, allowedWords, rareWords].map(digestOfKeys);
  return digest(settingsOf(rules), wordSets, dictionary?.aff, dictionary?.dic, ...further);
}

function contentDigest(path: string): string {
  try {
    return digest(readFileSync(path));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Of what the user supplied, as it was written: no later release reads it into another digest. */
export function ownRulesDigest(rules: TracedRules): string {
  if (rules.ownDigest) return rules.ownDigest;
  const [ruleFile, ...lists] = rules.files;
  const isPackages = rules.drafted || (ruleFile !== undefined && isShipped(ruleFile));
  // What a lexicon adds to the settings counts with its file.
  const settings = isPackages ? [] : settingsOf(rules).filter(([key]) => !key.startsWith("learnt_"));
  const contents = lists.filter((path) => !isShipped(path)).map(contentDigest);
  return settings.length + contents.length === 0 ? NO_OWN_RULES : digest(settings, contents.sort());
}
