// Headers, footers and page numbers, known by coming back in the same place on page after page.
import { HOLE_MARKS } from "../../../core/holes.js";
import { areAbreast } from "./geometry.js";
import type { Line } from "./lines.js";
import { linesOn, type Page } from "./page.js";
import { areSameSize } from "./typesetting.js";

/** A line at the very top or bottom of a page. */
interface OuterLine {
  line: Line;
  page: Page;
  text: string;
  /** Its height on the page, and its size. */
  place: string;
  /** A gap or another size parts it from the rest of the page. */
  isApart: boolean;
}

/** A header may have two lines, and a page number above or below them. */
const MOST_ROWS = 3;
const APART = 1.75;
const PAGE_NUMBERS = /^[^\p{L}\p{N}]*(?:(?:\p{Nd}{1,4}|[ivxlc]{1,7})[^\p{L}\p{N}]*){1,2}$/u;

function outerLinesOf(page: Page, direction: 1 | -1): OuterLine[] {
  const inward = linesOn(page).sort((a, b) => direction * (a.baseline - b.baseline));
  const distanceOf = (line: Line) => Math.abs(line.baseline - inward[0]!.baseline);
  const outer = inward.filter((line) => distanceOf(line) < line.size / 2);
  const inner = inward.slice(outer.length);
  function isApart(line: Line): boolean {
    const next = inner.find((other) => areAbreast(line, other));
    return !next || distanceOf(next) > APART * next.size || !areSameSize(line.size, next.size);
  }
  return outer.map((line) => ({
    line,
    page,
    text: line.text.replace(HOLE_MARKS, " ").replace(/\s+/g, " ").trim(),
    place: `${Math.round(line.baseline / 3)} ${line.size}`,
    isApart: isApart(line),
  }));
}

function pagesBy(lines: OuterLine[], keyOf: (line: OuterLine) => unknown): (line: OuterLine) => number {
  const pages = new Map<unknown, Set<Page>>();
  for (const line of lines)
    pages.set(keyOf(line), (pages.get(keyOf(line)) ?? new Set<Page>()).add(line.page));
  return (line) => pages.get(keyOf(line))?.size ?? 0;
}

function runningLinesAmong(outer: OuterLine[], pageCount: number): OuterLine[] {
  const repeats = pagesBy(outer, ({ place, text }) => `${place} ${text.replace(/\p{Nd}+/gu, "")}`);
  const sure = outer.filter(
    (each) =>
      (each.isApart && (PAGE_NUMBERS.test(each.text) || repeats(each) > 1)) ||
      repeats(each) >= Math.max(3, 0.4 * pageCount),
  );
  // A header that names a short chapter comes only once, but where the others do.
  const inPlace = pagesBy(sure, ({ place }) => place);
  const isLikeOthers = (each: OuterLine) => each.isApart && inPlace(each) >= Math.max(2, 0.3 * pageCount);
  const found = new Set(sure);
  return outer.filter((each) => found.has(each) || isLikeOthers(each));
}

/** Takes them off the pages, notes each page's printed number, and gives each different text once. */
export function removeRunningHeads(pages: Page[]): string[] {
  const texts = new Set<string>();
  for (const direction of [1, -1] as const) {
    let left = pages;
    for (let row = 0; row < MOST_ROWS; row++) {
      const outer = left.flatMap((page) => outerLinesOf(page, direction));
      const running = runningLinesAmong(outer, pages.length);
      for (const { line, page, text } of running) {
        for (const column of page.columns) column.lines = column.lines.filter((other) => other !== line);
        if (PAGE_NUMBERS.test(text)) page.numbers.push(...(text.match(/\d+/g) ?? []).map(Number));
        texts.add(text.replace(/^\p{Nd}+ | \p{Nd}+$/gu, ""));
      }
      left = [...new Set(running.map(({ page }) => page))];
    }
  }
  return [...texts];
}
