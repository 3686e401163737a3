// Sheets of sentences: CSV and TSV as they flow, and workbooks whole.
import { decodeLatin1, encodeLatin1 } from "../../core/base/bytes.js";
import { type Chunks, isGap } from "../bytes/chunks.js";
import {
  searchOf,
  chooseColumn,
  type ColumnChoice,
  type ColumnSearch,
  faultOfRow,
  filledCount,
  findHeader,
} from "./column.js";
import { findDialect, isSheetName, LINES_SEARCHED, ONE_COLUMN } from "./dialect.js";
import { recordText, withNewlines } from "../bytes/encoding.js";
import { splitLines, wholeLines } from "../bytes/lines.js";
import { cutRows, type Dialect, RowCutter, type TableRow } from "./table.js";
import {
  articleOfRow,
  articleTracker,
  holdPastedArticle,
  type RowFacts,
  wikipediaAddressIn,
} from "./rows.js";
import type { FileLoader, StreamLoader } from "../loader.js";
import { refusalOfArticle } from "../whole-file.js";
import { isOpenDocument } from "../documents/odt/loader.js";
import type { Zip } from "../packing/zip.js";
import type { Sheet } from "./workbook.js";
import { looksLikeText } from "../lines.js";

interface Layout {
  dialect: Dialect;
  choice: ColumnChoice;
  language?: string;
}

const firstLines = (head: string) => withNewlines(head).split("\n", LINES_SEARCHED);

/**
 * A cell may hold line breaks, so only one pass from the start can tell where rows end. It gives a JSON line for
 * each. Read as Latin-1, the bytes stay as they are, and bad ones spoil only their own row.
 */
async function* rowsAsLines(chunks: Chunks, { dialect, choice }: Layout): Chunks {
  const cutter = new RowCutter(dialect);
  const urlOf = articleTracker(choice);
  const lineOf = (row: TableRow) => {
    const fault = row.number >= choice.firstRow && faultOfRow(row, choice, dialect.separator);
    const { number, cells } = row;
    const url = urlOf(row);
    const fields = { number, cell: cells[choice.index], source: cells[choice.sourceIndex], url, fault };
    // Zero bytes in any cell may have taken the place of a row's end.
    return `${JSON.stringify(fields)}${row.line!.includes("\0") ? "\0" : ""}\n`;
  };
  const cut = (lines: string[], isLast: boolean) =>
    encodeLatin1(cutter.cut(lines, isLast).map(lineOf).join(""));
  for await (const bytes of wholeLines(chunks)) {
    if (isGap(bytes)) {
      cutter.dropOpenRow();
      yield bytes;
    } else {
      yield cut(splitLines(withNewlines(decodeLatin1(bytes).replace(/^\xef\xbb\xbf/gm, ""))), false);
    }
  }
  yield cut([], true);
}

/** Text that is not named as a sheet must have columns in row after row. */
function showsColumns(head: string, search: ColumnSearch): boolean {
  const lines = firstLines(head);
  const dialect = findDialect(lines, search);
  if (!dialect) return false;
  const rows = cutRows(lines, dialect).filter(filledCount);
  const full = rows.filter((row) => filledCount(row) > 1).length;
  const isHeaded = findHeader(rows, search) !== undefined;
  const inColumns = isHeaded ? rows.filter(({ cells }) => cells.length > 1).length : full;
  const namesArticle = rows.some(({ cells }) => wikipediaAddressIn(cells));
  return (
    inColumns * 2 >= rows.length && (isHeaded || full >= 3 || namesArticle || search.column !== undefined)
  );
}

const describe = ({ index, headings }: ColumnChoice) =>
  `column ${index + 1}${headings?.[index] ? ` "${headings[index]}"` : ""}; --column chooses another`;

export const csv: StreamLoader<Layout> = {
  name: "csv",
  capped: false,
  detect: (head, file) =>
    looksLikeText(head) && (isSheetName(file.name) || showsColumns(head, searchOf(file))),
  note: (layout) => describe((layout as Layout).choice),
  prepare(head, name, settings) {
    const search = searchOf({ ...settings, name });
    const lines = firstLines(head);
    const dialect = findDialect(lines, search) ?? ONE_COLUMN;
    const choice = chooseColumn(cutRows(lines, dialect), search);
    if (holdPastedArticle(cutRows(withNewlines(head).split("\n"), dialect), choice.index))
      throw refusalOfArticle(name, "a Wikipedia article");
    return { dialect, choice, language: settings.language };
  },
  unpacker: (_, layout) => (chunks) => rowsAsLines(chunks, layout),
  parse(record, { choice, language }) {
    const row = JSON.parse(recordText(record)) as RowFacts & { fault?: string };
    if (row.fault)
      throw new Error(`${row.fault}, in row ${row.number}. Correct it, or save the file from a spreadsheet`);
    return articleOfRow(row, choice, language);
  },
};

interface WorkbookLoader extends FileLoader {
  readSheets(zip: Pick<Zip, "member">): Promise<Sheet[]>;
}

const workbookLoader = (format: Omit<WorkbookLoader, "read">): WorkbookLoader => ({
  ...format,
  capped: false,
  async read(file) {
    const sheets = await format.readSheets(file);
    const { articlesOfSheets, holdsPastedArticle } = await import("./workbook.js");
    if (holdsPastedArticle(sheets, searchOf(file))) file.requireCap("a Wikipedia article");
    return articlesOfSheets(sheets, searchOf(file));
  },
});

export const xlsx = workbookLoader({
  name: "xlsx",
  // Its parts may have any path, but nearly all programs keep them in xl/.
  detect: (_, { name, members = [] }) =>
    members.some((part) => /^xl\/[^/]+\.xml$/i.test(part)) ||
    (members.includes("_rels/.rels") && /\.xl[st][xm]$/i.test(name)),
  readSheets: async (zip) => (await import("./xlsx.js")).readXlsx(zip),
});

export const ods = workbookLoader({
  name: "ods",
  detect: (head, file) => isOpenDocument(head, file, "spreadsheet", /\.o[dt]s$/i),
  readSheets: async (zip) => (await import("../documents/odt/read.js")).readOds(zip),
});

export const WORKBOOKS = [xlsx, ods];
