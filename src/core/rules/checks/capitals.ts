import { languageOf } from "../../languages/index.js";
import { bareWord } from "../words.js";
import { defineCheck } from "./check.js";
import { wordsIn } from "./each-word.js";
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
      const surplus = wordsIn(sentence)
        .map(({ 0: written, index }) => ({ word: bareWord(written), index }))
        .filter(({ word }) => word !== "")
        .slice(1)
        .filter(({ word }) => isName(word))[max!];
      if (!surplus) return undefined;
      const start = sentence.indexOf(surplus.word, surplus.index);
      return offenceAt(sentence, start, start + surplus.word.length);
    }
    return [{ rule: "max_capitalised_words", find }];
  },
});
