import { keyOf } from "../../base/hash.js";
import { composed, wordFolder } from "../../languages/case.js";
import { abbreviationsOf, dottedWords } from "../../lexicon/dotted.js";
import { lacksFinalVerb } from "../../lexicon/endings.js";
import { frameOf } from "../../lexicon/frames.js";
import type { Lexicon } from "../../lexicon/lexicon.js";
import {
  createSentenceRater,
  difficultyLimit,
  difficultyOf,
  isOtherLanguage,
  lenient,
  type SentenceRater,
  spansOfWords,
  wordDifficultyLimit,
} from "../../lexicon/rate-sentence.js";
import type { RatedWord } from "../../lexicon/rate-word.js";
import { defineCheck } from "./check.js";
import { type Offence, offenceAt, type Test } from "./offence.js";

function abbreviation({ language }: Lexicon, words: string[]): Test {
  const fold = wordFolder(language);
  const learnt = new Set(words);
  function find(sentence: string): Offence | undefined {
    for (const { word, dot } of dottedWords(sentence))
      if (learnt.has(fold(word))) return offenceAt(sentence, dot - word.length, dot + 1);
    return undefined;
  }
  return { rule: "learnt_abbreviation", find };
}

function otherLanguage(rate: SentenceRater): Test {
  const fails = (sentence: string) => isOtherLanguage(rate(sentence).words);
  function find(sentence: string): Offence | undefined {
    if (!fails(sentence)) return undefined;
    const rated = rate(sentence);
    return { match: sentence, spans: spansOfWords(rated, (at) => rated.words[at]!.foreignness > 0) };
  }
  return { rule: "other_language", find, fails };
}

function hardWord(rate: SentenceRater, isHard: (words: RatedWord[]) => boolean): Test {
  const fails = (sentence: string) => isHard(rate(sentence).words);
  function find(sentence: string): Offence | undefined {
    if (!fails(sentence)) return undefined;
    const rated = rate(sentence);
    const hardest = rated.words.reduce((best, word) => (word.difficulty > best.difficulty ? word : best));
    const match = rated.spellings[rated.words.indexOf(hardest)]!;
    return { match, spans: spansOfWords(rated, (at) => rated.spellings[at] === match) };
  }
  return { rule: "hard_word", find, fails };
}

/** Questions and exclamations often end in a particle. */
const ASKS_OR_EXCLAIMS = /[?!؟？！]/;

function noFinalVerb(rate: SentenceRater, { language, tables }: Lexicon): Test {
  const fold = wordFolder(language);
  function find(sentence: string): Offence | undefined {
    const last = rate(sentence).spellings.at(-1);
    if (!last || !lacksFinalVerb(tables.endings, fold(last)) || ASKS_OR_EXCLAIMS.test(sentence))
      return undefined;
    const start = sentence.lastIndexOf(last);
    return offenceAt(sentence, start, start + last.length);
  }
  return { rule: "no_final_verb", find };
}

/** A sentence's hash decides whether it is among the few, so threads and shards need not agree on anything. */
function formula(
  rate: SentenceRater,
  { tables, frameScale }: Lexicon,
  most: number,
  sparesGrammar?: boolean,
): Test {
  function find(sentence: string): Offence | undefined {
    const rated = rate(sentence);
    const frame = frameOf(tables.frames, rated.words);
    if (!frame || (sparesGrammar && frame.isGrammar)) return undefined;
    const chance = keyOf(composed(sentence), frame.key) / 2 ** 53;
    if (chance * frame.formulas * frameScale < most) return undefined;
    return { match: sentence, spans: spansOfWords(rated, (at) => frame.isFixed[at]) };
  }
  return { rule: "formula", find };
}

/** What the lexicon knows. Without one, nothing is checked. */
export const learnt = defineCheck({
  keys: {
    strictness: { type: "number", default: 5, max: 10 },
    max_per_formula: { type: "count", default: 5 },
  },
  reasons: {
    learnt_abbreviation: {
      title: "An abbreviation",
      about:
        "In the text that was learnt, this word mostly has a dot after it and hardly ever ends a paragraph. " +
        "If it is an ordinary word, add it to always_allowed_words.",
      offence: "words",
    },
    other_language: {
      title: "Seems to be in another language",
      about:
        "Most of its words are unlike the language's own, or stand only in foreign passages of the text.",
    },
    hard_word: {
      title: "A word that may be hard to say",
      about:
        "The marked word is rare in the text and is spelt unlike the language, as foreign names, terms and " +
        "misprints are. To let it through, add it to always_allowed_words. To let more through, lower strictness.",
      offence: "words",
    },
    no_final_verb: {
      title: "Seems to lack its verb",
      about:
        "This language puts the verb last, and its sentences hardly ever end in the marked word. Captions and " +
        "definitions do. With strictness = 0, this is not checked.",
      offence: "words",
    },
    formula: {
      title: "One of many sentences that are nearly the same",
      about:
        "The marked words are a frame that the text fills in again and again. A few sentences of each frame " +
        "pass; max_per_formula says about how many.",
    },
  },
  async create({ strictness, max_per_formula }, { lexicon, allowedWords, outsideArticles, openSpeller }) {
    if (!lexicon) return [];
    // An article has sentences to spare, so it loses its hardest. Other text loses one only for a word unlike the language.
    const limit = outsideArticles ? wordDifficultyLimit(strictness) : difficultyLimit(lexicon, strictness);
    const isHard = (words: RatedWord[]) =>
      outsideArticles ? words.some(({ difficulty }) => difficulty > limit) : difficultyOf(words) > limit;
    const speller = outsideArticles ? await openSpeller() : undefined;
    const rate = createSentenceRater(
      outsideArticles ? lenient(lexicon) : lexicon,
      allowedWords,
      speller?.knows,
    );
    return [
      abbreviation(lexicon, abbreviationsOf(lexicon, allowedWords)),
      otherLanguage(rate),
      hardWord(rate, isHard),
      strictness > 0 && noFinalVerb(rate, lexicon),
      formula(rate, lexicon, max_per_formula, outsideArticles),
    ];
  },
});
