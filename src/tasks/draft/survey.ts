import { CLOSERS, INVISIBLES } from "../../core/segment/punctuation.js";
import { spacedWords } from "../../core/words/index.js";
import { count, type Counts, ranked } from "../extract/stats.js";

/** Sentences, each with how often the text has it. */
export type CountedSentences = { text: string; times: number }[];

/** What a text shows of how it is written. */
export interface Survey {
  /** Mostly from books, talk or sheets, where every sentence counts. Articles have sentences to spare. */
  isUncapped: boolean;
  sentences: number;
  /** Between spaces. */
  words: number;
  /** Sentences that start with a small letter, that have a capital inside a word, and that are of two words. */
  startingSmall: number;
  withInnerCapital: number;
  ofTwoWords: number;
  /** Sentences that start with a name after a prefix: "UThoko", "uThoko". */
  startingWithPrefix: number;
  characters: Counts;
  /** Only those of words without a capital, which are no names. */
  inSmallWords: Counts;
  /** The last character of each sentence. */
  endings: Counts;
  /** Short words: without a dot, and of those the ones before a comma, "?" or "!". */
  undotted: Counts;
  beforeMark: Counts;
  /** Short words with a dot, and of those the ones after which the sentence plainly goes on. */
  dotted: Counts;
  dottedInside: Counts;
}

const SHORT_WORD = /^\p{P}*((?:\p{L}\p{M}*){1,6})(\.?)(\p{P}*)$/u;

/** Each spaced word, with how often it stands in the sentences. */
export function spellingsOf(sentences: CountedSentences): Map<string, number> {
  const spellings = new Map<string, number>();
  for (const { text, times } of sentences)
    for (const word of spacedWords(text)) spellings.set(word, (spellings.get(word) ?? 0) + times);
  return spellings;
}

function noteShortWords(survey: Survey, words: string[], times: number): void {
  words.forEach((written, index) => {
    const [, word, dot, after = ""] = SHORT_WORD.exec(written) ?? [];
    if (!word || after.startsWith(".")) return;
    // A letter after a number is a unit, however often it stands there.
    if (!dot && word.length === 1 && /\d$/.test(words[index - 1] ?? "")) return;
    count(dot ? survey.dotted : survey.undotted, word, times);
    if (!dot && /^[,?!]/.test(after)) count(survey.beforeMark, word, times);
    if (dot && (/^[,;:]/.test(after) || (!after && /^\p{Ll}/u.test(words[index + 1] ?? ""))))
      count(survey.dottedInside, word, times);
  });
}

const lastMarkOf = (sentence: string) =>
  [...sentence.slice(-8)].findLast(
    (one) => one !== " " && !CLOSERS.includes(one) && !INVISIBLES.includes(one),
  );

export function surveyOf(sentences: CountedSentences, isUncapped: boolean): Survey {
  const none = () => Object.create(null) as Counts;
  const survey: Survey = {
    ...{ isUncapped, sentences: 0, words: 0, startingSmall: 0, withInnerCapital: 0, ofTwoWords: 0 },
    ...{ startingWithPrefix: 0, characters: none(), inSmallWords: none(), endings: none() },
    ...{ undotted: none(), beforeMark: none(), dotted: none(), dottedInside: none() },
  };
  for (const { text, times } of sentences) {
    const words = spacedWords(text);
    survey.sentences += times;
    survey.words += words.length * times;
    if (/^\P{L}{0,3}\p{Ll}/u.test(text)) survey.startingSmall += times;
    if (/\p{Ll}\p{M}*\p{Lu}/u.test(text) && /(?<!\p{L})\p{Ll}[\p{Ll}\p{M}]*\p{Lu}/u.test(text))
      survey.withInnerCapital += times;
    if (/^\p{L}-?\p{Lu}\p{Ll}{2}/u.test(text)) survey.startingWithPrefix += times;
    if (words.length === 2) survey.ofTwoWords += times;
    if (text.includes("፡")) count(survey.characters, "፡", times); // It parts words, so it is in none.
    count(survey.endings, lastMarkOf(text) ?? "", times);
    noteShortWords(survey, words, times);
  }
  for (const [word, times] of spellingsOf(sentences)) {
    const isSmall = word === word.toLowerCase();
    for (const character of word) {
      count(survey.characters, character, times);
      if (isSmall) count(survey.inSmallWords, character, times);
    }
  }
  return survey;
}

/** How many sentences have no mark at their end. */
export const endingInLetter = ({ endings }: Survey) =>
  ranked(endings).reduce((sum, [last, times]) => sum + (/[\p{L}\p{M}]/u.test(last) ? times : 0), 0);
