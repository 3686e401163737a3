// The lines of one column as paragraphs, and what each of those is.
import { HOLE } from "../../../core/holes.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { GAP } from "../../../core/markup/gaps.js";
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import { areAbreast } from "./geometry.js";
import type { Line } from "./lines.js";
import { linesOn, type Page, type PageColumn } from "./page.js";
import { areSameSize, type Margins, type Typesetting } from "./typesetting.js";

/** Any kind but the first two is left out, for that reason. */
export type ParagraphKind = "prose" | "heading" | "footnote" | "caption" | "table" | "text in a figure";

export interface Paragraph {
  kind: ParagraphKind;
  lines: Line[];
  /** It stands right under the one before, which did not end its sentence. */
  followsBreak?: boolean;
}

/** In lines. Tall letters and rounding push a line down a little. */
const NEXT_LINE = 1.2;
const PICTURE_HEIGHT = 4;
const LONGEST_CAPTION = 3;
const SMALL = 0.93;
const LARGE = 1.12;
const BOLD = /bold|black|heavy|demi|medi|(?:CM|SF|EC)[BS]+X|CMB\d/i;
/** "Figure 3:", "Abb. 1.2 –". */
const CAPTION = /^\p{Lu}\p{L}+\.? ?\d+(?:[.-]\d+)*(?: ?:|\. | [–—-] )/u;

/** Some languages close speech with a dash, after its full stop. */
const CLOSING_DASH = /[\s—–-]{1,4}$/;
const OPENS_SPEECH = /^[\p{Pi}\p{Pf}"„‚—–]/u;

const isFinished = ({ text }: Line) =>
  endsSentence(text.slice(-24).replaceAll(GAP, "").replace(CLOSING_DASH, ""));
/** After a colon, or speech that breaks off, a new sentence is more likely than not. */
export const endsOpen = (line: Line) =>
  !isFinished(line) && !/(?::|(?:--|[—–])[\p{Pf}\p{Pi}"'])$/u.test(line.text);

/** Small lines with the text above them and none below, and whatever stands under a rule and a raised mark. */
function footnotesOf(page: Page, { size }: Typesetting): Set<Line> {
  const lines = linesOn(page);
  const text = lines.filter((line) => line.size >= SMALL * size);
  const openers = lines.filter((line) => line.opensWithMark && line.followsRule);
  function isFootnote(line: Line): boolean {
    if (openers.some((opener) => areAbreast(opener, line) && opener.baseline <= line.baseline)) return true;
    const abreast = line.size < SMALL * size ? text.filter((other) => areAbreast(other, line)) : [];
    return abreast.length > 0 && abreast.every((other) => other.baseline < line.baseline);
  }
  return new Set(lines.filter(isFootnote));
}

function shareGap({ gaps, size }: Line, other?: Line): boolean {
  const isShared = ({ left, right }: Line["gaps"][number]) =>
    other?.gaps.some((gap) => Math.min(right, gap.right) - Math.max(left, gap.left) > 0.8 * size);
  return gaps.some(isShared);
}

/** Rows of cells, and the short lines that go on with a cell. */
function tableLinesOf(lines: Line[], margins: Margins, setting: Typesetting): Set<Line> {
  const found = new Set<Line>();
  lines.forEach((line, at) => {
    const before = lines[at - 1];
    const isRow = [-2, -1, 1, 2].some((step) => shareGap(line, lines[at + step]));
    const isShort = line.right - line.left < 0.7 * (margins.right - margins.left);
    const endsCell = before && found.has(before) && isShort && setting.linesBetween(before, line) < NEXT_LINE;
    if (line.liesInGrid || isRow || endsCell) found.add(line);
  });
  return found;
}

/** Whether `next` is the next line of the same paragraph. It may stand in another column, whose margin is `shift` further right. */
export function goesOn(
  { lines }: Paragraph,
  next: Line,
  margins: Margins,
  setting: Typesetting,
  shift = 0,
): boolean {
  const line = lines.at(-1)!;
  if (!areSameSize(line.size, next.size) || !setting.isFull(line, next, margins, lines.at(-2))) return false;
  if (continuesSentence(next.text) && !next.afterLabel) return true;
  const isIndented = next.left - shift > (line.afterLabel ?? line.left) + line.size / 2;
  if (isFinished(line)) return !isIndented && !next.afterLabel && !CLOSING_DASH.test(line.text);
  if (!endsOpen(line) && (isIndented || OPENS_SPEECH.test(next.text))) return false;
  // A heading may fill its line.
  const isHeading =
    lines.every(({ fonts }) => fonts.every((font) => BOLD.test(font))) && !BOLD.test(next.font);
  return !isHeading && !next.afterLabel && (!isIndented || lines.length === 1);
}

function kindOf({ lines }: Paragraph, linesAbove: number, setting: Typesetting): ParagraphKind {
  const [first, last] = [lines[0]!, lines.at(-1)!];
  const isShort = lines.length <= LONGEST_CAPTION;
  const isSmall = first.size < SMALL * setting.size;
  const isOtherFont = lines.every(({ fonts }) => !fonts.includes(setting.font));
  const isBold = isOtherFont && lines.every(({ font }) => BOLD.test(font));
  if (isShort && !isFinished(last) && !isSmall && (isBold || first.size > LARGE * setting.size))
    return "heading";
  if (CAPTION.test(first.text) && (isShort || isSmall || isOtherFont)) return "caption";
  if (isShort && linesAbove > PICTURE_HEIGHT && (isSmall || (isOtherFont && first.size <= setting.size)))
    return "caption";
  const hasNoWord = lines.length === 1 && !/\p{L}{2}/u.test(first.text) && !first.text.includes(HOLE);
  return hasNoWord || (isSmall && lines.length === 1 && !isFinished(last)) ? "text in a figure" : "prose";
}

function paragraphsIn(column: PageColumn, footnotes: Set<Line>, setting: Typesetting): Paragraph[] {
  const margins = setting.marginsOf(column);
  const tableLines = tableLinesOf(column.lines, margins, setting);
  const paragraphs: Paragraph[] = [];
  const roomAbove: number[] = [];
  for (const line of column.lines) {
    const kind = footnotes.has(line) ? "footnote" : tableLines.has(line) ? "table" : "prose";
    const open = paragraphs.at(-1);
    const above = open?.lines.at(-1);
    const distance = above ? setting.linesBetween(above, line) : 0;
    if (
      open?.kind === kind &&
      (kind !== "prose" || (distance < NEXT_LINE && goesOn(open, line, margins, setting)))
    ) {
      open.lines.push(line);
      continue;
    }
    const followsBreak = above && distance < NEXT_LINE && endsOpen(above);
    paragraphs.push({ kind, lines: [line], followsBreak });
    roomAbove.push(distance);
  }
  paragraphs.forEach((paragraph, at) => {
    if (paragraph.kind === "prose") paragraph.kind = kindOf(paragraph, roomAbove[at]!, setting);
    if (paragraphs[at - 1]?.kind === "heading") paragraph.followsBreak = false;
  });
  return paragraphs;
}

function breaksOffAbove(line: Line, below: Line, setting: Typesetting): boolean {
  const distance = setting.linesBetween(line, below);
  return distance > 0.5 && distance < NEXT_LINE && areAbreast(line, below) && endsOpen(line);
}

/** For each column of a page. */
export function paragraphsOfPage(page: Page, setting: Typesetting): Paragraph[][] {
  const footnotes = footnotesOf(page, setting);
  const columns = page.columns.map((column) => paragraphsIn(column, footnotes, setting));
  // Texts that stand side by side, as under two pictures, may be told apart only from their second line on.
  const ends = columns.flatMap((paragraphs) => paragraphs.at(-1)!).filter(({ kind }) => kind !== "heading");
  for (const [opener] of columns)
    opener!.followsBreak = ends.some(({ lines }) =>
      breaksOffAbove(lines.at(-1)!, opener!.lines[0]!, setting),
    );
  return columns;
}
