import { endsSentence } from "../../core/languages/sentence-end.js";
import { dottedWords } from "../../core/lexicon/dotted.js";

/** How often a word stands before a dot, and what follows. */
export interface DotCounts {
  all: number;
  endsParagraph: number;
  /** A comma or a small letter follows, so the sentence plainly goes on. */
  goesOn: number;
}

export interface Dots {
  /** By the word, in lower case. */
  words: Map<string, DotCounts>;
  /** Paragraphs that end as a sentence does, and those of them that do so with a dot. */
  closedParagraphs: number;
  closedByDot: number;
}

export const noDots = (): Dots => ({ words: new Map(), closedParagraphs: 0, closedByDot: 0 });

function countsFor({ words }: Dots, word: string): DotCounts {
  let counts = words.get(word);
  if (!counts) words.set(word, (counts = { all: 0, endsParagraph: 0, goesOn: 0 }));
  return counts;
}

export function addDots(into: Dots, more: Dots): void {
  into.closedParagraphs += more.closedParagraphs;
  into.closedByDot += more.closedByDot;
  for (const [word, { all, endsParagraph, goesOn }] of more.words) {
    const counts = countsFor(into, word);
    counts.all += all;
    counts.endsParagraph += endsParagraph;
    counts.goesOn += goesOn;
  }
}

/** Georgian's letters count as small, but start its sentences too. */
const GOING_ON = /^(?:[,;:]| (?!\p{sc=Georgian})\p{Ll})/u;
const NO_MORE_TEXT = /^[\p{P}\s]*$/u;
const LOOK_AHEAD = 4;

/** Counts the dots of one task's paragraphs. */
export class DotTally {
  readonly counts = noDots();

  constructor(private readonly fold: (word: string) => string) {}

  add(paragraph: string): void {
    if (endsSentence(paragraph)) this.counts.closedParagraphs++;
    if (paragraph.endsWith(".")) this.counts.closedByDot++;
    for (const { word, dot } of dottedWords(paragraph)) {
      const counts = countsFor(this.counts, this.fold(word));
      const after = paragraph.slice(dot + 1, dot + 1 + LOOK_AHEAD);
      counts.all++;
      if (after.length < LOOK_AHEAD && NO_MORE_TEXT.test(after)) counts.endsParagraph++;
      else if (GOING_ON.test(after)) counts.goesOn++;
    }
  }
}
