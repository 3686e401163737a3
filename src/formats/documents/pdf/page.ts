import { AnnotationType, type PDFPageProxy } from "unpdf/pdfjs";
import { findPageColumns } from "./columns.js";
import { drawingOf } from "./drawing.js";
import { type Box, boxIn, type Matrix } from "./geometry.js";
import { type Line, linesOfWords, noteMarksOf } from "./lines.js";
import type { TextTrust } from "./trust.js";
import { type MarkHole, wordsOf } from "./words.js";

export interface PageColumn {
  lines: Line[];
  /** No sentence runs into it from another column, or out of it. */
  standsAlone: boolean;
}

export interface Page {
  width: number;
  height: number;
  /** In reading order. */
  columns: PageColumn[];
  /** The addresses that it links to. */
  links: string[];
  /** As printed on it. A sheet may hold two pages. */
  numbers: number[];
}

export const linesOn = ({ columns }: Page) => columns.flatMap(({ lines }) => lines);

interface Annotation {
  annotationType: number;
  rect: number[];
  url?: string;
}

const THICKEST_RULE = 2;
const SHORTEST_RULE = 5;
/** A page with more has a map or a chart, and no table needs them. */
const MOST_SHAPES = 5000;

/** A thin shape, or the sides of a frame. */
function rulesOf({ left, top, right, bottom, isFilled }: Box & { isFilled: boolean }): Box[] {
  const box = { left, top, right, bottom };
  const [width, height] = [right - left, bottom - top];
  if (Math.min(width, height) < 0 || Math.max(width, height) < SHORTEST_RULE) return [];
  if (Math.min(width, height) < THICKEST_RULE) return [box];
  if (isFilled) return [];
  return [
    { ...box, right: left },
    { ...box, left: right },
    { ...box, bottom: top },
    { ...box, top: bottom },
  ];
}

export async function readPage(
  page: PDFPageProxy,
  isLayerShown: (layer: unknown) => boolean,
  trust: TextTrust,
  mark: MarkHole,
): Promise<Page> {
  const { glyphs, shapes: all } = await drawingOf(page, isLayerShown);
  const shapes = all
    .filter(({ left, top, right, bottom }) => right - left + bottom - top > 3)
    .slice(-MOST_SHAPES);
  const annotations = (await page.getAnnotations()) as Annotation[];
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const struck = annotations
    .filter(({ annotationType }) =>
      [AnnotationType.STRIKEOUT, AnnotationType.REDACT].includes(annotationType),
    )
    .map(({ rect }) => boxIn(transform as Matrix, rect));
  const words = wordsOf({ glyphs, shapes }, struck, trust, mark);
  const facts = { rules: shapes.flatMap(rulesOf), notes: noteMarksOf(words), mark };
  const columns = findPageColumns(words).map((column) => ({
    lines: linesOfWords(column.words, facts),
    standsAlone: column.isParallel,
  }));
  return { width, height, columns, links: annotations.flatMap(({ url }) => url ?? []), numbers: [] };
}
