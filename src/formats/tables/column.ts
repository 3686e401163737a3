// Which column of a sheet holds the entries, however its owner laid it out.
import { quantile } from "../../core/base/quantile.js";
import { UsageError } from "../../core/errors.js";
import { type EntryKind, fitsKind, SENTENCES, SOURCE_HEADING } from "../lists/entry-kinds.js";
import { type TableRow, unguarded } from "./table.js";

export interface ColumnSearch {
  name: string;
  kind: EntryKind;
  /** The user's choice: a heading, or a number from 1. */
  column?: string | number;
  language?: string;
  /** The command has `--column`. */
  canChoose?: boolean;
}

/** Plain data, for the threads. */
export interface ColumnChoice {
  index: number;
  /** Of the column that says where each entry is from, or -1. */
  sourceIndex: number;
  /** Titles and the header stand before this row. */
  firstRow: number;
  headings?: string[];
  /** How many cells a row has. */
  width: number;
  /** A space follows each separator. */
  isSpaced: boolean;
}

const MOST_LISTED = 20;
const ROWS_BEFORE_HEADER = 20;
/** Where there must be a header, no entry can be mistaken for it. */
const ROWS_BEFORE_SURE_HEADER = 200;

/** Around a list that was copied from a chat or a Markdown page. */
export const CODE_FENCE = /^```\w*$/;

export const cellAt = ({ cells }: TableRow, index: number) => cells[index]?.trim() ?? "";
export const filledCount = ({ cells }: Pick<TableRow, "cells">) =>
  cells.filter((cell) => cell.trim() !== "").length;
const isNumber = (cell: string) => /^[-+]?\d[\d.,\s%]*$/.test(cell);
const folded = (heading: string) =>
  heading
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim()
    .toLowerCase();
const share = <T>(items: T[], test: (item: T) => boolean) => items.filter(test).length / (items.length || 1);

const numberGiven = ({ column }: ColumnSearch) => (/^\d+$/.test(String(column)) ? Number(column) : undefined);

export interface Header {
  row: TableRow;
  /** Of the wanted column. */
  index: number;
  /** Of two rows, or of two ways to cut one, the higher is more like a header. */
  rank: number;
}

/** The row that heads the wanted column. Titles above it may use the same word, so the fullest row wins. */
export function findHeader(rows: TableRow[], search: ColumnSearch): Header | undefined {
  const { kind, column } = search;
  const isNamed = column !== undefined && numberGiven(search) === undefined;
  const patterns = isNamed ? [{ test: (cell: string) => cell === folded(String(column)) }] : kind.headings;
  let best: Header | undefined;
  const filled = rows
    .filter(filledCount)
    .slice(0, kind.isHeading ? ROWS_BEFORE_SURE_HEADER : ROWS_BEFORE_HEADER);
  for (const [place, row] of filled.entries()) {
    const cells = row.cells.map((cell) => (cell.length > 100 ? "" : folded(cell)));
    const index = patterns
      .map((heading) => cells.findIndex((cell) => heading.test(cell)))
      .find((at) => at >= 0);
    if (index === undefined) continue;
    const width = filledCount(row);
    const rank = kind.isHeading ? cells.filter(kind.isHeading).length : width;
    if (rank <= (best?.rank ?? 0)) continue;
    // "word" is a word too, and "Page" a title.
    const isEntry = (other: TableRow) => filledCount(other) >= width && fitsKind(cellAt(other, index), kind);
    const isAmongEntries = () => cells.some(isNumber) || filled.slice(0, place).filter(isEntry).length > 2;
    if (kind.isHeading ? width > 1 : isNamed || !isAmongEntries()) best = { row, index, rank };
  }
  return best;
}

/** The rows from the first that is as full as most are. */
function withoutTitles(rows: TableRow[]): TableRow[] {
  const filled = rows.filter(filledCount);
  const counts = filled.slice(-Math.ceil(filled.length / 2)).map(filledCount);
  const usual = Math.min(2, quantile(counts, 0.5));
  return filled.slice(filled.findIndex((row) => filledCount(row) >= usual));
}

function unclear(search: ColumnSearch, rows: TableRow[], why: string): UsageError {
  const { name, kind, canChoose } = search;
  const shown = (rows[0]?.cells ?? [])
    .slice(0, MOST_LISTED)
    .map((cell, index) => `${index + 1} "${cell.trim().slice(0, 30)}"`);
  const cure = canChoose
    ? "Choose one with --column NAME or --column NUMBER"
    : `Head the right one "${kind.name}"`;
  return new UsageError(`${name}: ${why}. Its columns are ${shown.join(", ")}. ${cure}.`);
}

/** The one column that looks like entries. One that repeats itself holds remarks or sources. */
function columnByLooks(rows: TableRow[], search: ColumnSearch): number {
  const body = rows.length > 1 ? rows.slice(1) : rows;
  const holdsSources = (index: number) =>
    search.kind === SENTENCES && SOURCE_HEADING.test(folded(rows[0]!.cells[index] ?? ""));
  const columns = Array.from(
    { length: Math.max(0, ...rows.map(({ cells }) => cells.length)) },
    (_, index) => ({
      index,
      cells: body.map((row) => cellAt(row, index)).filter(Boolean),
    }),
  ).filter(({ cells }) => cells.length * 2 >= body.length);
  const entries = `${search.kind.name.toLowerCase()}s`;
  if (columns.length <= 1 && !columns.some(({ index }) => holdsSources(index))) return columns[0]?.index ?? 0;
  for (const test of search.kind.looks) {
    const fitting = columns.filter(({ index, cells }) => !holdsSources(index) && share(cells, test) >= 0.5);
    const varied = fitting.filter(
      ({ index }) => new Set(rows.map((row) => cellAt(row, index))).size > rows.length / 2,
    );
    const [first, second] = varied.length > 0 ? varied : fitting;
    if (!first) continue;
    // A list with tabs has always been read by its first column.
    const leads = !search.canChoose && first.index === 0 && rows[0]!.line?.includes("\t");
    if (!second || leads) return first.index;
    throw unclear(search, rows, `more than one column may hold the ${entries}`);
  }
  throw unclear(search, rows, `no column looks like ${entries}`);
}

/** Headings that we do not know still differ from what stands below them. */
function isUnknownHeader([first, ...body]: TableRow[], index: number, kind: EntryKind): boolean {
  if (!first || body.length === 0 || filledCount(first) < 2) return false;
  if (kind === SENTENCES)
    return (
      !fitsKind(cellAt(first, index), kind) && share(body, (row) => fitsKind(cellAt(row, index), kind)) >= 0.8
    );
  const headsNumbers = (cell: string, at: number) =>
    /\p{L}/u.test(cell) && body.every((row) => isNumber(cellAt(row, at)));
  return first.cells.some(headsNumbers);
}

/** `rows` are the first of the sheet. It throws where the column is unclear. */
export function chooseColumn(rows: TableRow[], search: ColumnSearch): ColumnChoice {
  const given = numberGiven(search);
  const known = findHeader(rows, search);
  const table = withoutTitles(rows);
  const width = Math.max(0, ...table.map(({ cells }) => cells.length));
  if (search.column !== undefined && (given === undefined ? !known : given < 1 || given > width))
    throw unclear(search, known ? [known.row] : table, `there is no column "${search.column}"`);
  const index = given === undefined ? (known?.index ?? columnByLooks(table, search)) : given - 1;
  const header = known?.row ?? (isUnknownHeader(table, index, search.kind) ? table[0] : undefined);
  const headings = header?.cells.map((cell) => cell.trim());
  const model = header ?? table[0];
  const widths = table.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return {
    index,
    sourceIndex: headings?.findIndex((cell) => SOURCE_HEADING.test(folded(cell))) ?? -1,
    firstRow: header ? header.number + 1 : 1,
    headings,
    width: header?.cells.length ?? widths[Math.floor((widths.length - 1) / 2)] ?? 1,
    isSpaced: model?.cells.slice(1).every((cell) => cell.startsWith(" ")) ?? false,
  };
}

/** Why a row's cell cannot be trusted. A sentence with a bare comma in it would be cut short there. */
export function faultOfRow(
  row: TableRow,
  { index, width, isSpaced }: ColumnChoice,
  separator: string,
): string | undefined {
  if (row.misquoted) return "a quotation mark is out of place";
  if (separator === "\t")
    return /^"[^"]*$/.test(row.cells[index] ?? "") && row.cells.length > width
      ? "a cell has a tab in it"
      : undefined;
  const isCut = !isSpaced && /^ +[^ ]/.test(row.cells[index + 1] ?? "") && !/[ .!?]$/.test(row.cells[index]!);
  const isShifted = row.cells.slice(width).some((cell) => cell.trim() !== "");
  return isCut || isShifted ? `a cell has a "${separator}" but no quotation marks around it` : undefined;
}

/** A row's entry as one line. Empty for titles and headers, of which joined files have several. */
export function entryOf(
  cell: string,
  number: number,
  { index, firstRow, headings }: Pick<ColumnChoice, "index" | "firstRow" | "headings">,
): string {
  const text = (cell.includes("\n") ? cell.replace(/\s*\n\s*/g, " ") : cell).trim();
  return number < firstRow || CODE_FENCE.test(text) || text === headings?.[index] ? "" : unguarded(text);
}

/** The search for the sentences of an input. */
export const searchOf = ({
  name,
  column,
  language,
}: Pick<ColumnSearch, "name" | "column" | "language">): ColumnSearch => ({
  name,
  language,
  column,
  kind: SENTENCES,
  canChoose: true,
});
