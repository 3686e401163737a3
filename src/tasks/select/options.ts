import { UsageError } from "../../core/errors.js";
import type { FormatOptions } from "../../formats/output/formats.js";
import { requireWhole } from "../run/inputs.js";

export const BALANCES = ["letters", "phonemes", "random"] as const;
export const PHONEME_UNITS = ["diphones", "phonemes", "triphones"] as const;

export type PhonemeUnit = (typeof PHONEME_UNITS)[number];

/** Says sentences aloud: for each in turn, the phonemes of each of its clauses. */
export type Pronouncer = (sentences: string[]) => AsyncIterable<string[][]>;

/** Without a `format`, the sentences keep the one that they came in, with its columns. */
export interface SelectSettings extends FormatOptions {
  language: string;
  /** How many sentences to choose. */
  size?: number;
  /** The most speaking time to choose. */
  minutes?: number;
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

export function checkSelectSettings({ size, minutes, balance, unit, seed }: SelectSettings): void {
  if (size === undefined && minutes === undefined)
    throw new UsageError(
      "Say how much to choose: --size 1000 for sentences, or --minutes 60 for speaking time.",
    );
  requireWhole("size", size, 1);
  if (minutes !== undefined && !(minutes > 0))
    throw new UsageError(`minutes must be a number above 0, not ${minutes}.`);
  if (seed !== undefined && !Number.isSafeInteger(seed))
    throw new UsageError(`The seed must be a whole number, not ${seed}.`);
  requireOneOf("balance", balance, BALANCES);
  requireOneOf("unit", unit, PHONEME_UNITS);
  if (unit !== undefined && balance !== "phonemes")
    throw new UsageError("--unit goes with --balance phonemes.");
}
