import { fileName } from "../../core/base/file-name.js";
import type { Source } from "../../formats/bytes/source.js";
import type { Rules } from "../../core/rules/rules.js";
import { isUrl, type ListedInput } from "../run/inputs.js";

const INPUTS_NAMED = 30;
const DIGEST_SHOWN = 12;

/** All that decides a run's output, each under the name that a message gives it. */
export type Fingerprint = Record<string, string | number | boolean | undefined>;

/** How a run was made, for its data card. Parts carry it to other machines, so it names no folder. */
export interface RunFacts {
  version: string;
  language: string;
  seed: number;
  inputs: { name: string; bytes?: number; date?: string }[];
  /** The number of inputs beyond those. */
  moreInputs: number;
  /** The most sentences of an article, if there is a cap. */
  cap?: number;
  wikisource?: boolean;
  /** With no files, the rules were drafted or given by a program. */
  rules?: { files: string[]; digest: string };
  lexicon?: string;
}

/** A dump's own date, else the day on which the file was last changed. */
function dateOf({ name, path, stamp }: Partial<Source>): string | undefined {
  const dump = /wik[a-z]+[-/](20\d\d)-?([01]\d)-?([0-3]\d)(?!\d)/.exec(name ?? "");
  if (dump) return dump.slice(1).join("-");
  // A server's stamp is a date only where it has no ETag.
  const changed = path ? Number(stamp) : stamp?.endsWith("GMT") ? Date.parse(stamp) : NaN;
  return Number.isNaN(changed) ? undefined : new Date(changed).toISOString().slice(0, "2000-01-01".length);
}

export function inputFacts(sources: ListedInput[]): Pick<RunFacts, "inputs" | "moreInputs"> {
  const inputs = sources.slice(0, INPUTS_NAMED).map((source) => ({
    name: isUrl(source.name) ? source.name : fileName(source.name),
    bytes: source.size,
    date: dateOf(source),
  }));
  return { inputs, moreInputs: sources.length - inputs.length };
}

export function ruleFacts(rules: Rules, digest: string): Pick<RunFacts, "rules" | "lexicon"> {
  const files = rules.files.map((path) => fileName(path));
  return {
    rules: { files, digest: digest.slice(0, DIGEST_SHOWN) },
    lexicon: rules.lexicon?.digest.slice(0, DIGEST_SHOWN),
  };
}

/** The parts of release 0.1 say only this much of how they were made. */
export function factsOfOldJob({ language, seed, cap, rules }: Fingerprint): RunFacts {
  return {
    version: "0.1.0",
    language: String(language),
    seed: Number(seed),
    cap: cap === undefined ? undefined : Number(cap),
    rules: { files: [], digest: String(rules) },
    inputs: [],
    moreInputs: 0,
  };
}
