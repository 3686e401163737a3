// Follows the text from column to column and from page to page.
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import { leftEdge } from "./geometry.js";
import type { Line } from "./lines.js";
import type { Page, PageColumn } from "./page.js";
import { endsOpen, goesOn, type Paragraph, paragraphsOfPage } from "./paragraphs.js";
import { areSameSize, type Typesetting } from "./typesetting.js";
import { MATH_FONT } from "./words.js";

export interface FlowingParagraph extends Paragraph {
  /** It may be the rest of a sentence that began elsewhere. */
  startsCut?: boolean;
  endsCut?: boolean;
}

/** A paragraph, and the column in which it ends so far. */
interface Placed {
  paragraph: FlowingParagraph;
  column: PageColumn;
  page: Page;
  pageIndex: number;
  /** The page's lines of prose. */
  prose: Line[];
}

/** A header or a caption that was not recognised may stand between the two halves of a sentence. */
const MOST_BETWEEN = 3;
const LIKE_WIDTH = 0.85;

const isInText = ({ kind }: Paragraph) => kind === "prose" || kind === "heading";

const hasIndent = ({ lines: [first, second] }: Paragraph) =>
  second !== undefined && first!.left > second.left + second.size / 2;

/** A sheet of a booklet holds two pages that do not follow each other. */
const isFolded = ({ numbers }: Page) => numbers.length === 2 && Math.abs(numbers[0]! - numbers[1]!) > 1;

/** As far as their printed numbers show. An excerpt starts after a page that it lacks. */
function followsInPrint(before: Page | undefined, { numbers }: Page): boolean {
  if (!before) return numbers.length === 0 || numbers.includes(1);
  return (
    before.numbers.length * numbers.length === 0 ||
    before.numbers.some((number) => numbers.includes(number + 1))
  );
}

function areNeighbours(from: Placed, to: Placed): boolean {
  if ([from, to].some(({ column, page }) => column.standsAlone || isFolded(page))) return false;
  const [last, first] = [from.paragraph.lines.at(-1)!, to.paragraph.lines[0]!];
  // The places of two columns can mislead, so the order of drawing must agree.
  if (from.page === to.page)
    return (
      last.order < first.order && !to.prose.some(({ order }) => order > last.order && order < first.order)
    );
  return (
    to.pageIndex === from.pageIndex + 1 &&
    followsInPrint(from.page, to.page) &&
    from.prose.every(({ order }) => order <= last.order) &&
    to.prose.every(({ order }) => order >= first.order)
  );
}

function runsInto(from: Placed, to: Placed, setting: Typesetting, pageCount: number): boolean {
  if (from.paragraph.kind !== "prose" || to.paragraph.kind !== "prose" || !areNeighbours(from, to))
    return false;
  const [last, first] = [from.paragraph.lines.at(-1)!, to.paragraph.lines[0]!];
  const [here, there] = [setting.marginsOf(from.column), setting.marginsOf(to.column)];
  if (!continuesSentence(first.text)) {
    const widths = [here.right - here.left, there.right - there.left];
    const isSideBox = Math.min(...widths) < LIKE_WIDTH * Math.max(...widths);
    const mayBeHeader = to.paragraph.lines.length === 1 && from.page !== to.page && pageCount < 3;
    if (isSideBox || mayBeHeader || !last.fonts.includes(first.font)) return false;
  }
  const shift = leftEdge(to.column.lines) - leftEdge(from.column.lines);
  return goesOn(from.paragraph, first, here, setting, shift);
}

/** Whether its last line stops at the margin, in the middle of a sentence. */
function breaksOff({ paragraph, column }: Placed, setting: Typesetting): boolean {
  const last = paragraph.lines.at(-1)!;
  const { left, right } = setting.marginsOf(column);
  const mayGoOn = paragraph.kind === "prose" || paragraph.kind === "footnote" || paragraph.lines.length > 1;
  return mayGoOn && paragraph.kind !== "table" && endsOpen(last) && last.right > left + 0.75 * (right - left);
}

/** A formula on a line of its own is part of a sentence, unless it has the full stop. */
function endsInFormula({ kind, lines }: Paragraph): boolean {
  const last = lines.at(-1)!;
  const isMath = (font: string) => MATH_FONT.test(font);
  return kind !== "heading" && kind !== "footnote" && endsOpen(last) && last.fonts.some(isMath);
}

/** Marks each paragraph whose sentence was not followed to its end, and those that may hold the rest. */
function markCuts(placed: Placed[], setting: Typesetting): void {
  placed.forEach((each, at) => {
    const { paragraph } = each;
    if (paragraph.followsBreak) {
      paragraph.startsCut ||= !hasIndent(paragraph);
      if (placed[at - 1]?.column === each.column) placed[at - 1]!.paragraph.endsCut = true;
    }
    if (endsInFormula(paragraph)) {
      const next = placed.slice(at + 1, at + 50).find((later) => isInText(later.paragraph))?.paragraph;
      if (next) next.startsCut ||= !hasIndent(next);
    }
    if (!breaksOff(each, setting)) return;
    paragraph.endsCut = true;
    const { size } = paragraph.lines.at(-1)!;
    let marked = 0;
    for (const { paragraph: later, pageIndex } of placed.slice(at + 1, at + 50)) {
      if (pageIndex > each.pageIndex + 2 || marked === MOST_BETWEEN) break;
      if (later.kind !== "prose" || !areSameSize(later.lines[0]!.size, size)) continue;
      later.startsCut = true;
      marked = later.lines.length > 1 ? MOST_BETWEEN : marked + 1;
    }
  });
}

/** All paragraphs in reading order. What interrupts a paragraph, such as a footnote, comes after it. */
export function flowOf(pages: Page[], setting: Typesetting): FlowingParagraph[] {
  const placed: Placed[] = [];
  let open: Placed | undefined;
  pages.forEach((page, pageIndex) => {
    const columns = paragraphsOfPage(page, setting);
    const prose = columns.flat().flatMap(({ kind, lines }) => (kind === "prose" ? lines : []));
    const before = pages[pageIndex - 1];
    const followsGap = before?.columns.length === 0 || !followsInPrint(before, page);
    columns.forEach((paragraphs, at) => {
      const column = page.columns[at]!;
      const opener = paragraphs.find(isInText);
      for (const paragraph of paragraphs) {
        const next: Placed = { paragraph, column, page, pageIndex, prose };
        if (paragraph === opener && open && runsInto(open, next, setting, pages.length)) {
          open.paragraph.lines.push(...paragraph.lines);
          Object.assign(open, { ...next, paragraph: open.paragraph });
          continue;
        }
        // Where the text before is not known, nothing shows that the column starts with a sentence.
        const isAdrift =
          isFolded(page) || (column.standsAlone && pageIndex > 0) || (followsGap && open?.page !== page);
        if (paragraph === opener && isAdrift) next.paragraph.startsCut = !hasIndent(paragraph);
        placed.push(next);
        if (isInText(paragraph)) open = next;
      }
    });
  });
  markCuts(placed, setting);
  return placed.map(({ paragraph }) => paragraph);
}
