import { unitsOf } from "../kernels/unit-set.js";
import { languageOf } from "../languages/index.js";
import { kindOf, SPACE } from "./characters.js";
import { buildProfile } from "./profile.js";
import { createScanner } from "./scanner.js";
import type { FindCuts, Segmenter, SegmenterSettings } from "./types.js";

export { TERMINATORS } from "./punctuation.js";
export type { Segmenter, SegmenterSettings } from "./types.js";

/**
 * Any language code works: one without built-in data gets the rules common to all. `rejects` tells a text
 * that the rules reject for an abbreviation: a cut after one is doubtful.
 */
export async function createCutFinder(
  language: string,
  settings: SegmenterSettings,
  rejects?: (text: string) => boolean,
): Promise<FindCuts> {
  const profile = buildProfile(languageOf(language), settings);
  const scanner = createScanner(profile, rejectedWordTest(rejects));
  if (settings.segmenter !== "sentence-splitter") return scanner;
  return (await import("./sentence-splitter.js")).wrapSentenceSplitter(profile, scanner);
}

export async function createSegmenter(
  language: string,
  settings: SegmenterSettings = {},
): Promise<Segmenter> {
  return segmenterOf(await createCutFinder(language, settings));
}

export function segmenterOf(findCuts: FindCuts): Segmenter {
  return (paragraph) => {
    const sentences: string[] = [];
    forEachSentence(paragraph, findCuts, (text, start, end) => sentences.push(text.slice(start, end)));
    return sentences;
  };
}

/**
 * Visits the trimmed, non-empty stretches between a paragraph's cuts. One is doubtful if a cut at either
 * end may be wrong, so that it may be a fragment.
 */
export function forEachSentence(
  paragraph: string,
  findCuts: FindCuts,
  visit: (paragraph: string, start: number, end: number, isDoubtful: boolean) => unknown,
): void {
  const doubtful = new Set<number>();
  const cuts = findCuts(paragraph, doubtful);
  for (let index = 0; index < cuts.length; index++) {
    // Asked for each time, as a visit may move the units.
    const units = unitsOf(paragraph);
    let start = cuts[index]!;
    let end = index + 1 < cuts.length ? cuts[index + 1]! : paragraph.length;
    const isDoubtful = doubtful.size > 0 && (doubtful.has(start) || doubtful.has(end));
    while (start < end && kindOf(units[start]!) === SPACE) start++;
    while (start < end && kindOf(units[end - 1]!) === SPACE) end--;
    if (start < end) visit(paragraph, start, end, isDoubtful);
  }
}

const MOST_REMEMBERED = 50_000;
const LONGEST_ABBREVIATION = 12;
const ORDINARY_WORD = "mimamo";

/**
 * Tells the words that a rule file's patterns reject because of their dot. A pattern may ask for a space after the
 * dot, or for none; one that rejects any word in such a place says nothing about this one.
 */
function rejectedWordTest(rejects?: (text: string) => boolean): (word: string) => boolean {
  if (!rejects) return () => false;
  const isRejectedWith = (word: string, ending: string) => rejects(`${ORDINARY_WORD} ${word}${ending}`);
  const endings = [".", ". "].filter((ending) => !isRejectedWith(ORDINARY_WORD, ending));
  const known = new Map<string, boolean>();
  return (word) => {
    if (word.length > LONGEST_ABBREVIATION) return false;
    let isRejected = known.get(word);
    if (isRejected === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      isRejected = endings.some((ending) => isRejectedWith(word, ending)) && !isRejectedWith(word, "");
      known.set(word, isRejected);
    }
    return isRejected;
  };
}
