import { languageOf } from "../../languages/index.js";
import { wordFolder } from "../../languages/case.js";
import { defineCheck } from "./check.js";

/** A word up to its last dot, without the marks before it. */
const DOTTED = /\p{L}.*(?=\.)/u;
/** A chemical symbol, or a title that no list has. */
const TWO_LETTERS = /^\p{Lu}\p{Ll}$/u;

/** The splitter reads these lists too, so an abbreviation is entered once. */
export const abbreviations = defineCheck({
  keys: {
    reject_abbreviations: { type: "flag", default: false },
    abbreviations: { type: "list", default: [] },
    final_abbreviations: { type: "list", default: [] },
    number_abbreviations: { type: "list", default: [] },
    short_words: { type: "list", default: [] },
  },
  reasons: {
    reject_abbreviations: {
      title: "A known abbreviation",
      about:
        "An abbreviation can be spelt out or read in full, so the recording might not match the text. " +
        "If this is an ordinary word, add it to short_words.",
      offence: "words",
    },
  },
  create(settings, { language, words }) {
    if (!settings.reject_abbreviations) return [];
    const builtIn = languageOf(language).abbreviations.flatMap(({ leading, ambiguous, final }) => [
      ...leading,
      ...ambiguous,
      ...final,
    ]);
    // Of "et al." only the last word has a dot.
    const entries = [...builtIn, ...settings.abbreviations, ...settings.final_abbreviations].map((entry) =>
      entry.normalize().trim().replace(/\.$/, "").split(/\s+/).at(-1),
    );
    const known = new Set(entries);
    const fold = wordFolder(language);
    // A small entry stands for its capitalised form too, but "Mar." does not make one of "mar."
    const isKnown = (word: string) => known.has(word.normalize()) || known.has(fold(word));
    const isAbbreviation = (word: string) =>
      (isKnown(word) || TWO_LETTERS.test(word)) && !settings.short_words.includes(word);
    return [
      words.test("reject_abbreviations", (word) => {
        const dotted = DOTTED.exec(word)?.[0];
        return dotted !== undefined && isAbbreviation(dotted) ? dotted : undefined;
      }),
    ];
  },
});
