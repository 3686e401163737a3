import { languageOf } from "../../core/languages/index.js";
import type { Pair } from "../../core/rules/keys.js";
import type { Alphabet } from "./alphabet.js";
import type { Marks } from "./marks.js";
import { lettersText, tomlValue, withVisibleMarks } from "./toml-text.js";
import type { WordShapes } from "./word-shapes.js";

const LEFT_OUT_SHOWN = 30;

/** All that was found out about a language. */
export interface DraftFindings {
  language: string;
  /** How many were looked at. */
  sentences: number;
  alphabet: Alphabet;
  marks: Marks;
  shapes: WordShapes;
  /** Those at which the segmenter cuts already. */
  terminators: string[];
  /** Replacements, of letters and of marks with a space before them. */
  lookalikes: Pair[];
  spacedMarks: Pair[];
  /** Those that serve as letters or tone marks. */
  signs: string[];
  /** The keys of checks that would refuse the spelling itself. */
  leftOff: string[];
}

type Section = (findings: DraftFindings, turnOn: (key: string) => string) => (string | false | undefined)[];

const introduction: Section = ({ language, sentences, alphabet: { cldr } }) => [
  `# Rules for "${language}": a draft that a native speaker should review.`,
  cldr
    ? `# The alphabet is CLDR's for "${cldr.locale}".`
    : "# CLDR has no alphabet for this language in this script.",
  sentences > 0
    ? `# Letters, marks and abbreviations were looked for in ${sentences} sentences.`
    : "# No text was read. With some, `sayable rules init` also finds letters, marks and abbreviations.",
  `# After each change: sayable rules check -l ${language}`,
];

const defaults: Section = ({ signs }) => [
  "# Learn the language's words from the text, take direct speech out of its quotes, and count near repeats as one.",
  "learn = true",
  signs.some((sign) => '-"'.includes(sign))
    ? "speech = false # it would take a tone mark for a dash or a quote"
    : "speech = true",
  "distinct = true",
  "# A spelling dictionary is used if there is one in rules/dictionaries, or installed in this folder.",
  'dictionary = "auto"',
];

const typing: Section = ({ lookalikes, spacedMarks, signs }) => [
  lookalikes.length > 0 &&
    "# The text types lookalikes for some letters or marks. Each is replaced with the true one.",
  spacedMarks.length > 0 && "# The text sets a space before some marks, which is taken out.",
  lookalikes.length + spacedMarks.length > 0 &&
    `replacements = ${tomlValue([...lookalikes, ...spacedMarks])}`,
  signs.length > 0 && "# In a word, these signs are letters or tone marks.",
  signs.length > 0 && `letter_signs = ${tomlValue(signs.join(""))}`,
];

const length: Section = ({ alphabet: { spacing }, shapes }) => {
  if (spacing === "spaced") {
    return [
      "# Short enough to read in one breath.",
      `min_word_count = ${shapes.leastWords}`,
      shapes.leastWordsInArticles > shapes.leastWords &&
        `article_min_word_count = ${shapes.leastWordsInArticles}`,
      "max_word_count = 14",
      `max_syllables = ${shapes.hasLongWords ? 52 : 42} # an estimate, against few but very long words`,
    ];
  }
  const [min, max] = spacing === "dense" ? [6, 35] : [12, 80];
  return [
    "# This script sets no spaces between words, so length is counted in letters.",
    `min_characters = ${min}`,
    `max_characters = ${max}`,
  ];
};

const forCommonVoice: Section = ({ language }, turnOn) => [
  "# Only what Common Voice's site takes, and what anyone can be asked to say.",
  turnOn("common_voice_validator"),
  "reject_swearing = true",
  languageOf(language).offensive.swearing.length > 0
    ? "# Further swear words of your own. A * stands for any part of a word."
    : "# Sayable knows no swear words of this language: list them here. A * stands for any part of a word.",
  "swear_words = []",
];

const wholeSentences: Section = (
  { alphabet: { cased, spacing }, marks: { ends, inner }, shapes },
  turnOn,
) => [
  "# Whole sentences only, with no trace of markup or of a missing word.",
  `needs_uppercase_start = ${cased && !shapes.mayStartSmall}`,
  shapes.hasNamePrefixes && 'name_prefixes = true # a name keeps its capital after a prefix, as in "uThoko"',
  shapes.startsSmall && "lowercase_starts = true # the text starts its sentences without a capital",
  inner.includes("¿") && 'opening_marks = "¿¡"',
  ends.length > 0 ? `end_marks = ${tomlValue(ends.join(""))}` : "# No mark was found that ends sentences.",
  ends.length === 0 &&
    spacing === "spaced" &&
    "other_patterns = ['[,;،–—-]$'] # no sentence ends in one of these",
  "reject_inner_stops = true",
  spacing === "spaced" && turnOn("reject_stray_marks"),
  "reject_scars = true",
];

const characters: Section = ({ language, alphabet: { scripts, letters, added, leftOut, cased }, marks }) => {
  const punctuation = new Set([
    ...marks.ends,
    ...marks.inner,
    ...marks.evenQuotes,
    ...marks.pairedQuotes.flat(),
  ]);
  const shown = (some: string[]) => withVisibleMarks(some.slice(0, LEFT_OUT_SHOWN).join(" "));
  return [
    "# Every character must be one of these, or its capital. Leaving foreign letters out keeps many hard names out.",
    "# Digits never pass: people read numbers in different ways.",
    added.length > 0 && `# Taken from the text: ${shown(added)}`,
    leftOut.length > 0 && `# In the text, but left out (the commonest first): ${shown(leftOut)}`,
    scripts.length > 0 && `allowed_scripts = ${tomlValue(scripts)}`,
    letters.length > 0 && `allowed_letters = ${tomlValue(lettersText(letters))}`,
    `allowed_punctuation = ${tomlValue([...punctuation].join(""))}`,
    cased && 'punctuation_outside_articles = ";:" # also allowed in books, subtitles and files of lines',
    /^Han[st]$/.test(languageOf(language).writing.script ?? "") && "keep_to_script = true",
  ];
};

const quotes: Section = ({ marks, signs }) => [
  "# A quotation that opens must close.",
  `even_symbols = ${tomlValue(marks.evenQuotes.filter((quote) => !signs.includes(quote)))}`,
  `matching_symbols = ${tomlValue(marks.pairedQuotes)}`,
];

const shortForms: Section = ({ alphabet: { cased }, shapes, leftOff }, turnOn) => [
  "# A dot after these ends no sentence, and a sentence that has one is dropped.",
  "# They are guesses: remove any ordinary word, and add what is missing.",
  `abbreviations = ${tomlValue(shapes.abbreviations)}`,
  shapes.shortWords.length > 0 && "# These are ordinary words, so a dot after one ends its sentence.",
  shapes.shortWords.length > 0 && `short_words = ${tomlValue(shapes.shortWords)}`,
  "reject_abbreviations = true",
  cased && turnOn("reject_acronyms"),
  cased && shapes.hasInnerCapitals === false && "reject_inner_capitals = true",
  shapes.oneLetterWords &&
    !leftOff.includes("reject_acronyms") &&
    "reject_initials = true # a letter by itself, unless it is one of these words",
  shapes.oneLetterWords && `one_letter_words = ${tomlValue(shapes.oneLetterWords)}`,
  shapes.vowels &&
    `vowels = ${tomlValue(shapes.vowels.join(""))} # a word without one is a unit or an abbreviation`,
];

const forArticles: Section = ({ language }) => {
  const { references, note_starts } = languageOf(language).articles;
  return [
    '# For articles only: words that point to the page, as "see below" and "this list" do. A * is any part of a word.',
    `article_phrases = ${tomlValue(references)}`,
    '# First words of a note to the reader, as "Note that" and "Suppose" are.',
    `article_first_words = ${tomlValue(note_starts)}`,
  ];
};

const splitting: Section = ({ terminators, marks: { newEnds } }) => [
  newEnds.length > 0 && `# Many sentences of the text end in: ${newEnds.join(" ")}`,
  newEnds.length > 0 && `terminators = ${tomlValue([...newEnds, ...terminators])}`,
];

const furtherSteps: Section = ({ alphabet: { cased } }) => [
  "# To try next: take the # from a line, and see what `sayable rules diff` says.",
  "# remove_asides = true # keeps a sentence with brackets, without the part in them",
  cased && "# max_capitalised_words = 2 # fewer names",
  '# disallowed_words = ["word"] # never let these through',
  '# always_allowed_words = ["word"] # never drop a sentence for these',
];

const examples: Section = () => [
  "# Sentences of your own that `sayable rules check` tries. They must stay at the end of the file.",
  "# [[examples]]",
  '# accept = ["A good sentence in your language."]',
  '# reject = ["One that must not pass."]',
];

const SECTIONS = [
  introduction,
  defaults,
  typing,
  length,
  forCommonVoice,
  wholeSentences,
  characters,
  quotes,
  shortForms,
  forArticles,
  splitting,
  furtherSteps,
  examples,
];

/** A commented rule file. */
export function writeDraft(findings: DraftFindings): string {
  const turnOn = (key: string) =>
    findings.leftOff.includes(key)
      ? `${key} = false # it would refuse the spelling of the text`
      : `${key} = true`;
  const paragraphs = SECTIONS.map((section) => section(findings, turnOn).filter(Boolean).join("\n"));
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
