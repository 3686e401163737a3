import { basename } from "node:path";
import { PACKAGE_VERSION } from "../version.js";
import { redactUrl } from "../http/url.js";
import type { Source } from "../../formats/bytes/source.js";
import type { Rules } from "../../core/rules/rules.js";
import { isUrl, type ListedInput } from "../../tasks/run/inputs.js";
import { digest, rulesFingerprint } from "../state/fingerprint.js";

const INPUTS_NAMED = 30;
const DIGEST_SHOWN = 12;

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

export function inputFacts(sources: ListedInput[]): Pick<RunFacts, "version" | "inputs" | "moreInputs"> {
  const inputs = sources.slice(0, INPUTS_NAMED).map((source) => ({
    name: isUrl(source.name) ? redactUrl(source.name) : basename(source.name),
    bytes: source.size,
    date: dateOf(source),
  }));
  return { version: PACKAGE_VERSION, inputs, moreInputs: sources.length - inputs.length };
}

export function ruleFacts(rules: Rules): Pick<RunFacts, "rules" | "lexicon"> {
  const files = rules.files.map((path) => basename(path));
  return {
    rules: { files, digest: digest(rulesFingerprint(rules)).slice(0, DIGEST_SHOWN) },
    lexicon: rules.lexicon?.digest.slice(0, DIGEST_SHOWN),
  };
}
