import { ranked } from "../extract/stats.js";
import { syllableCounter } from "../../core/rules/syllables.js";
import type { Alphabet } from "./alphabet.js";
import type { Survey } from "./survey-step.js";

/** Fewer do not show which shapes are the language's own. */
const ENOUGH_SENTENCES = 200;
/** Shares of the sentences. */
const LETTER_IS_WORD = 0.01;
const USUAL_INNER_CAPITALS = 0.05;
/** The share of short words without a vowel, above which they are more than units and abbreviations. */
const USUAL_VOWELLESS = 0.004;
/** Characters, with the space after it. */
const SHORT_WORD = 6.5;
/** Words. A text of shorter sentences is talk, in which three words are often a whole one. */
const LONG_SENTENCE = 8;

/** In these, one character is often a whole word. */
const SYLLABARIES = new Set(["Hang", "Ethi", "Cans", "Cher", "Vaii"]);
const WITH_VOWELS = new Set(["Latn", "Cyrl", "Grek", "Armn", "Geor"]);

/** Which shapes of words are ordinary in a text. What it cannot tell is left out. */
export interface WordShapes {
  /** Three short words are seldom a sentence, but three long ones often are. */
  leastWords: number;
  oneLetterWords?: string[];
  /** If words always have one. */
  vowels?: string[];
  /** As in Irish "nGaeilge" and Zulu "isiZulu". */
  hasInnerCapitals?: boolean;
}

function oneLetterWords({ undotted, sentences }: Survey): string[] {
  return ranked(undotted)
    .filter(([word, times]) => /^\p{L}$/u.test(word) && times >= sentences * LETTER_IS_WORD)
    .map(([word]) => word)
    .filter((word) => word === word.toLowerCase())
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

export function wordShapesOf(language: string, alphabet: Alphabet, survey: Survey): WordShapes {
  const { main, spacing } = alphabet;
  if (survey.sentences < ENOUGH_SENTENCES || spacing !== "spaced") return { leastWords: 3 };
  const hasWordsOfOneCharacter = main.some((script) => SYLLABARIES.has(script));
  const length = Object.values(survey.characters).reduce((sum, times) => sum + times, 0);
  const words = (survey.characters[" "] ?? 0) + survey.sentences;
  const isWordy = length / words < SHORT_WORD && words / survey.sentences > LONG_SENTENCE;
  return {
    leastWords: isWordy && !hasWordsOfOneCharacter ? 4 : 3,
    oneLetterWords: hasWordsOfOneCharacter ? undefined : oneLetterWords(survey),
    vowels: main.every((script) => WITH_VOWELS.has(script))
      ? vowelsOf(language, alphabet, survey)
      : undefined,
    hasInnerCapitals: survey.withInnerCapital > survey.sentences * USUAL_INNER_CAPITALS,
  };
}
