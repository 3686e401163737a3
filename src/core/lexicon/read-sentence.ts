import { keyOf } from "../base/hash.js";
import { hasKey, type SharedKeys } from "../base/key-set.js";
import { wordFolder } from "../languages/case.js";
import { findWords, needsSegmenter, placeWords } from "../words/index.js";
import type { Lexicon } from "./lexicon.js";
import { createWordRater, FAMILIAR, type RatedWord } from "./rate-word.js";

/** A sentence's words, as they are written and as the lexicon rates them. */
export interface RatedSentence {
  sentence: string;
  spellings: string[];
  words: RatedWord[];
}

export type SentenceReader = (sentence: string) => RatedSentence;

/** A listed word may be several to the lexicon: "Saint-Malo", "d'Arc", or a name that the segmenter cuts up. */
const MOST_PARTS = 6;
const JOINED = /\p{L}[-'’·]\p{L}/u;

/** Rates sentences. Words in `allowedWords` count as familiar. */
export function createSentenceReader(lexicon: Lexicon, allowedWords?: SharedKeys): SentenceReader {
  const rate = createWordRater(lexicon);
  const fold = wordFolder(lexicon.language);

  function allow({ sentence, spellings, words }: RatedSentence, allowed: SharedKeys): void {
    const placed = placeWords(sentence, spellings);
    const parts = JOINED.test(sentence) || needsSegmenter(sentence) ? MOST_PARTS : 1;
    for (let first = 0; first < words.length; first++) {
      for (let last = first; last < Math.min(first + parts, words.length); last++) {
        const written = sentence.slice(placed[first]!.start, placed[last]!.end);
        if (written.includes(" ")) break;
        if (!hasKey(allowed, keyOf(fold(written)))) continue;
        for (let at = first; at <= last; at++) words[at] = { ...words[at]!, ...FAMILIAR };
      }
    }
  }

  // Several tests ask about a sentence in a row.
  let last: RatedSentence | undefined;
  return (sentence) => {
    if (last?.sentence === sentence) return last;
    const spellings = findWords(sentence);
    last = { sentence, spellings, words: spellings.map(rate) };
    if (allowedWords) allow(last, allowedWords);
    return last;
  };
}

/** The start and end of each word whose index is marked. */
export function spansOfWords(
  { sentence, spellings }: RatedSentence,
  isMarked: (index: number) => unknown,
): [number, number][] {
  return placeWords(sentence, spellings)
    .map(({ start, end }): [number, number] => [start, end])
    .filter((_, at) => isMarked(at));
}
