import { keyOf } from "../../base/hash.js";
import { hasKey, type SharedKeys } from "../../base/key-set.js";
import { languageOf } from "../../languages/index.js";
import { bareWord, wordsOfStretch } from "../../words/index.js";
import type { Given } from "../keys.js";
import { compile } from "../patterns.js";
import { wordFolder } from "../../languages/case.js";
import { defineCheck } from "./check.js";

export const wordLists = defineCheck({
  keys: {
    disallowed_words: { type: "list" },
    stem_separator_regex: { type: "pattern" },
    always_allowed_words: { type: "list" },
  },
  reasons: {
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
  },
  create(settings, { language, disallowedWords, rareWords, words, isExempt }) {
    const fold = wordFolder(language);
    const { unspaced } = languageOf(language).writing;
    const listTest = (rule: string, list: SharedKeys, partOf: (word: string) => string) =>
      words.test(rule, (word) => {
        const part = partOf(word);
        const parts = unspaced ? [part, ...wordsOfStretch(part)] : [part];
        return parts.find((one) => one !== "" && hasKey(list, keyOf(fold(one))) && !isExempt(one));
      });
    const separator = settings.stem_separator_regex && compile(settings.stem_separator_regex);
    return [
      disallowedWords && listTest("disallowed_words", disallowedWords, bareWord),
      rareWords && listTest("min_word_frequency", rareWords, bareWord),
      disallowedWords &&
        separator &&
        listTest("stem_separator_regex", disallowedWords, (word) =>
          separator.isMatch(word) ? separator.split(word)[0]! : "",
        ),
    ];
  },
});

/** Tells the words that pass every check of single words, whatever their case. */
export function exemptionOf(
  settings: Given<typeof wordLists.keys>,
  language: string,
): (word: string) => boolean {
  const fold = wordFolder(language);
  const words = new Set(settings.always_allowed_words?.map((word) => fold(bareWord(word))));
  return (word) => words.size > 0 && words.has(fold(word));
}
