// Lists that users save: one entry a line, or a column of a sheet.
import { decodeLatin1 } from "../../core/base/bytes.js";
import { messageOf, UsageError } from "../../core/errors.js";
import {
  chooseColumn,
  CODE_FENCE,
  type ColumnChoice,
  type ColumnSearch,
  entryOf,
  faultOfRow,
} from "../tables/column.js";
import type { Content } from "../packing/content.js";
import { findDialect, isSheetName, LINES_SEARCHED, ONE_COLUMN } from "../tables/dialect.js";
import { foreignFormat, isZip } from "../bytes/foreign.js";
import { MAX_ZIP_BYTES, wholeBytes } from "../bytes/limits.js";
import { linesOfContent } from "../bytes/lines.js";
import { WORKBOOKS } from "../tables/sheets.js";
import { cutRows, RowCutter, type TableRow } from "../tables/table.js";
import { SENTENCES } from "./entry-kinds.js";
import type { Sheet } from "../tables/workbook.js";

export interface ListEntry {
  text: string;
  row: TableRow;
}

export interface ListGroup {
  entries: ListEntry[];
  /** None for a plain list, whose entries are its trimmed lines. */
  choice?: ColumnChoice;
}

export interface ListReading extends Omit<ColumnSearch, "name"> {
  /** Only an input has one. */
  encoding?: string;
  /** Lines that are no part of the list. */
  comment?: RegExp;
}

/** For a line that says how many entries a list gave. */
export const countedEntries = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The sheets of a workbook. Any other file that is not text is refused. */
export async function sheetsOfFile({
  name,
  head,
  chunks,
}: Pick<Content, "name" | "head" | "chunks">): Promise<Sheet[] | undefined> {
  const foreign = foreignFormat(head);
  if (!foreign) return undefined;
  const cure = "Save it as CSV or plain text (UTF-8), or as XLSX";
  try {
    const bytes = isZip(head) ? await wholeBytes(chunks, MAX_ZIP_BYTES) : undefined;
    if (bytes && "damage" in bytes) throw new Error(bytes.damage);
    const zip = bytes && (await (await import("../packing/zip.js")).openZip(bytes));
    const format = WORKBOOKS.find((workbook) =>
      workbook.detect(decodeLatin1(head, 0, 200), { name, members: zip?.members }),
    );
    if (!zip || !format) throw new Error(`this is ${foreignFormat(head, zip?.members)!.what}`);
    return await format.readSheets(zip);
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error)}. ${cure}.`, { cause: error });
  }
}

function entriesOf(rows: TableRow[], choice: ColumnChoice, separator: string, name: string): ListGroup {
  const entries: ListEntry[] = [];
  for (const row of rows) {
    const fault = row.number >= choice.firstRow && faultOfRow(row, choice, separator);
    if (fault)
      throw new UsageError(
        `${name}, row ${row.number}: ${fault}. Correct it, or save the file from a spreadsheet.`,
      );
    const text = entryOf(row.cells[choice.index] ?? "", row.number, choice);
    if (text !== "") entries.push({ text, row });
  }
  return { entries, choice };
}

/** How to read a file's lines, by the first of them. */
function createListReader(
  start: string[],
  search: ColumnSearch,
): (lines: string[], isLast: boolean) => ListGroup {
  const dialect = findDialect(start, search) ?? (isSheetName(search.name) ? ONE_COLUMN : undefined);
  if (dialect) {
    const choice = chooseColumn(cutRows(start, dialect), search);
    const cutter = new RowCutter(dialect);
    return (lines, isLast) => entriesOf(cutter.cut(lines, isLast), choice, dialect.separator, search.name);
  }
  let number = 0;
  return (lines) => ({
    entries: lines
      .map((line) => ({ text: line.trim(), row: { number: ++number, cells: [line], line } }))
      .filter(({ text }) => /[^,;]/.test(text) && !CODE_FENCE.test(text)),
  });
}

/** A file's entries, in groups as they arrive. */
export async function* readListFile(content: Content, options: ListReading): AsyncGenerator<ListGroup> {
  const { comment, encoding } = options;
  const search = { ...options, name: content.name };
  const sheets = await sheetsOfFile(content);
  if (sheets) {
    const { chooseSheets, isReadWhole } = await import("../tables/workbook.js");
    for (const [sheet, choice] of chooseSheets(sheets, search)) {
      // A filter that hides words or titles does not take them off their list.
      const rows = sheet.rows.filter(
        (row) => search.kind !== SENTENCES || isReadWhole(sheet, row, choice.index, search),
      );
      yield entriesOf(rows, choice, "\t", search.name);
    }
    return;
  }
  let start: string[] = [];
  let read: ReturnType<typeof createListReader> | undefined;
  for await (const group of linesOfContent(content, encoding)) {
    const lines = comment ? group.map((line) => (comment.test(line) ? "" : line)) : group;
    if (read) {
      yield read(lines, false);
    } else if ((start = start.concat(lines)).length >= LINES_SEARCHED || group.join("").length > 1e6) {
      read = createListReader(start.slice(0, LINES_SEARCHED), search);
      yield read(start.splice(0), false);
    }
  }
  read ??= createListReader(start, search);
  yield read(start, true);
}
