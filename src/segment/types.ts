/** Keys of a rule file. Lists extend the language's built-in data unless noted. */
export interface SegmenterSettings {
  /** `"python"` and no value mean the default for the language. */
  segmenter?: "scanner" | "sentence-splitter" | "python";
  /** These never end a sentence. Written with or without the dot. */
  abbreviations?: string[];
  /** These may end one, as "etc." does. */
  final_abbreviations?: string[];
  /** These are abbreviations only before a number, as in "No. 5". */
  number_abbreviations?: string[];
  /** Replaces the built-in set. */
  terminators?: string[];
  /** Closing quotes and brackets. Replaces the built-in set. */
  closers?: string[];
  /** Whether a number with a dot is an ordinal, as in "3. März". */
  ordinals?: boolean;
  /** Whether a single capital with a dot is an initial. */
  initials?: boolean;
}

/** Gives the trimmed, non-empty slices of a paragraph. */
export type Segmenter = (paragraph: string) => string[];

/** Gives the offsets at which sentences start, in rising order from 0. */
export type FindCuts = (text: string) => number[];

/**
 * What is built in for a language. Lists are words between spaces, without their last dot. An entry
 * in lower case stands for its capitalised form too, and "z.B" stands for "z. B" too.
 */
export interface Language {
  /** Abbreviations that never end a sentence. */
  leading?: string;
  /** Abbreviations that end one only before a starter. */
  ambiguous?: string;
  /** Abbreviations that end one before any capital. */
  final?: string;
  /** Words that are abbreviations only before a number. */
  beforeNumber?: string;
  /** Words that, capitalised, almost always start a sentence. */
  starters?: string;
  /** Words in lower case after which a letter or a number is a name ("vitamin C"), not a short form. */
  labels?: string;
  /** Matches ambiguous abbreviations that are too many to list. */
  abbreviationShape?: RegExp;
  /** In a script without capitals, matches (sticky) what carries a sentence on after a quotation. */
  continuation?: RegExp;
  /** The most digits that an ordinal written with a dot has. */
  ordinalDigits?: number;
  extraTerminators?: string[];
  /** Built-in terminators that mean something else in this language. */
  notTerminators?: string;
}
