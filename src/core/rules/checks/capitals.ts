import { languageOf } from "../../languages/index.js";
import { bareWord, placeWords, spacedWords } from "../../words/index.js";
import { defineCheck } from "./check.js";
import { offenceAt } from "./offence.js";

export const capitals = defineCheck({
  keys: { max_capitalised_words: { type: "count" } },
  reasons: {
    max_capitalised_words: {
      title: "Too many names",
      about: "Capitals inside a sentence mostly mark names, on which readers stumble.",
      offence: "words",
    },
  },
  create({ max_capitalised_words: max }, { language }) {
    if (max === undefined) return [];
    const always = languageOf(language).writing.always_capitalised;
    const isName = (word: string) =>
      /^[\p{Lu}\p{Lt}]/u.test(word) && !always.includes(word.split(/['’]/)[0]!);
    function find(sentence: string) {
      const words = placeWords(sentence, spacedWords(sentence).map(bareWord).filter(Boolean));
      const surplus = words.slice(1).filter(({ text }) => isName(text))[max!];
      return surplus && offenceAt(sentence, surplus.start, surplus.end);
    }
    return [{ rule: "max_capitalised_words", find }];
  },
});
