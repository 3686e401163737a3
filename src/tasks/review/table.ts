import { detect } from "chardet";
import { isUtf8 } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import { type EntryKind, SENTENCES } from "../../formats/lists/entry-kinds.js";
import { findHeader } from "../../formats/tables/column.js";
import { findDialect, LINES_SEARCHED, ONE_COLUMN } from "../../formats/tables/dialect.js";
import type { Sheet } from "../../formats/tables/workbook.js";
import { asChunks } from "../../formats/bytes/chunks.js";
import { decodeText, encodingOf, UTF8 } from "../../formats/bytes/encoding.js";
import type { Source } from "../../formats/bytes/source.js";
import { wholeBytes } from "../../formats/bytes/limits.js";
import { sheetsOfFile } from "../../formats/lists/list.js";
import { cutRows, type TableRow } from "../../formats/tables/table.js";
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

/** A review sheet has a column of sentences, and others beside it. */
const REVIEWED: EntryKind = {
  ...SENTENCES,
  headings: [{ test: (cell) => HEADINGS.sentence.test(plain(cell)) }],
  isHeading: (cell) => Object.values(HEADINGS).some((pattern) => pattern.test(plain(cell))),
};

async function readRows(source: SheetFile): Promise<{ rows: TableRow[]; oldEncoding?: string }> {
  const { name } = source;
  const bytes = await wholeBytes(source.read(), LARGEST_SHEET);
  if ("damage" in bytes)
    throw new UsageError(`${name}: this is too large for a review sheet. Check the path.`);
  const sheets = await sheetsOfFile({ name, head: bytes, chunks: asChunks(bytes) });
  const search = { name, kind: REVIEWED };
  const rank = ({ rows, isHidden }: Sheet) => (isHidden ? 0 : (findHeader(rows, search)?.rank ?? 0));
  if (sheets) return { rows: sheets.sort((a, b) => rank(b) - rank(a))[0]?.rows ?? [] };
  const { text, oldEncoding } = decode(bytes, name);
  const lines = text.split("\n");
  const { separator } = findDialect(lines.slice(0, LINES_SEARCHED), search) ?? ONE_COLUMN;
  return { rows: cutRows(lines, { separator }), oldEncoding };
}

/** A sheet's cells, however a spreadsheet saved it. */
export async function readTable(source: SheetFile): Promise<Table> {
  const { name } = source;
  const { rows: all, oldEncoding } = await readRows(source);
  const found = findHeader(all, { name, kind: REVIEWED });
  if (!found) {
    throw new UsageError(
      `${name}: found no row of headings. Head one column "Sentence" and each reviewer's "OK?", or start from: sayable review sample`,
    );
  }
  const index = all.indexOf(found.row);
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
