/** Letters, with the marks and joiners that some scripts need. Hyphens and apostrophes part words. */
const LETTER_RUNS = /\p{L}[\p{L}\p{M}\u200c\u200d]*/gu;
/** Scripts that set no spaces, and for which `Intl.Segmenter` has a dictionary. */
const SEGMENTED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** All of those lie beyond this, and a pattern without the `u` flag is much quicker. */
const BEYOND_THAI = /[\u0e00-\u1fff\u2e80-\uffff]/;
/** The segmenter's time grows with the square of a text's length. */
const PIECES = /.{1,200}/gsu;

let segmenter: Intl.Segmenter | undefined;

export const needsSegmenter = (text: string) => BEYOND_THAI.test(text) && SEGMENTED_SCRIPT.test(text);

function wordsOfRun(run: string): string[] {
  if (!needsSegmenter(run)) return [run];
  // It goes by the script alone. A fixed locale keeps the machine's own out of it.
  segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  return run
    .match(PIECES)!
    .flatMap((piece) => Array.from(segmenter!.segment(piece), ({ segment }) => segment));
}

/** A text's words as they are written, in order. */
export function findWords(text: string): string[] {
  const runs = text.match(LETTER_RUNS) ?? [];
  return needsSegmenter(text) ? runs.flatMap(wordsOfRun) : runs;
}

/** What word lists hold of a stretch between spaces, in a language that sets none between its words. */
export const wordsOfStretch = (stretch: string) => (needsSegmenter(stretch) ? findWords(stretch) : [stretch]);

/** Where each of the words that `findWords` gave starts. */
export function startsOfWords(text: string, words: string[]): number[] {
  let from = 0;
  return words.map((word) => {
    const start = text.indexOf(word, from);
    from = start + word.length;
    return start;
  });
}
