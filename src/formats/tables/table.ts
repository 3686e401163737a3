// The one place where text becomes rows and cells.
import { csvLibrary } from "#host/csv";
import type { Run } from "../runs.js";

export const SEPARATORS = ["\t", ";", ",", "|"];

/** A quotation mark that is not closed within so many lines opens no cell. */
const LINES_A_ROW = 100;
/** Where other cells stand beside it, it is surer to be a cell, which may hold a whole article. */
const LINES_A_WIDE_ROW = 5000;

export interface TableRow {
  /** As a spreadsheet numbers it. */
  number: number;
  /** Not trimmed. */
  cells: string[];
  /** As it is written, if it comes from text. */
  line?: string;
  /** A quotation mark is out of place, so the cells may be cut wrongly. */
  misquoted?: boolean;
  /** By their index, the cells that are more than plain words. */
  runs?: Record<number, Run[]>;
  isHidden?: boolean;
  /** Where its cells' links lead. */
  links?: string[];
}

export interface Dialect {
  separator: string;
  /** Its writer does not quote cells, unless it has to double a quotation mark. */
  unquoted?: boolean;
}

/** Excel's way to name the separator, in a first line. */
export const namedSeparator = (line = "") => /^"?sep=(.)"?[,;\t]*$/i.exec(line)?.[1];

function parse(text: string, delimiter: string) {
  const { data, errors } = csvLibrary().parse<string[]>(text, { delimiter, newline: "\n" });
  return { cells: data[0] ?? [], faults: errors.map(({ code }) => code) };
}

/** Cuts lines into rows as they arrive. A fault spoils its own row, and no other. */
export class RowCutter {
  private held: string[] = [];
  private count = 0;

  constructor(private readonly dialect: Dialect) {}

  /** The rows that these lines complete. */
  cut(more: string[], isLast: boolean): TableRow[] {
    const lines = this.held.concat(more);
    const rows: TableRow[] = [];
    let at = 0;
    while (at < lines.length) {
      const found = this.rowAt(lines, at, isLast);
      if (!found) break;
      const { cells, line, misquoted } = found;
      const isNote = this.count === 0 && namedSeparator(line) !== undefined;
      rows.push({ number: ++this.count, cells: isNote ? [] : cells, line, misquoted });
      at += found.height;
    }
    this.held = lines.slice(at);
    return rows;
  }

  /** For a gap: what follows does not go on from what came before. */
  dropOpenRow(): void {
    this.held = [];
  }

  /** Nothing, if a quoted cell may go on in lines that are still to come. */
  private rowAt(lines: string[], at: number, isLast: boolean) {
    const { separator, unquoted } = this.dialect;
    const first = lines[at]!;
    const literal = { cells: first.split(separator), line: first, height: 1, misquoted: false };
    if (!first.includes(unquoted ? '""' : '"')) return literal;
    const tallest = separator === "\t" && !first.includes("\t") ? LINES_A_ROW : LINES_A_WIDE_ROW;
    for (let height = 1, tries = 0; height <= tallest && tries < LINES_A_ROW; height++) {
      const last = lines[at + height - 1];
      if (last === undefined && !isLast) return undefined;
      if (last === undefined) break;
      // Doubled marks close no cell.
      if (height > 1 && !last.replaceAll('""', "").includes('"')) continue;
      tries++;
      const line = lines.slice(at, at + height).join("\n");
      const { cells, faults } = parse(line, separator);
      const spansRows = height > 1 && cells.some((cell) => cell.includes("\t"));
      if (spansRows || faults.includes("InvalidQuotes")) break;
      if (faults.length === 0) return { cells, line, height, misquoted: false };
    }
    // Google Sheets and Common Voice write tabs without any quoting.
    return { ...literal, misquoted: separator !== "\t" };
  }
}

export function cutRows(lines: string[], dialect: Dialect): TableRow[] {
  return new RowCutter(dialect).cut(lines, true);
}

/** A line of a one-column sheet, without the quotes and the empty columns that a spreadsheet adds. */
export function soleCell(line: string): string {
  let end = line.length;
  while (end > 0 && ",;\t ".includes(line[end - 1]!)) end--;
  const { cells } = cutRows([line.slice(0, end)], { separator: "\t" })[0]!;
  return cells.join("\t").trim();
}

/** Without the apostrophe that keeps a cell from being a formula. Some spreadsheets save it, and some do not. */
export const unguarded = (cell: string) => cell.replace(/^'(?=\s*"?[=+\-@])/, "");
