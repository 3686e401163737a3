import { UsageError } from "../../core/errors.js";
import type { FormatOptions } from "../../formats/output/formats.js";
import { requireWhole } from "../run/inputs.js";

export const BALANCES = ["letters", "phonemes", "random"] as const;
export const PHONEME_UNITS = ["diphones", "phonemes", "triphones"] as const;

export type PhonemeUnit = (typeof PHONEME_UNITS)[number];

/** Without a `format`, the sentences keep the one that they came in, with its columns. */
export interface SelectOptions extends FormatOptions {
  language: string;
  /** Files or folders of extracted sentences, in any of our formats; `-` for standard input. */
  inputs: string[];
  /** How many sentences to choose. */
  size?: number;
  /** The most speaking time to choose. */
  minutes?: number;
  /** Default: letters. */
  balance?: (typeof BALANCES)[number];
  /** What `phonemes` covers. Default: diphones. */
  unit?: PhonemeUnit;
  /** Files of sentences that a corpus already has: their units count as covered. */
  have?: string[];
  /** Default: 0. */
  seed?: number;
  /** Of inputs without a byte order mark. Default: UTF-8. */
  encoding?: string;
  /** Write the sentences to this file. */
  output?: string;
  /** Write a data card to this file. */
  card?: string;
  /** @internal The words after `sayable`, for the card. */
  command?: string[];
  signal?: AbortSignal;
  onNotice?: (message: string) => void;
}

function requireOneOf(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new UsageError(`There is no ${name} "${value}". Give one of: ${choices.join(", ")}.`);
}

export function checkSelectOptions({ inputs, size, minutes, balance, unit, seed }: SelectOptions): void {
  if (!Array.isArray(inputs) || inputs.length === 0)
    throw new UsageError("There is no input. Name a file of sentences, or - for standard input.");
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
