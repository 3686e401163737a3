import { UsageError } from "../../core/errors.js";
import { SENTENCE_FORMATS } from "../../formats/output/formats.js";
import { PROMPT_FORMATS } from "../../formats/output/prompts.js";
import type { SubmissionColumns } from "../../formats/output/tsv.js";
import { requireWhole } from "../run/inputs.js";

export const BALANCES = ["letters", "phonemes", "random"] as const;
export const PHONEME_UNITS = ["diphones", "phonemes", "triphones"] as const;

export const SELECT_FORMATS = [...SENTENCE_FORMATS, ...PROMPT_FORMATS] as const;

export type SelectFormat = (typeof SELECT_FORMATS)[number];
export type PhonemeUnit = (typeof PHONEME_UNITS)[number];

/** Says sentences aloud: for each in turn, the phonemes of each of its clauses. */
export type Pronouncer = (sentences: string[]) => AsyncIterable<string[][]>;

export interface SelectSettings extends SubmissionColumns {
  language: string;
  /** Default: as the ending of `output` says, else the one that the sentences came in, with its columns. */
  format?: SelectFormat;
  /** The file to write. */
  output?: string;
  /** How many sentences to choose. */
  size?: number;
  /** The most speaking time to choose. */
  minutes?: number;
  /** The share of questions, in percent. Default: as many as the balance brings. */
  questions?: number;
  /** The same for exclamations. */
  exclamations?: number;
  /** Of sentences that say which article they are from. Default: 3. With more, the result is not for Common Voice. */
  maxPerArticle?: number;
  /** Default: letters. */
  balance?: (typeof BALANCES)[number];
  /** What `phonemes` covers. Default: diphones. */
  unit?: PhonemeUnit;
  /** Default: 0. */
  seed?: number;
  /** @internal For `phonemes`. */
  pronounce?: Pronouncer;
  signal?: AbortSignal;
  onNotice?: (message: string) => void;
}

function requireOneOf(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new UsageError(`There is no ${name} "${value}". Give one of: ${choices.join(", ")}.`);
}

export function checkSelectSettings(settings: SelectSettings): void {
  const { size, minutes, balance, unit, seed, format, questions = 0, exclamations = 0 } = settings;
  if (size === undefined && minutes === undefined)
    throw new UsageError(
      "Say how much to choose: --size 1000 for sentences, or --minutes 60 for speaking time.",
    );
  requireWhole("size", size, 1);
  if (minutes !== undefined && !(minutes > 0))
    throw new UsageError(`minutes must be a number above 0, not ${minutes}.`);
  if (seed !== undefined && !Number.isSafeInteger(seed))
    throw new UsageError(`The seed must be a whole number, not ${seed}.`);
  requireWhole("maxPerArticle", settings.maxPerArticle, 1);
  const isShare = (share: unknown) => typeof share === "number" && share >= 0;
  if (!isShare(questions) || !isShare(exclamations) || questions + exclamations > 100)
    throw new UsageError(
      "The shares of questions and exclamations are in percent, and at most 100 together.",
    );
  requireOneOf("format", format, SELECT_FORMATS);
  requireOneOf("balance", balance, BALANCES);
  requireOneOf("unit", unit, PHONEME_UNITS);
  if (unit !== undefined && balance !== "phonemes")
    throw new UsageError("--unit goes with --balance phonemes.");
}
