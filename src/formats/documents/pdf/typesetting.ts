// How a document is set, which tells a line that the margin broke from one that its writer ended.
import { quantile } from "../../../core/base/quantile.js";
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import { commonest, leftEdge, rightEdge } from "./geometry.js";
import type { Line } from "./lines.js";
import type { Page, PageColumn } from "./page.js";

export interface Margins {
  left: number;
  right: number;
  /** In a `list`, no line is known to have met the margin. */
  fill: "justified" | "ragged" | "list";
}

/** Sizes closer than this share are one. */
const SAME_SIZE = 0.06;
/** In ems. Typesetters let punctuation hang a little. */
const AT_MARGIN = 0.4;
const NEAR_MARGIN = 3;
const FEW_LINES = 3;
const SPACE = 0.25;
const USUAL_PITCH = 1.2;
const WIDEST_PITCH = 2.6;

const lengthOf = ({ text }: Line) => text.length;
export const areSameSize = (one: number, other: number) => Math.abs(one / other - 1) < SAME_SIZE;

function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

function marginsOf(lines: Line[], pageWidth: number): Margins {
  const rights = lines.map(({ right }) => right);
  const [left, right] = [leftEdge(lines), quantile(rights, 0.95)];
  const within = (ems: number, some = lines) =>
    some.filter((line) => Math.abs(line.right - right) < ems * line.size).length;
  const surelyWrapped = lines.filter((_, at) => continuesSentence(lines[at + 1]?.text ?? ""));
  const telling = surelyWrapped.length >= FEW_LINES ? surelyWrapped : lines;
  if (within(AT_MARGIN, telling) >= Math.max(FEW_LINES, 0.7 * telling.length))
    return { left, right, fill: "justified" };
  const meetsPageMargin = right > pageWidth - left - 2 * NEAR_MARGIN * lines[0]!.size;
  const isWrapped = meetsPageMargin || within(NEAR_MARGIN) >= Math.max(FEW_LINES, 0.3 * lines.length);
  return { left, right, fill: isWrapped ? "ragged" : "list" };
}

function standsBeside({ lines }: PageColumn, { lines: others }: PageColumn): boolean {
  const overlaps =
    lines[0]!.baseline < others.at(-1)!.baseline + 1 && others[0]!.baseline < lines.at(-1)!.baseline + 1;
  return overlaps && leftEdge(others) > rightEdge(lines);
}

export class Typesetting {
  /** Of most of the text. */
  readonly size: number;
  readonly font: string;
  private readonly pitches = new Map<unknown, number>();
  private readonly margins = new Map<PageColumn, Margins>();

  constructor(pages: Page[]) {
    const columns = pages.flatMap((page) => page.columns.map((column) => ({ page, column })));
    const lines = columns.flatMap(({ column }) => column.lines);
    this.size = commonest(lines, ({ size }) => size, lengthOf) ?? 0;
    this.font = commonest(lines, ({ font }) => font, lengthOf) ?? "";
    this.measurePitches(columns.map(({ column }) => column));
    // A page of short lines does not show its margin, but other pages do.
    const alike = groupsOf(columns, ({ page, column }) => {
      const isNarrow = page.columns.some((other) => standsBeside(column, other));
      return `${Math.round(leftEdge(column.lines) / 5)} ${isNarrow} ${page.width}`;
    });
    for (const group of alike.values()) {
      const all = group.flatMap(({ column }) => column.lines);
      const margins = marginsOf(all, group[0]!.page.width);
      for (const { column } of group) this.margins.set(column, margins);
    }
  }

  marginsOf(column: PageColumn): Margins {
    return this.margins.get(column)!;
  }

  /** How many lines further down the next one stands: about 1 within a paragraph. */
  linesBetween(line: Line, next: Line): number {
    return (next.baseline - line.baseline) / (this.pitches.get(line.size) ?? USUAL_PITCH * line.size);
  }

  /** Whether the margin broke the line. `before` is the line above it, in the same paragraph. */
  isFull(line: Line, next: Line, { left, right, fill }: Margins, before?: Line): boolean {
    const { size } = line;
    const lacksRoom = line.right + SPACE * size + next.firstWordWidth > right - AT_MARGIN * size;
    // A quotation, or text beside a picture, has a margin of its own.
    const isWide = line.right - line.left > 0.55 * (right - left);
    if (continuesSentence(next.text)) return fill !== "list" ? lacksRoom || isWide : lacksRoom && isWide;
    if (fill !== "justified") return fill === "ragged" && lacksRoom;
    const endsLevel = [before, next].some(
      (other) => other && Math.abs(other.right - line.right) < 0.02 * size,
    );
    return line.right > right - AT_MARGIN * size || (isWide && endsLevel);
  }

  /** From baseline to baseline, for each size. Lines that go on in small letters show it best. */
  private measurePitches(columns: PageColumn[]): void {
    const steps = columns.flatMap(({ lines }) =>
      lines.slice(1).flatMap((next, at) => {
        const { size, baseline } = lines[at]!;
        const step = next.baseline - baseline;
        const isStep = next.size === size && step > 0.9 * size && step < WIDEST_PITCH * size;
        return isStep ? [{ size, step, goesOn: continuesSentence(next.text) }] : [];
      }),
    );
    for (const [size, all] of groupsOf(steps, ({ size }) => size)) {
      const sure = all.filter(({ goesOn }) => goesOn).map(({ step }) => step);
      const any = all.map(({ step }) => step);
      this.pitches.set(size, sure.length > 0 ? quantile(sure, 0.5) : quantile(any, 0.25));
    }
  }
}
