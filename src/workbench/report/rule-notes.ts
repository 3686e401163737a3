import type { OffenceKind } from "./findings.js";

interface RuleNote {
  /** What is wrong with a sentence that fails. */
  title: string;
  /** What the rule does, and what to change. */
  about: string;
  /** The table in which its offending text is counted. */
  offence?: OffenceKind;
  /** Where it looks, if only at an edge. */
  at?: "start" | "end";
}

const NOTES: Record<string, RuleNote> = {
  hole: {
    title: "Text is missing",
    about:
      "A template, a formula or other markup stands here, and Sayable cannot tell which words a reader sees. If a template shows no text, list it under hidden_templates. If it shows simple text, add it to text_templates.",
  },
  max_word_count: {
    title: "Too many words",
    about: "Long sentences are hard to read in one go. The words over the limit are marked.",
  },
  min_word_count: { title: "Too few words", about: "Very short sentences are often fragments or captions." },
  allow_digits: {
    title: "Contains a number",
    about: "A number can be read out in several ways, so the recording might not match the text.",
  },
  allowed_symbols_regex: {
    title: "A character that is not allowed",
    about: "Every character must be on the allowed list. If a marked one belongs to your language, add it.",
    offence: "characters",
  },
  disallowed_symbols: {
    title: "A forbidden character",
    about: "The marked character is on the list of forbidden ones.",
    offence: "characters",
  },
  min_trimmed_length: { title: "Almost empty", about: "The text takes fewer bytes than this rule asks for." },
  min_characters: { title: "Too few letters", about: "The sentence has fewer letters than the minimum." },
  max_characters: { title: "Too many letters", about: "The sentence has more letters than the maximum." },
  needs_letter_start: {
    title: "Does not start with a letter",
    about: "A sentence that starts with a sign is often the rest of a longer one.",
    offence: "characters",
    at: "start",
  },
  needs_uppercase_start: {
    title: "Starts with a small letter",
    about:
      "The text was probably split in mid-sentence. If that was after an abbreviation, add it to abbreviations.",
    at: "start",
  },
  quote_start_with_letter: {
    title: "No letter after the opening quote",
    about: "The quotation mark probably closes the sentence before.",
    at: "start",
  },
  may_end_with_colon: {
    title: "Ends with a colon",
    about: "Such a sentence leads into a list or a quotation, and is not complete without it.",
    at: "end",
  },
  needs_punctuation_end: {
    title: "No punctuation at the end",
    about: "Text that ends in a letter is often a caption, a title or a cut-off sentence.",
    at: "end",
  },
  line_break: {
    title: "Contains a line break",
    about: "A sentence must fit on one line. This is always checked.",
  },
  broken_whitespace: {
    title: "A misplaced space",
    about: "A doubled or misplaced space often shows where a word was lost.",
    offence: "patterns",
  },
  even_symbols: {
    title: "A mark without its partner",
    about: "This mark comes in pairs, so the sentence is probably a piece of a longer quotation.",
    offence: "characters",
  },
  matching_symbols: {
    title: "An unmatched bracket or quote",
    about: "Something is opened and not closed, or closed and not opened.",
    offence: "characters",
  },
  max_syllables: { title: "Too many syllables", about: "The count is estimated from the spelling." },
  min_syllables: { title: "Too few syllables", about: "The count is estimated from the spelling." },
  max_seconds: {
    title: "Takes too long to say",
    about: "The time is estimated from the number of syllables.",
  },
  min_seconds: { title: "Too quickly said", about: "The time is estimated from the number of syllables." },
  reject_scars: {
    title: "Traces of lost text or markup",
    about: "Empty brackets, doubled punctuation or bits of wiki markup show that the sentence is damaged.",
    offence: "patterns",
  },
  max_capitalised_words: {
    title: "Too many names",
    about: "Capitals inside a sentence mostly mark names, on which readers stumble.",
    offence: "words",
  },
  abbreviation_patterns: {
    title: "Looks like an abbreviation",
    about: "An abbreviation can be spelt out or read in full, so the recording might not match the text.",
    offence: "patterns",
  },
  other_patterns: {
    title: "Matches a forbidden pattern",
    about:
      "One of these patterns found the marked text. If good sentences are hit, make the pattern narrower.",
    offence: "patterns",
  },
  extended_patterns: {
    title: "Matches a forbidden extended pattern",
    about: "One of these patterns found the marked text, or took too long to decide.",
    offence: "patterns",
  },
  disallowed_words: {
    title: "A blocked word",
    about: "The marked word is on the blocklist. If it is an ordinary word, take it off the list.",
    offence: "words",
  },
  stem_separator_regex: {
    title: "A blocked word with an ending",
    about: "The part of a word before its ending is on the blocklist.",
    offence: "words",
  },
  min_word_frequency: {
    title: "A rare word",
    about:
      "Rare words are mostly names, foreign words and typos. A lower --min-word-frequency lets more through.",
    offence: "words",
  },
  dictionary: {
    title: "A word that the dictionary lacks",
    about:
      "These are mostly names, foreign words and typos. To let one through, list it in the allowed_words file.",
    offence: "words",
  },
  allowed_words: {
    title: "A word that is not on the list",
    about: "Only listed words are allowed. If the marked one is easy to say, add it.",
    offence: "words",
  },
};

export const ruleNote = (rule: string): RuleNote =>
  NOTES[rule] ?? { title: rule, about: "See this key in the rule file." };

/** Why good sentences were not taken, by their name in `Stats.unused`. */
export const UNUSED_NOTES: Record<string, string> = {
  over_cap: "the article had already given its share",
  short_article: "the article has three sentences or fewer",
  article_used: "the article was used before",
  duplicate: "the same as an earlier sentence",
  formula: "a spreadsheet would run it as a formula",
  over_limit: "the run had reached its --limit",
  unchecked: "not needed, and so not checked to the end, before the run was resumed with --report",
};
