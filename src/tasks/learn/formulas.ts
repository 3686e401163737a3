import { type CountTable, tableOfMap } from "../../core/lexicon/count-table.js";
import { type FrameWord, frameOf, packRun, runKeys } from "../../core/lexicon/frames.js";
import { findWords, placeWords } from "../../core/words/index.js";
import type { Formula } from "../../core/lexicon/lexicon.js";

/** A run is common if so many of the sentences have it, and this share of them. */
const LEAST_SENTENCES = 8;
const LEAST_SHARE = 1 / 2000;
const FORMULAS_SHOWN = 20;
const SLOT = "…";

export interface FramedSentence {
  text: string;
  words: FrameWord[];
}

function tally<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** The sentence with a slot for each stretch that is not fixed. */
function outlineOf(text: string, isFixed: boolean[]): string {
  const spellings = findWords(text);
  const starts = placeWords(text, spellings).map(({ start }) => start);
  const pieces = spellings.map((word, at) => {
    if (!isFixed[at]) return isFixed[at - 1] === false ? "" : ` ${SLOT} `;
    const gap = isFixed[at + 1] ? text.slice(starts[at]! + word.length, starts[at + 1]) : "";
    return word + gap.replace(/\p{N}+(?:[.,]\p{N}+)*/gu, SLOT);
  });
  return pieces.join("").trim();
}

/** The frames of distinct sentences. Each of those stands for `scale` in the whole input. */
export function learnFormulas(
  sentences: FramedSentence[],
  scale: number,
): { frames: CountTable; formulas: Formula[] } {
  const runs = new Map<number, number>();
  for (const { words } of sentences) for (const key of new Set(runKeys(words))) tally(runs, key);
  const least = Math.max(LEAST_SENTENCES, sentences.length * LEAST_SHARE);
  const common = [...runs].filter(([, count]) => count >= least);
  const counts = new Map<number, number>();
  const table = () =>
    tableOfMap(new Map(common.map(([key, count]) => [key, packRun(count, counts.get(key) ?? 0)])));

  const commonRuns = table();
  const outlines = new Map<number, Map<string, number>>();
  for (const sentence of sentences) {
    const frame = frameOf(commonRuns, sentence.words);
    if (!frame) continue;
    tally(counts, frame.key);
    const outline = outlineOf(sentence.text, frame.isFixed);
    // One without a slot is a sentence, and a lexicon holds none.
    if (!outline.includes(SLOT)) continue;
    if (!outlines.has(frame.key)) outlines.set(frame.key, new Map());
    tally(outlines.get(frame.key)!, outline);
  }

  const formulas = [...outlines]
    .filter(([key]) => counts.get(key)! >= least)
    .map(([key, texts]) => ({
      text: [...texts].reduce((best, next) => (next[1] > best[1] ? next : best))[0],
      count: Math.round(counts.get(key)! * scale),
    }))
    .sort((a, b) => b.count - a.count);
  return { frames: table(), formulas: formulas.slice(0, FORMULAS_SHOWN) };
}

/** Without a formula's repeats, which would pass for a language of their own. */
export function onePerFrame(sentences: FramedSentence[], frames: CountTable): FramedSentence[] {
  const met = new Set<number>();
  return sentences.filter(({ words }) => {
    const frame = frameOf(frames, words);
    if (!frame) return true;
    const isFirst = !met.has(frame.key);
    met.add(frame.key);
    return isFirst;
  });
}
