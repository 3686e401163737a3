import type { SharedKeys } from "../../base/key-set.js";
import type { Lexicon } from "../../lexicon/lexicon.js";
import type { Dictionary, Speller } from "../hunspell.js";
import type { Filled, Keys } from "../keys.js";
import type { WordTests } from "./each-word.js";
import type { Offence, Test } from "./offence.js";

/** What checks read beside their keys. */
export interface RuleData {
  language: string;
  disallowedWords?: SharedKeys;
  allowedWords?: SharedKeys;
  /** The words that `--min-word-frequency` keeps out. */
  rareWords?: SharedKeys;
  dictionary?: Dictionary;
  lexicon?: Lexicon;
  /** The text is from books, talk or sheets, where no other sentence takes the place of a dropped one. */
  outsideArticles?: boolean;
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
}

export interface CheckContext extends RuleData {
  words: WordTests;
  /** Whether `always_allowed_words` has a word. */
  isExempt: (word: string) => boolean;
  /** The rules' dictionary, if they have one. It is opened once for all checks. */
  openSpeller: () => Promise<Speller | undefined>;
}

/** One rule, for trimmed sentences. It needs `find` or `fails`; with both, `fails` is the quick way to the same answer. */
export interface DeclaredTest extends Omit<Test, "find"> {
  /** The offending text, or the offence with its places. Nothing if the sentence passes. */
  find?: (sentence: string) => Offence | string | undefined;
}

/** A falsy entry is a test that the rules leave off. */
type Tests = (DeclaredTest | false | undefined | "" | 0)[];

export interface Check<Own extends Keys = Keys> {
  /** The keys that it adds to rule files. */
  keys: Own;
  /** By the `rule` of each test that it can make. */
  reasons: Record<string, Reason>;
  /** `settings` has the values of its own keys, with their defaults. */
  create(settings: Filled<Own>, context: CheckContext): Tests | Promise<Tests>;
}

/** Gives a check's `settings` the types of its keys. It takes effect once index.ts or a plugin lists it. */
export const defineCheck = <const Own extends Keys>(check: Check<Own>): Check<Own> => check;
