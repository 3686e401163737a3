import { detect } from "chardet";
import { isUtf8 } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import { LINES_SEARCHED } from "../../formats/tables/dialect.js";
import { decodeText, encodingOf, UTF8 } from "../../formats/bytes/encoding.js";
import type { Source } from "../../formats/bytes/source.js";
import { wholeBytes } from "../../formats/bytes/limits.js";
import { sheetsOfFile } from "../../formats/lists/list.js";
import { cutRows, SEPARATORS, type TableRow } from "../../formats/tables/table.js";
import { HEADINGS, plain } from "./vocabulary.js";

const LARGEST_SHEET = 50e6;

/** A sheet as it was saved. */
export type SheetFile = Pick<Source, "name" | "read">;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Table {
  name: string;
  headings: string[];
  rows: Row[];
  /** The code page, if it was saved in one, which may have lost letters. */
  oldEncoding?: string;
}

/** Excel's plain "CSV" is in the code page of the reviewer's computer. */
function decode(bytes: Uint8Array, name: string): { text: string; oldEncoding?: string } {
  const isOld = encodingOf(bytes, { name }) === UTF8 && !isUtf8(bytes);
  const oldEncoding = isOld ? (detect(bytes) ?? undefined) : undefined;
  return { text: decodeText(bytes, { name, encoding: oldEncoding }), oldEncoding };
}

/** Titles above the header may name sentences too, so the row that is most like a header wins. */
function headerScore(cells: string[]): number {
  const headings = cells.map(plain).filter(Boolean);
  if (headings.length < 2 || !headings.some((heading) => HEADINGS.sentence.test(heading))) return 0;
  return headings.filter((heading) => Object.values(HEADINGS).some((pattern) => pattern.test(heading)))
    .length;
}

/** The likeliest header among a sheet's first rows. */
function findHeadings(rows: TableRow[]): { score: number; index: number } {
  const scores = rows.slice(0, LINES_SEARCHED).map(({ cells }) => headerScore(cells));
  const score = Math.max(0, ...scores);
  return { score, index: scores.indexOf(score) };
}

const bestBy = <T>(items: T[], score: (item: T) => number) =>
  items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]?.item;

async function* once(bytes: Uint8Array) {
  yield bytes;
}

async function readRows(source: SheetFile): Promise<{ rows: TableRow[]; oldEncoding?: string }> {
  const { name } = source;
  const bytes = await wholeBytes(source.read(), LARGEST_SHEET);
  if ("damage" in bytes)
    throw new UsageError(`${name}: this is too large for a review sheet. Check the path.`);
  const sheets = await sheetsOfFile({ name, head: bytes, chunks: once(bytes) });
  if (sheets) return { rows: bestBy(sheets, ({ rows }) => findHeadings(rows).score)?.rows ?? [] };
  const { text, oldEncoding } = decode(bytes, name);
  const lines = text.split("\n");
  const start = lines.slice(0, LINES_SEARCHED);
  const separator = bestBy(SEPARATORS, (separator) => findHeadings(cutRows(start, { separator })).score)!;
  return { rows: cutRows(lines, { separator }), oldEncoding };
}

/** A sheet's cells, however a spreadsheet saved it. */
export async function readTable(source: SheetFile): Promise<Table> {
  const { name } = source;
  const { rows: all, oldEncoding } = await readRows(source);
  const { score, index } = findHeadings(all);
  if (score === 0) {
    throw new UsageError(
      `${name}: found no row of headings. Head one column "Sentence" and each reviewer's "OK?", or start from: sayable review sample`,
    );
  }
  const faulty = all.slice(index).find(({ misquoted }) => misquoted);
  if (faulty) {
    throw new UsageError(
      `${name}, row ${faulty.number}: a quotation mark is out of place. Correct it, or save the sheet again from a spreadsheet.`,
    );
  }
  const [header, ...rows] = all
    .slice(index)
    .map(({ number, cells }) => ({ number, cells: cells.map((cell) => cell.trim()) }));
  return {
    name,
    headings: header!.cells,
    rows: rows.filter(({ cells }) => cells.some(Boolean)),
    oldEncoding,
  };
}
