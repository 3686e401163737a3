import { sheetText } from "../../formats/output/sheet.js";

export const SHEET_VERSION = 1;

/** The version is a column's heading: a spreadsheet keeps those, and would not keep a comment line. */
export const VERSION_HEADING = /^sayable review sheet v(\d+)/i;

export interface SentenceToReview {
  text: string;
  /** The article's address or title. */
  source?: string;
}

export function writeSheet(sentences: SentenceToReview[], reviewers: number, separator: string): string {
  const answers = Array.from({ length: reviewers }, (_, index) => [
    `Reviewer ${index + 1} verdict: OK? (yes/no)`,
    `Reviewer ${index + 1} kind of error or comment`,
  ]).flat();
  const rows = [
    ["No.", "Sentence", ...answers, "Source", `Sayable review sheet v${SHEET_VERSION}`],
    ...sentences.map(({ text, source = "" }, index) => [
      String(index + 1),
      text,
      ...answers.map(() => ""),
      source,
      "",
    ]),
  ];
  return sheetText(rows, separator);
}
