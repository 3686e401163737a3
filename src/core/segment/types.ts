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
  /** Ordinary words that may end a sentence, though they look like abbreviations. */
  short_words?: string[];
  /** Sentences start with a small letter, as in a spelling without capitals. */
  lowercase_starts?: boolean;
  /** Set by a lexicon, not by a rule file. These are ambiguous, unless another list has them. */
  learnt_abbreviations?: string[];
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

/** Gives the offsets at which sentences start, in rising order from 0. Adds those that may be wrong to `doubtful`. */
export type FindCuts = (text: string, doubtful?: Set<number>) => number[];
