import type { SharedKeys } from "../../base/key-set.js";
import type { Lexicon } from "../../lexicon/lexicon.js";
import type { Dictionary } from "../hunspell.js";
import { type Filled, type Keys, withDefaults } from "../keys.js";
import type { WordTests } from "./each-word.js";
import type { Test } from "./offence.js";

/** What checks read beside their keys. */
export interface RuleData {
  language: string;
  disallowedWords?: SharedKeys;
  allowedWords?: SharedKeys;
  /** The words that `--min-word-frequency` keeps out. */
  rareWords?: SharedKeys;
  dictionary?: Dictionary;
  lexicon?: Lexicon;
}

export const OFFENCE_KINDS = ["characters", "words", "patterns"] as const;
export type OffenceKind = (typeof OFFENCE_KINDS)[number];

/** Why a sentence fails, in plain words. */
export interface Reason {
  /** What is wrong with the sentence. */
  title: string;
  /** What the rule does, and what to change. */
  about: string;
  /** What its offending text is, if that is worth counting. */
  offence?: OffenceKind;
  /** What to do if it drops most of a file, where that is more than to change its key. */
  cure?: string;
}

export interface CheckContext extends RuleData {
  words: WordTests;
  /** Whether `always_allowed_words` has a word. */
  isExempt: (word: string) => boolean;
}

/** A falsy entry is a test that the rules leave off. */
type Tests = (Test | false | undefined | "" | 0)[];

interface Declaration<Own extends Keys> {
  keys: Own;
  /** By the `rule` of each test that it can make. */
  reasons: Record<string, Reason>;
  create: (settings: Filled<Own>, context: CheckContext) => Tests | Promise<Tests>;
}

export interface Check<Own extends Keys = Keys> extends Omit<Declaration<Own>, "create"> {
  testsFor: (settings: object, context: CheckContext) => Tests | Promise<Tests>;
}

/** A check's keys, its reasons and its tests. It takes effect once index.ts lists it. */
export function defineCheck<const Own extends Keys>({ keys, reasons, create }: Declaration<Own>): Check<Own> {
  return { keys, reasons, testsFor: (settings, context) => create(withDefaults(keys, settings), context) };
}
