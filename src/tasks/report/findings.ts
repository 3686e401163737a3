import type { Candidates } from "../extract/candidates.js";
import { titleKey } from "../run/identity.js";
import type { Counts } from "../extract/stats.js";
import { keyOf } from "../../core/base/hash.js";
import type { OffenceKind } from "../../core/rules/checks/check.js";
import type { MarkedPart } from "../../core/rules/marking.js";
import { spacedWords } from "../../core/words/index.js";
import type { Ranked } from "../../core/base/reservoir.js";

/** The article that a sentence comes from. */
export interface Credit {
  /** A match on any of them is the same article. None for text outside the cap. */
  keys: number[];
  title?: string;
  url?: string;
}

export interface ReportExample extends Ranked, Credit {
  parts: MarkedPart[];
  /** Of a rejected sentence: how many such its article may show, beside those that it gives to the output. */
  room?: number;
}

/** Numbers of sentences by length. The last step of each holds all longer ones. */
export interface Lengths {
  words: number[];
  characters: number[];
}

/** What is counted and sampled the same way in a batch and in the whole run. */
export interface Findings {
  articles: number;
  lengths: Lengths;
  /** By the first rule that failed. */
  rejected: Record<string, ReportExample[]>;
  /** Sentences that fail one rule and no other. */
  sole: Record<string, ReportExample[]>;
  soleCounts: Counts;
}

export interface Notes extends Findings {
  /** The offending text of the sentences that fail one rule only, in input order. */
  offences: Record<OffenceKind, string[]>;
}

/** More than the page shows, as the cap on an article may rule some out. */
export const EXAMPLES_KEPT = 12;

export const LENGTH_STEPS = 31;
export const CHARACTERS_A_STEP = 10;

const steps = () => new Array<number>(LENGTH_STEPS).fill(0);
export const emptyLengths = (): Lengths => ({ words: steps(), characters: steps() });

export function emptyFindings(): Findings {
  return { articles: 0, lengths: emptyLengths(), rejected: {}, sole: {}, soleCounts: {} };
}

export function measure({ words, characters }: Lengths, sentence: string): void {
  words[Math.min(spacedWords(sentence).length, LENGTH_STEPS - 1)]!++;
  characters[Math.min(Math.floor(sentence.length / CHARACTERS_A_STEP), LENGTH_STEPS - 1)]!++;
}

/** An unchecked run gives articles no keys, but the page keeps the cap all the same. Only other text names its file. */
export function creditOf({ keys, origin = {} }: Candidates): Credit {
  const { id, title, url, file } = origin;
  if (keys.length > 0 || file !== undefined) return { keys, title, url };
  const names = [title && titleKey(title), id && keyOf(`id ${id}`)].filter((key) => typeof key === "number");
  return { keys: names, title, url };
}

/** Without what is missing from it. */
export const textOfExample = ({ parts }: ReportExample) =>
  parts.map(({ kind, text }) => (kind === "gap" ? "" : text)).join("");
