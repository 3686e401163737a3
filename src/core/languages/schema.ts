/** The keys of a language file, by the kind of their values. docs/language-data.md explains each. */

/** How something written is said, and the context that settles it. All but `say` are patterns. */
export interface Reading {
  before?: string;
  written: string;
  after?: string;
  unless?: string;
  say: string;
}

/** What each kind of value is once it is read. */
export interface ValueKinds {
  text: string | undefined;
  /** The source of a regular expression, valid with the `u` flag. */
  pattern: string | undefined;
  number: number | undefined;
  flag: boolean | undefined;
  /** Written as one string, with spaces between the words. */
  words: string[];
  /** Written likewise, and each a pattern. */
  patterns: string[];
  /** Written as an array, as an entry may hold a space. */
  list: string[];
  /** An opening and a closing mark each. */
  pairs: [open: string, close: string][];
  /** What a length is counted in. */
  unit: "words" | "tokens" | "characters" | undefined;
  /** Each under a heading in double square brackets. */
  readings: Reading[];
  /** The next three are tables of their own, whose keys the file chooses. */
  namedLists: Record<string, string[]>;
  namedTexts: Record<string, string>;
  namedPatterns: Record<string, string>;
}

export type KeyKinds = Record<string, keyof ValueKinds>;
export type ValuesOf<Keys extends KeyKinds> = { readonly [Key in keyof Keys]: ValueKinds[Keys[Key]] };

export const TOP_KEYS = {
  name: "text",
  own_name: "text",
  reviewed: "flag",
  inherits: "text",
  locale: "text",
  wiki: "text",
  wiki_host: "text",
  ledger_wiki: "text",
  common_voice: "list",
  voice: "text",
  number_words: "text",
} as const;

const TEMPLATE_KEYS = {
  hidden: "list",
  label: "list",
  citation: "list",
  hole: "list",
  block: "list",
  excluding: "list",
  text: "namedLists",
} as const;

/** Each table may also have an `inherits` of its own. */
export const TABLE_KEYS = {
  writing: {
    script: "text",
    unspaced: "flag",
    dotless_i: "flag",
    four_digits_ungrouped: "flag",
    space_before_marks: "flag",
    always_capitalised: "words",
    quotes: "pairs",
    unmarked_speech_tags: "flag",
    silent_endings: "pattern",
    syllables_per_han: "number",
  },
  sentences: {
    starters: "words",
    never_last: "words",
    foreign_words: "list",
    labels: "words",
    abbreviation_shape: "pattern",
    abbreviation_marks: "words",
    dot_is_full_stop: "flag",
    short_words: "words",
    inner_marks: "pattern",
    continuation: "pattern",
    ordinal_digits: "number",
    extra_terminators: "words",
    not_terminators: "words",
    names_with_marks: "words",
    before_names: "words",
    ends_of_saying: "words",
  },
  speech: {
    saying_words: "patterns",
    clause_starts: "words",
    joining_words: "words",
  },
  abbreviations: {
    leading: "words",
    ambiguous: "words",
    final: "words",
    before_number: "words",
  },
  markup: {
    file_namespace: "list",
    template_namespace: "list",
    category_namespace: "list",
    apparatus_sections: "list",
    citing_words: "list",
    clause_signs: "patterns",
    word_beginnings: "patterns",
    word_endings: "patterns",
    floating_image_options: "list",
    redirect_words: "list",
    silent_arguments: "list",
    language_prefixes: "words",
    templates_copied_from: "text",
  },
  magic_words: {
    if: "words",
    ifeq: "words",
    switch: "words",
    default: "words",
    expr: "words",
    ifexpr: "words",
    iferror: "words",
    tag: "words",
    lc: "words",
    uc: "words",
    lcfirst: "words",
    ucfirst: "words",
    formatnum: "words",
    padleft: "words",
    padright: "words",
    ns: "words",
    defaultsort: "words",
    pagename: "words",
    fullpagename: "words",
    namespace: "words",
  },
  templates: TEMPLATE_KEYS,
  wikisource_templates: TEMPLATE_KEYS,
  articles: {
    references: "list",
    note_starts: "list",
  },
  offensive: {
    swearing: "list",
    sex_and_violence: "list",
  },
  validator: {
    unit: "unit",
    min: "number",
    max: "number",
    refuses: "namedPatterns",
    plain_forms: "namedTexts",
  },
} as const;

/** The table `spelling_out`. It is long and seldom needed, so it is read apart from the others. */
export const SPELLING_OUT_KEYS = {
  decimal_mark: "text",
  decimal_word: "text",
  never: "text",
  lists: "namedTexts",
  readings: "readings",
} as const;

export type TableName = keyof typeof TABLE_KEYS;
export type LanguageTable<Name extends TableName> = ValuesOf<(typeof TABLE_KEYS)[Name]>;
