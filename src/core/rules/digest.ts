// Checkpoints, parts and the studio's runs store these digests.
import { sha256 } from "../base/bytes.js";
import { digestOfKeys } from "../base/key-set.js";
import type { Rules } from "./rules.js";

export const digest = (...parts: unknown[]) =>
  sha256(parts.map((part) => (part instanceof Uint8Array ? part : JSON.stringify(part ?? null))));

export const sortedEntries = (value: object) =>
  (Object.entries(value) as [string, unknown][]).sort(([a], [b]) => (a < b ? -1 : 1));

/** Fields that say where rules came from and change no verdict, and the plugins, which have a digest of their own. */
const NOTES = [
  "language",
  "files",
  "lists",
  "layers",
  "warnings",
  "drafted",
  "learntByDefault",
  "minWordFrequency",
  "ownDigest",
  "plugins",
];

/** Comments, the order of keys and examples change no verdict either. */
export const decidingSettings = ({ settings }: Pick<Rules, "settings">) =>
  sortedEntries(settings).filter(([key]) => key !== "examples");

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
  return digest(decidingSettings(rules), wordSets, dictionary?.aff, dictionary?.dic, ...further);
}
