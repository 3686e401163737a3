import { keyOf } from "../../base/hash.js";
import { hasKey } from "../../base/key-set.js";
import { languageOf } from "../../languages/index.js";
import { bareWord, wordsOfStretch } from "../../words/index.js";
import { composed, wordFolder } from "../../languages/case.js";
import { defineCheck } from "./check.js";

const POSSESSIVE = /['’]s$/;

/** Every word must be in `allowed_words` or in the dictionary, whichever of them the rules have. */
export const knownWords = defineCheck({
  keys: { allowed_words: { type: "text" }, dictionary: { type: "text" } },
  reasons: {
    dictionary: {
      title: "A word that the dictionary lacks",
      about:
        "These are mostly names, foreign words and typos. To let one through, add it to always_allowed_words or to the allowed_words file.",
      offence: "words",
    },
    allowed_words: {
      title: "A word that is not on the list",
      about: "Only listed words are allowed. If the marked one is easy to say, add it.",
      offence: "words",
    },
  },
  async create(settings, { language, allowedWords, dictionary, lexicon, words, openSpeller }) {
    // Beside a lexicon, the list holds exceptions to that.
    if (!dictionary && (!settings.allowed_words || lexicon)) return [];
    const fold = wordFolder(language);
    const speller = await openSpeller();
    const isListed = (word: string) => allowedWords && hasKey(allowedWords, keyOf(fold(word)));
    const isWord = (word: string) => word === "" || speller?.knows(composed(word)) || isListed(word);
    // A dictionary takes its own words in compounds and possessives, so the list that extends it does too.
    const isCompound = (word: string) =>
      speller && allowedWords && word.replace(POSSESSIVE, "").split("-").every(isWord);
    const isKnown = (word: string) => isWord(word) || isCompound(word);
    const { unspaced } = languageOf(language).writing;
    const unknownIn = (word: string) =>
      word
        .split(/[–—]/)
        .map(bareWord)
        .flatMap((part) => (unspaced && !isKnown(part) ? wordsOfStretch(part) : part))
        .find((part) => !isKnown(part));
    return [
      { ...words.test(dictionary ? "dictionary" : "allowed_words", unknownIn), dispose: speller?.dispose },
    ];
  },
});
