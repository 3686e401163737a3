// Which sentences a reader should see first. This orders what was picked, and never decides the pick.
import { wordFolder } from "../../core/languages/case.js";
import { learnLetters, surprisalOf } from "../../core/lexicon/letters.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import { createWordRater } from "../../core/lexicon/rate-word.js";
import { findWords, placeWords, type Word } from "../../core/words/index.js";

/** In the measure of a lexicon, where an ordinary word that stands in one article has about 2. */
const WORTH_MARKING = 2;
/** Quotes, brackets and colons go with titles, foreign phrases and lists. */
const RISKY_MARK = /["«»“”„‹›「」『』《》()（）:;]/;
const FOR_RISKY_MARK = 3;
/** Without a lexicon, a word that stands so often among the sentences is taken for sound. */
const FAMILIAR_COUNT = 3;

export interface Doubt {
  score: number;
  /** The most doubtful word, if one stands out. */
  word?: Word;
}

/** For a text too small for a lexicon: a rare word is as doubtful as its letters are unlike the others'. */
function raterFrom(sentences: readonly string[], language: string): (word: string) => number {
  const fold = wordFolder(language);
  const counts = new Map<string, number>();
  for (const sentence of sentences)
    for (const word of findWords(sentence).map(fold)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const letters = learnLetters(counts.keys());
  const surprisals = new Map(
    [...counts.keys()].map((word) => [word, surprisalOf(letters, word, true) / (word.length + 1)]),
  );
  const usual = [...surprisals.values()].reduce((sum, bits) => sum + bits, 0) / surprisals.size;
  return (written) => {
    const word = fold(written);
    const count = counts.get(word) ?? FAMILIAR_COUNT;
    return count >= FAMILIAR_COUNT ? 0 : (surprisals.get(word)! / usual) ** 3 / count;
  };
}

/** Rates any of these sentences: by its rare and oddly spelt words, and by its marks. */
export function createDoubtRater(
  sentences: readonly string[],
  { language, lexicon }: { language: string; lexicon?: Lexicon },
): (sentence: string) => Doubt {
  const rate = lexicon && createWordRater(lexicon);
  const difficultyOf = rate ? (word: string) => rate(word).difficulty : raterFrom(sentences, language);
  return (sentence) => {
    const doubt: Doubt = { score: RISKY_MARK.test(sentence) ? FOR_RISKY_MARK : 0 };
    let most = WORTH_MARKING;
    for (const word of placeWords(sentence)) {
      const difficulty = difficultyOf(word.text);
      doubt.score += difficulty;
      if (difficulty > most) [doubt.word, most] = [word, difficulty];
    }
    return doubt;
  };
}
