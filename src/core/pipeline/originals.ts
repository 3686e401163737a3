import type { Segmenter } from "../segment/index.js";
import { placeWords } from "../words/index.js";

/** The most pieces that a sentence can come from: a bracket that is taken out may hold several. */
const MOST_PIECES = 16;

/**
 * Replacements are made before splitting, and may move the cuts. So a sentence's original is the shortest run of the
 * untouched paragraph's own pieces that holds it once rewritten, or else that whole paragraph.
 * The function for a paragraph must be asked about its sentences in order.
 */
export function createOriginalFinder(split: Segmenter, rewrite: (text: string) => string) {
  return (paragraph: string): ((sentence: string) => string) => {
    const pieces = placeWords(paragraph, split(paragraph));
    const run = (first: number, last: number) => paragraph.slice(pieces[first]!.start, pieces[last]!.end);
    let next = 0;
    return (sentence) => {
      for (let last = next; last < Math.min(next + MOST_PIECES, pieces.length); last++) {
        const rewritten = rewrite(run(next, last));
        if (!rewritten.includes(sentence)) continue;
        let first = next;
        while (first < last && rewrite(run(first + 1, last)).includes(sentence)) first++;
        // The next sentence may come from the same pieces.
        next = rewritten.endsWith(sentence) ? last + 1 : first;
        return run(first, last).includes(sentence) ? sentence : run(first, last);
      }
      return paragraph;
    };
  };
}
