import { ranked } from "../extract/stats.js";
import { languageOf } from "../../core/languages/index.js";
import { buildProfile } from "../../core/segment/profile.js";
import { syllableCounter } from "../../core/rules/syllables.js";
import type { Alphabet } from "./alphabet.js";
import { endingInLetter, type Survey } from "./survey.js";

/** Fewer do not show which shapes are the language's own. */
const ENOUGH_SENTENCES = 200;
/** Shares of the sentences. */
const LETTER_IS_WORD = 0.01;
const USUAL_INNER_CAPITALS = 0.05;
const INNER_CAPITALS_OUTSIDE_ARTICLES = 0.01;
const NO_CAPITALS = 0.8;
const MANY_WITHOUT_CAPITAL = 1 / 3;
const USUAL_PREFIXES = 0.02;
const MANY_OF_TWO_WORDS = 0.2;
/** The share of short words without a vowel, above which they are more than units and abbreviations. */
const USUAL_VOWELLESS = 0.004;
/** Characters, with the space after it. */
const SHORT_WORD = 6.5;
const LONG_WORD = 8;
const LONG_WORD_OUTSIDE_ARTICLES = 7;
const VERY_LONG_WORD = 11;
/** Words. A text of shorter sentences is talk, in which three words are often a whole one. */
const LONG_SENTENCE = 8;

/** In these, one character is often a whole word. */
const SYLLABARIES = new Set(["Hang", "Ethi", "Cans", "Cher", "Vaii"]);
const WITH_VOWELS = new Set(["Latn", "Cyrl", "Grek", "Armn", "Geor"]);

/** Which shapes of words are ordinary in a text. What it cannot tell is left out. */
export interface WordShapes {
  /** Three short words are seldom a sentence in an article, but two long ones often are in a story. */
  leastWords: number;
  leastWordsInArticles: number;
  hasLongWords: boolean;
  /** Sentences start with a small letter, in a script that has capitals. */
  startsSmall: boolean;
  /** So many do that it shows no fragment, as in a sheet that many hands have filled. */
  mayStartSmall: boolean;
  /** A name keeps its capital after a prefix. */
  hasNamePrefixes: boolean;
  abbreviations: string[];
  /** Those that a dot after them would make look like abbreviations. */
  shortWords: string[];
  oneLetterWords?: string[];
  /** If words always have one. */
  vowels?: string[];
  /** As in Irish "nGaeilge" and Zulu "isiZulu". */
  hasInnerCapitals?: boolean;
}

const MOST_ABBREVIATIONS = 60;
const LEAST_SIGHTINGS = 3;
const DOTTED_SHARE = 0.8;
const INSIDE_SHARE = 0.25;
const TITLE = /^\p{Lu}\p{Ll}{1,3}$/u;

/**
 * Words that nearly always have a dot. That is also true of verbs in languages that put them last, so
 * the sentence must often go on after the dot, or the word must look like a title. Both signs need
 * a script with capitals.
 */
function likelyAbbreviations({ dotted, undotted, dottedInside }: Survey): string[] {
  const isLikely = ([word, times]: [string, number]) => {
    const without = undotted[word] ?? 0;
    if ([...word].length < 2 || times < LEAST_SIGHTINGS || times < (times + without) * DOTTED_SHARE)
      return false;
    return (dottedInside[word] ?? 0) >= times * INSIDE_SHARE || (without === 0 && TITLE.test(word));
  };
  return ranked(dotted)
    .filter(isLikely)
    .slice(0, MOST_ABBREVIATIONS)
    .map(([word]) => word)
    .sort();
}

const MOST_SHORT_WORDS = 100;
const LONGEST_SHORT_WORD = 4;

/** Words that end sentences, and also stand where no abbreviation does: without a dot, and a name before a comma. */
function shortWords(language: string, { dotted, undotted, beforeMark, dottedInside }: Survey): string[] {
  const syllables = syllableCounter(language);
  const { abbreviations } = buildProfile(languageOf(language), {});
  const isOrdinary = ([word, times]: [string, number]) =>
    word in beforeMark || (word === word.toLowerCase() && (undotted[word] ?? 0) >= times);
  // These come first: once a text's abbreviations are learnt, most words in small letters are beyond doubt anyway.
  const isName = (word: string) => word !== word.toLowerCase();
  const isInDoubt = (word: string) =>
    [...word].length <= (word === word.toLowerCase() ? 1 : 2) ||
    abbreviations.has(word) ||
    syllables(word.at(-1)!) === 0;
  return ranked(dotted)
    .filter(([word]) => word.length <= LONGEST_SHORT_WORD && syllables(word) > 0 && isInDoubt(word))
    .filter(([word, times]) => !/^\p{Lu}+$/u.test(word) && (dottedInside[word] ?? 0) < times * INSIDE_SHARE)
    .filter(isOrdinary)
    .sort(([one], [other]) => Number(isName(other)) - Number(isName(one)))
    .slice(0, MOST_SHORT_WORDS)
    .map(([word]) => word)
    .sort();
}

function oneLetterWords(language: string, { undotted, sentences, isUncapped }: Survey): string[] {
  const syllables = syllableCounter(language);
  const isWord = ([word, times]: [string, number]) =>
    word === word.toLowerCase() &&
    (times >= sentences * LETTER_IS_WORD || (isUncapped && syllables(word) > 0));
  return ranked(undotted)
    .filter(([word]) => /^\p{L}$/u.test(word))
    .filter(isWord)
    .map(([word]) => word)
    .sort();
}

function vowelsOf(language: string, { letters }: Alphabet, { undotted }: Survey): string[] | undefined {
  const syllables = syllableCounter(language);
  const vowels = letters.filter((letter) => letter === letter.toLowerCase() && syllables(letter) > 0);
  const words = Object.keys(undotted).filter(
    (word) => word.length > 2 && [...word].every((one) => letters.includes(one) && one === one.toLowerCase()),
  );
  const without = words.filter((word) => !vowels.some((vowel) => word.includes(vowel)));
  if (vowels.length === 0 || without.length > words.length * USUAL_VOWELLESS) return undefined;
  // The check takes a vowel with an accent for its plain one.
  return vowels.filter(
    (vowel) => vowel.normalize("NFD").length === 1 || !vowels.includes(vowel.normalize("NFD")[0]!),
  );
}

export function wordShapesOf(
  language: string,
  alphabet: Alphabet,
  survey: Survey,
  hasSigns: boolean,
): WordShapes {
  const { main, spacing, cased } = alphabet;
  const { sentences, words, isUncapped } = survey;
  const wordLength = Object.values(survey.characters).reduce((sum, times) => sum + times, words) / words;
  const hasWordsOfOneCharacter = main.some((script) => SYLLABARIES.has(script));
  const isKnownWell = sentences >= ENOUGH_SENTENCES && spacing === "spaced";
  const isWordy = isKnownWell && wordLength < SHORT_WORD && words / sentences > LONG_SENTENCE;
  const takesTwo =
    wordLength >= (isUncapped ? LONG_WORD_OUTSIDE_ARTICLES : LONG_WORD) ||
    (isUncapped && survey.ofTwoWords >= sentences * MANY_OF_TWO_WORDS);
  const startsSmall = cased && sentences > 0 && survey.startingSmall >= sentences * NO_CAPITALS;
  // Where sentences are cut in two, as many pieces lack their end as their start.
  const oftenStartsSmall =
    isUncapped &&
    isKnownWell &&
    survey.startingSmall >= Math.max(sentences * MANY_WITHOUT_CAPITAL, 4 * endingInLetter(survey));
  const shapes = {
    leastWords: takesTwo ? 2 : 3,
    leastWordsInArticles: wordLength >= VERY_LONG_WORD ? 2 : isWordy && !hasWordsOfOneCharacter ? 4 : 3,
    hasLongWords: isUncapped && wordLength >= SHORT_WORD,
    startsSmall,
    mayStartSmall: startsSmall || oftenStartsSmall,
    hasNamePrefixes:
      cased &&
      Math.min(survey.startingWithPrefix, survey.withInnerCapital) >=
        Math.max(LEAST_SIGHTINGS, sentences * USUAL_PREFIXES),
    abbreviations: cased && !startsSmall && !oftenStartsSmall ? likelyAbbreviations(survey) : [],
    shortWords: cased && isUncapped ? shortWords(language, survey) : [],
  };
  if (!isKnownWell) return shapes;
  const hasVowels = !hasSigns && main.every((script) => WITH_VOWELS.has(script));
  const usualInnerCapitals = isUncapped ? INNER_CAPITALS_OUTSIDE_ARTICLES : USUAL_INNER_CAPITALS;
  return {
    ...shapes,
    oneLetterWords: hasWordsOfOneCharacter ? undefined : oneLetterWords(language, survey),
    vowels: hasVowels ? vowelsOf(language, alphabet, survey) : undefined,
    hasInnerCapitals: shapes.hasNamePrefixes || survey.withInnerCapital > sentences * usualInnerCapitals,
  };
}
