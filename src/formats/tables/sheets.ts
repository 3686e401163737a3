// Sheets of sentences: CSV and TSV as they flow, and XLSX whole.
import { decodeLatin1 } from "../../core/base/bytes.js";
import { holeMark } from "../../core/holes.js";
import { type Chunks, isGap } from "../bytes/chunks.js";
import {
  cellAt,
  chooseColumn,
  type ColumnChoice,
  type ColumnSearch,
  entryOf,
  faultOfRow,
  filledCount,
  findHeader,
} from "./column.js";
import { findDialect, isSheetName, LINES_SEARCHED, ONE_COLUMN } from "./dialect.js";
import { recordText, withNewlines } from "../bytes/encoding.js";
import { SENTENCES } from "../lists/entry-kinds.js";
import { isWorkbook } from "../bytes/foreign.js";
import { splitLines, wholeLines } from "../bytes/lines.js";
import { cutRows, type Dialect, RowCutter, type TableRow, unguarded } from "./table.js";
import type { Article } from "../../core/types.js";
import type { FileHints, FileLoader, StreamLoader } from "../loader.js";
import { looksLikeText } from "../lines.js";

interface Layout {
  dialect: Dialect;
  choice: ColumnChoice;
}

const searchOf = ({ name, column }: FileHints): ColumnSearch => ({
  name,
  column,
  kind: SENTENCES,
  canChoose: true,
});

const firstLines = (head: string) => withNewlines(head).split("\n", LINES_SEARCHED);

/** In a cell, a line that ends in a word before a capital: this may be one sentence, or two. */
const DOUBTFUL_BREAK = /(?<=[\p{L}\p{M}\p{N}]) *\n\s*(?=\p{Lu})/gu;

function* articleOf(cell: string, source: string, number: number, choice: ColumnChoice): Iterable<Article> {
  const text = entryOf(cell.replace(DOUBTFUL_BREAK, holeMark(0) + "\n"), number, choice);
  if (text !== "") yield { text, source: unguarded(source.trim()) || undefined };
}

/**
 * A cell may hold line breaks, so only one pass from the start can tell where rows end. It gives a JSON line for
 * each. Read as Latin-1, the bytes stay as they are, and bad ones spoil only their own row.
 */
async function* rowsAsLines(chunks: Chunks, { dialect, choice }: Layout): Chunks {
  const cutter = new RowCutter(dialect);
  const lineOf = (row: TableRow) => {
    const fault = row.number >= choice.firstRow && faultOfRow(row, choice, dialect.separator);
    const { number, cells } = row;
    const fields = { number, cell: cells[choice.index], source: cells[choice.sourceIndex], fault };
    // Zero bytes in any cell may have taken the place of a row's end.
    return `${JSON.stringify(fields)}${row.line!.includes("\0") ? "\0" : ""}\n`;
  };
  const cut = (lines: string[], isLast: boolean) =>
    Buffer.from(cutter.cut(lines, isLast).map(lineOf).join(""), "latin1");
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
  return inColumns * 2 >= rows.length && (isHeaded || full >= 3 || search.column !== undefined);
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
    return { dialect, choice: chooseColumn(cutRows(lines, dialect), search) };
  },
  unpacker: (_, layout) => (chunks) => rowsAsLines(chunks, layout),
  parse(record, { choice }) {
    const {
      number,
      cell = "",
      source = "",
      fault,
    } = JSON.parse(recordText(record)) as {
      number: number;
      cell?: string;
      source?: string;
      fault?: string;
    };
    if (fault) throw new Error(`${fault}, in row ${number}. Correct it, or save the file from a spreadsheet`);
    return articleOf(cell, source, number, choice);
  },
};

export const xlsx: FileLoader = {
  name: "xlsx",
  capped: false,
  detect: (_, { members = [] }) => isWorkbook(members),
  async *read(file) {
    const { chooseSheets, readWorkbook } = await import("./workbook.js");
    for (const { rows, choice } of chooseSheets(await readWorkbook(file), searchOf(file))) {
      for (const row of rows)
        yield* articleOf(cellAt(row, choice.index), cellAt(row, choice.sourceIndex), row.number, choice);
    }
  },
};
