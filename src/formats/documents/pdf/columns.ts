// Cuts a page into columns, in reading order. Distances are in ems.
import { quantile } from "../../../core/base/quantile.js";
import { leftEdge, rightEdge } from "./geometry.js";
import type { PrintedWord } from "./words.js";

export interface Column {
  words: PrintedWord[];
  /** Its paragraphs start level with its neighbour's, as in a translation set beside its original. */
  isParallel: boolean;
}

const NARROWEST_GUTTER = 0.7;
/** A few lines may have a space in the same place by chance, but not one as wide as this. */
const WIDE_GUTTER = 1.5;
const WIDEST_STRETCH = 5;
const FEW_LINES = 4;
const NARROWEST_COLUMN = 9;
/** In prose, most lines reach this share of their column's width. In a table, few do. */
const FULL_SHARE = 0.75;
const MOST_GUTTERS_TRIED = 12;

/** Words by their height on the page, each strip from the left. No word reaches into another strip. */
function stripsOf(words: PrintedWord[]): PrintedWord[][] {
  const strips: PrintedWord[][] = [];
  const topOf = ({ baseline, size }: PrintedWord) => baseline - 0.6 * size;
  let bottom = -Infinity;
  for (const word of words.toSorted((a, b) => topOf(a) - topOf(b))) {
    if (topOf(word) > bottom) strips.push([]);
    strips.at(-1)!.push(word);
    bottom = Math.max(bottom, word.baseline);
  }
  return strips.map((strip) => strip.sort((a, b) => a.left - b.left));
}

/** Where words start after a gap in many strips, the likeliest first. */
function possibleMargins(strips: PrintedWord[][], em: number): number[] {
  const counts = new Map<number, number>();
  for (const strip of strips) {
    let reached = -Infinity;
    for (const { left, right } of strip) {
      const margin = Math.floor(left);
      if (left - reached >= NARROWEST_GUTTER * em) counts.set(margin, (counts.get(margin) ?? 0) + 1);
      reached = Math.max(reached, right);
    }
  }
  const likeliest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_GUTTERS_TRIED);
  return likeliest.map(([margin]) => margin);
}

/** The stretches of strips in which no word touches a slit left of the margin. */
function* clearStretches(strips: PrintedWord[][], margin: number, em: number): Generator<[number, number]> {
  const crosses = ({ left, right }: PrintedWord) => left < margin - 0.25 * em && right > margin - 0.6 * em;
  let start = 0;
  for (let end = 0; end <= strips.length; end++) {
    if (end < strips.length && !strips[end]!.some(crosses)) continue;
    if (end > start) yield [start, end];
    start = end + 1;
  }
}

const widthOf = (words: PrintedWord[]) => rightEdge(words) - leftEdge(words);

function isProse(words: PrintedWord[]): boolean {
  const lines = stripsOf(words);
  const width = widthOf(words);
  return (
    lines.filter((line) => widthOf(line) > FULL_SHARE * width).length >= Math.max(FEW_LINES, lines.length / 2)
  );
}

/** Columns are drawn one after the other, and a table row by row. A header or a footer may be out of turn. */
function areDrawnInTurn(left: PrintedWord[], right: PrintedWord[]): boolean {
  const [lefts, rights] = [left.map(({ order }) => order), right.map(({ order }) => order)];
  const precede = (first: number[], second: number[]) => quantile(first, 0.85) < quantile(second, 0.15);
  return precede(lefts, rights) || precede(rights, lefts);
}

/** Whether a line runs on across the gap, which is then only a stretched space. */
function runsAcross(left: PrintedWord[], right: PrintedWord[], em: number): boolean {
  const byOrder = new Map(left.map((word) => [word.order, word]));
  return right.some((word) => {
    const before = byOrder.get(word.order - 1);
    return (
      before &&
      Math.abs(before.baseline - word.baseline) < em / 2 &&
      word.left - before.right < WIDEST_STRETCH * em
    );
  });
}

function areColumns(left: PrintedWord[], right: PrintedWord[], em: number): boolean {
  if (left.length === 0 || right.length === 0) return false;
  const lines = stripsOf(left).length;
  const gutter = (leftEdge(right) - rightEdge(left)) / em;
  if (lines < 2 || gutter < (lines < FEW_LINES ? WIDE_GUTTER : NARROWEST_GUTTER)) return false;
  const isWide = (words: PrintedWord[]) => widthOf(words) >= NARROWEST_COLUMN * em;
  // The last column may have only a few words, and a note in the margin is as narrow.
  if (areDrawnInTurn(left, right) && !runsAcross(left, right, em))
    return isWide(left) || (isWide(right) && lines >= FEW_LINES);
  return [left, right].every((side) => isWide(side) && isProse(side));
}

/** The baselines of the lines that have more room above them than lines usually have. */
function paragraphStarts(words: PrintedWord[]): number[] {
  const baselines = stripsOf(words).map(([first]) => first!.baseline);
  const steps = baselines.slice(1).map((baseline, at) => baseline - baselines[at]!);
  const pitch = quantile(steps, 0.25);
  return baselines.slice(1).filter((_, at) => steps[at]! > 1.2 * pitch);
}

function runParallel(left: PrintedWord[], right: PrintedWord[]): boolean {
  const [lefts, rights] = [paragraphStarts(left), paragraphStarts(right)];
  const level = rights.filter((start) => lefts.some((other) => Math.abs(other - start) < 0.5)).length;
  return level >= 2 && level > 0.7 * Math.max(lefts.length, rights.length);
}

/** Splits at the longest gutter, and then each part again. */
export function findPageColumns(words: PrintedWord[], isParallel = false): Column[] {
  if (words.length === 0) return [];
  const sizes = words.map(({ size }) => size);
  const em = quantile(sizes, 0.5);
  const strips = stripsOf(words);
  let best: { start: number; end: number; left: PrintedWord[]; right: PrintedWord[] } | undefined;
  for (const margin of possibleMargins(strips, em)) {
    for (const [start, end] of clearStretches(strips, margin, em)) {
      const band = strips.slice(start, end).flat();
      if (best && band.length <= best.left.length + best.right.length) continue;
      const left = band.filter(({ right }) => right <= margin - 0.6 * em);
      const right = band.filter(({ right }) => right > margin - 0.6 * em);
      if (areColumns(left, right, em)) best = { start, end, left, right };
    }
  }
  if (!best) return [{ words, isParallel }];
  const { start, end, left, right } = best;
  const arePaired = isParallel || !areDrawnInTurn(left, right) || runParallel(left, right);
  return [
    ...findPageColumns(strips.slice(0, start).flat(), isParallel),
    ...findPageColumns(left, arePaired),
    ...findPageColumns(right, arePaired),
    ...findPageColumns(strips.slice(end).flat(), isParallel),
  ];
}
