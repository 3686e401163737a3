import { keyOf } from "../../core/base/hash.js";
import { endsSentence } from "../../core/languages/sentence-end.js";
import { dottedWords } from "../../core/lexicon/dotted.js";
import type { WordTable } from "../counting/word-table.js";

/** How often a word stands before a dot, and what follows. */
interface DotCounts {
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
const GOING_ON_WITHOUT_CAPITALS = /^[,;:]/;
const NO_MORE_TEXT = /^[\p{P}\s]*$/u;
const LOOK_AHEAD = 4;

export function countDots(
  dots: Dots,
  paragraph: string,
  fold: (word: string) => string,
  startsSmall = false,
): void {
  const goingOn = startsSmall ? GOING_ON_WITHOUT_CAPITALS : GOING_ON;
  if (endsSentence(paragraph)) dots.closedParagraphs++;
  if (paragraph.endsWith(".")) dots.closedByDot++;
  for (const { word, dot } of dottedWords(paragraph)) {
    const counts = countsFor(dots, fold(word));
    const after = paragraph.slice(dot + 1, dot + 1 + LOOK_AHEAD);
    counts.all++;
    if (after.length < LOOK_AHEAD && NO_MORE_TEXT.test(after)) counts.endsParagraph++;
    else if (goingOn.test(after)) counts.goesOn++;
  }
}

const LEAST_SIGHTINGS = 2;
const USUAL_DOTTED_SHARE = 0.6;
/** Some are often written without the dot, or are words too. They need this much more evidence, in log odds. */
const LEAST_DOTTED_SHARE = 0.35;
const FOR_A_WORD_TOO = 3;
const MOST_ABBREVIATIONS = 2000;
/** How often the dot of an abbreviation ends a paragraph. */
const ABBREVIATION_ENDS = 0.03;
/** In log odds, by a word's number of letters: most abbreviations are short, and most long words are none. */
const ODDS_BY_LENGTH = [0, 0, -1.5, -3.5, -5, -6, -8, -10];
/** What it adds to the log odds when a sentence goes on after the dot. Authors do forget capitals. */
const GOES_ON = 2.5;
/** A list of like sentences can keep a word from the ends of paragraphs, so that alone proves no long word. */
const MOST_BY_PLACE = 5.5;
/** Where fewer paragraphs end with a dot, it is not the language's full stop. */
const LEAST_SHARE_OF_A_FULL_STOP = 0.2;

/** A vowel sign counts as half a letter, and a Korean syllable as its letters. */
function oddsByLength(word: string): number {
  const lengthOf = (part: string) => (part.length + part.replace(/\p{M}/gu, "").length) >>> 1;
  const longestPart = Math.max(...word.normalize("NFD").split(".").map(lengthOf));
  return ODDS_BY_LENGTH[longestPart] ?? ODDS_BY_LENGTH.at(-1)!;
}

/** How often each word is a part of one such as "z.B". */
function countParts({ words }: Dots): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [word, { all }] of words)
    if (word.includes("."))
      for (const part of word.split(".")) counts.set(part, (counts.get(part) ?? 0) + all);
  return counts;
}

/**
 * The words that mostly stand before a dot, and after which the text goes on. The first alone is also true of
 * the verbs of a language that puts them last, but those end paragraphs as often as sentences do.
 */
export function learnAbbreviations(dots: Dots, words: WordTable): string[] {
  const all = [...dots.words.values()];
  const total = (field: keyof DotCounts) => all.reduce((sum, counts) => sum + counts[field], 0);
  const sentenceEnds = Math.max(2 * ABBREVIATION_ENDS, total("endsParagraph") / (total("all") + 1));
  const forEnd = Math.log(ABBREVIATION_ENDS / sentenceEnds);
  const isFullStop = dots.closedByDot >= dots.closedParagraphs * LEAST_SHARE_OF_A_FULL_STOP;
  const forInner = isFullStop ? Math.log((1 - ABBREVIATION_ENDS) / (1 - sentenceEnds)) : GOES_ON / 2;

  const inLongerOnes = countParts(dots);

  function isAbbreviation([word, { all, endsParagraph, goesOn }]: [string, DotCounts]): boolean {
    if (all < LEAST_SIGHTINGS) return false;
    const tokens = words.counts[words.idOf(keyOf(word))] ?? 0;
    const dottedShare = all / Math.max(all, tokens - (inLongerOnes.get(word) ?? 0));
    if (dottedShare < LEAST_DOTTED_SHARE) return false;
    const byPlace = endsParagraph * forEnd + (all - endsParagraph) * forInner;
    const evidence = Math.min(byPlace, isFullStop ? MOST_BY_PLACE : Infinity) + goesOn * GOES_ON;
    return oddsByLength(word) + evidence > (dottedShare < USUAL_DOTTED_SHARE ? FOR_A_WORD_TOO : 0);
  }

  return [...dots.words]
    .filter(isAbbreviation)
    .sort(([one, a], [other, b]) => b.all - a.all || (one < other ? -1 : 1))
    .slice(0, MOST_ABBREVIATIONS)
    .map(([word]) => word);
}
