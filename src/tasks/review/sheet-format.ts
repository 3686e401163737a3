import Papa from "papaparse";
import { isFormula } from "../../formats/output/tsv.js";

export const SHEET_VERSION = 1;

/** The version is a column's heading: a spreadsheet keeps those, and would not keep a comment line. */
export const VERSION_HEADING = /^sayable review sheet v(\d+)/i;

export interface SampledSentence {
  text: string;
  /** The article's address or title. */
  source?: string;
}

const guarded = (cell: string) => (isFormula(cell) ? `'${cell}` : cell);

export function writeSheet(sentences: SampledSentence[], reviewers: number, separator: string): string {
  const answers = Array.from({ length: reviewers }, (_, index) => [
    `Reviewer ${index + 1} verdict: OK? (yes/no)`,
    `Reviewer ${index + 1} kind of error or comment`,
  ]).flat();
  const rows = [
    ["No.", "Sentence", ...answers, "Source", `Sayable review sheet v${SHEET_VERSION}`],
    ...sentences.map(({ text, source = "" }, index) => [
      String(index + 1),
      guarded(text),
      ...answers.map(() => ""),
      guarded(source),
      "",
    ]),
  ];
  return sheetText(rows, separator);
}

/** Excel takes a CSV file for UTF-8 only if it has a byte order mark. */
export function sheetText(rows: string[][], separator: string): string {
  // An import may split on any of these, whichever the file uses.
  const quotes = (cell: string) => /[,;\t]/.test(cell);
  return `\uFEFF${Papa.unparse(rows, { delimiter: separator, newline: "\r\n", quotes })}\r\n`;
}
