export type Pair = [string, string];

/** Sentences that `rules check` tries. `rule` names the key that must reject them. */
export interface Example {
  accept?: string | string[];
  reject?: string | string[];
  rule?: string;
}

/** The types that a rule file's values can have. */
export interface ValueTypes {
  count: number;
  number: number;
  flag: boolean;
  text: string;
  list: string[];
  pairs: Pair[];
  table: Record<string, string>;
  segmenter: "scanner" | "sentence-splitter" | "python";
  examples: Example[];
}

/** Every key of a rule file. docs/rules.md gives their meanings. */
export const KEYS = {
  remove_brackets_list: "pairs",
  replacements: "pairs",
  regex_replacements: "pairs",

  min_trimmed_length: "count",
  min_word_count: "count",
  max_word_count: "count",
  min_characters: "count",
  max_characters: "count",
  may_end_with_colon: "flag",
  quote_start_with_letter: "flag",
  needs_punctuation_end: "flag",
  needs_uppercase_start: "flag",
  needs_letter_start: "flag",
  allowed_symbols_regex: "text",
  disallowed_symbols: "list",
  broken_whitespace: "list",
  disallowed_words: "list",
  stem_separator_regex: "text",
  abbreviation_patterns: "list",
  other_patterns: "list",
  even_symbols: "list",
  matching_symbols: "pairs",

  allow_digits: "flag",
  reject_scars: "flag",
  extended_patterns: "list",
  allowed_words: "text",
  dictionary: "text",
  max_capitalised_words: "count",
  min_syllables: "count",
  max_syllables: "count",
  min_seconds: "number",
  max_seconds: "number",
  syllables_per_second: "number",

  segmenter: "segmenter",
  abbreviations: "list",
  final_abbreviations: "list",
  number_abbreviations: "list",
  terminators: "list",
  closers: "list",
  ordinals: "flag",
  initials: "flag",

  hidden_templates: "list",
  text_templates: "table",
  hole_templates: "list",
  excluding_templates: "list",
  apparatus_sections: "list",

  examples: "examples",
} as const satisfies Record<string, keyof ValueTypes>;

/** The content of a rule file, as an object. Every key is optional. */
export type RuleSettings = { -readonly [Key in keyof typeof KEYS]?: ValueTypes[(typeof KEYS)[Key]] };
