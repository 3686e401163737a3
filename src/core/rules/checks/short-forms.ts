import { wordFolder } from "../../languages/case.js";
import { languageOf } from "../../languages/index.js";
import { bareWord, placeWords, spacedWords } from "../../words/index.js";
import { STAND_IN } from "../letter-signs.js";
import { type CheckContext, defineCheck } from "./check.js";
import { offenceAt, type Test } from "./offence.js";

/** Two capitals in a row, or one that ends a word, as in "pH". */
const ACRONYM = /\p{Lu}\p{M}*\p{Lu}|\p{Ll}\p{Lu}(?!\p{Ll})/u;
/** At the start of a sentence the prefix takes a capital too: "UThoko", "U-Ayanda". */
const PREFIX_OF_A_NAME = /^(\P{L}*)\p{Lu}-?(?=\p{Lu}\p{Ll}{2})/u;
const INNER_CAPITAL = /\p{Ll}\p{M}*\p{Lu}/u;
/** What stands inside words: also apostrophes, Catalan's dot and Armenian's marks of tone. */
const IN_WORD = String.raw`[\p{L}\p{M}\p{Cf}'’·՛՜՞]`;
/** Beside a hyphen, a small letter is part of a word. */
const LONE_LETTER = new RegExp(String.raw`(?<!${IN_WORD})(?:\p{Lu}|(?<!-)\p{L}(?!-))(?!${IN_WORD})`, "gu");

function initials(oneLetterWords: string[], { language, isExempt, words }: CheckContext): Test {
  const fold = wordFolder(language);
  const listed = new Set(oneLetterWords.map(fold));
  const alwaysCapital = languageOf(language).writing.always_capitalised;
  const isWordAnywhere = (letter: string) =>
    listed.has(letter) || alwaysCapital.includes(letter) || isExempt(letter);
  function isWord(letter: string, at: number, sentence: string): boolean {
    if (isWordAnywhere(letter)) return true;
    return (
      listed.has(fold(letter)) &&
      bareWord(sentence.slice(0, at)) === "" &&
      !/[.-]/.test(sentence.charAt(at + 1))
    );
  }
  function find(sentence: string) {
    for (const { 0: letter, index } of sentence.matchAll(LONE_LETTER))
      if (!isWord(letter, index, sentence)) return offenceAt(sentence, index, index + letter.length);
    return undefined;
  }
  const isSuspect = (word: string) => !(word.match(LONE_LETTER)?.every(isWordAnywhere) ?? true);
  return words.onlyWith(isSuspect, { rule: "reject_initials", find });
}

/** A vowel with an accent is one too. A word with an apostrophe may have left its vowel out. */
function vowelless(vowels: string, { language, words }: CheckContext): Test {
  const fold = wordFolder(language);
  const all = [...vowels.replace(/\s/g, "")].map((vowel) => fold(vowel).normalize("NFD"));
  const hasVowel = (part: string) => all.some((vowel) => fold(part).normalize("NFD").includes(vowel));
  const isVowelless = (part: string) => /^\p{L}{2,}$/u.test(part) && !hasVowel(part);
  return words.test("vowels", (word) => bareWord(word).split("-").find(isVowelless));
}

function wordsMatching(rule: string, pattern: RegExp, { words }: CheckContext): Test {
  return words.test(rule, (word) => (pattern.test(word) ? bareWord(word) : undefined));
}

/** The test sees a letter without case in place of the prefix. */
function sparingPrefix(test: Test): Test {
  const masked = (sentence: string) =>
    sentence.replace(PREFIX_OF_A_NAME, ({ length }, marks: string) => marks.padEnd(length, STAND_IN));
  return { ...test, find: (sentence) => test.find(masked(sentence)) };
}

/** Words whose shape shows that they are not read as they are written. */
export const shortForms = defineCheck({
  keys: {
    reject_acronyms: { type: "flag", default: false },
    reject_inner_capitals: { type: "flag", default: false },
    reject_initials: { type: "flag", default: false },
    name_prefixes: { type: "flag", default: false },
    one_letter_words: { type: "list", default: [] },
    vowels: { type: "text" },
  },
  reasons: {
    reject_acronyms: {
      title: "An acronym or a Roman numeral",
      about: "Capitals in a row may be spelt out, read as a word or read as a number.",
      offence: "words",
    },
    reject_inner_capitals: {
      title: "A capital inside a word",
      about: "This is mostly a brand, a foreign name or two words that lost their space.",
      offence: "words",
    },
    reject_initials: {
      title: "A letter by itself",
      about: "This is an initial, a label or a unit. If it is a word, add it to one_letter_words.",
      offence: "words",
    },
    vowels: {
      title: "A word without a vowel",
      about: "This is mostly a unit or an abbreviation. If it can be said, add it to always_allowed_words.",
      offence: "words",
    },
  },
  create: (settings, context) =>
    [
      settings.reject_acronyms && wordsMatching("reject_acronyms", ACRONYM, context),
      settings.reject_inner_capitals && wordsMatching("reject_inner_capitals", INNER_CAPITAL, context),
      settings.reject_initials && initials(settings.one_letter_words, context),
      settings.vowels && vowelless(settings.vowels, context),
    ].map((test) => (test && settings.name_prefixes ? sparingPrefix(test) : test)),
});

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
