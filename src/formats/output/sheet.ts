// Sheets for people to open. A submission is none of them: it has no quoting, and its sentences get no guard.
import { csvLibrary } from "#host/csv";
import { isFormula } from "./tsv.js";

/** Excel takes a file for UTF-8 only if it starts with this. */
export const SHEET_START = "\uFEFF";

const NUMBER = /^[-+]\d+([.,]\d+)?$/;

/** With an apostrophe before what a spreadsheet would run. Our own readers take it off again. */
export const guarded = (cell: string) => (isFormula(cell) && !NUMBER.test(cell) ? `'${cell}` : cell);

/** What the ending of a sheet's name promises. */
export const separatorOfName = (name = "") =>
  /\.csv$/i.test(name) ? "," : /\.tsv$/i.test(name) ? "\t" : undefined;

/** Rows that keep their cells, and stay text, in any spreadsheet. */
export function sheetRows(rows: string[][], separator: string): string {
  if (rows.length === 0) return "";
  const hasTabs = separator === "\t";
  const newline = hasTabs ? "\n" : "\r\n";
  // An import of CSV may split on any of these, whichever the file uses.
  const quotes = (cell: string) => !hasTabs && /[,;\t]/.test(cell);
  const cells = rows.map((row) => row.map(guarded));
  return csvLibrary().unparse(cells, { delimiter: separator, newline, quotes }) + newline;
}

export const sheetText = (rows: string[][], separator: string) => SHEET_START + sheetRows(rows, separator);
