import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import Papa from "papaparse";
import { UsageError } from "../../errors.js";
import { encodingOf, SAVE_AS_UTF8 } from "../../input/encoding.js";
import type { Source } from "../../input/source.js";
import { officeKind } from "../../input/text-file.js";
import { HEADINGS, plain } from "./vocabulary.js";

const SEPARATORS = [",", ";", "\t", "|"];
const ROWS_SEARCHED = 200;
const LARGEST_SHEET = 50e6;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Table {
  name: string;
  headings: string[];
  rows: Row[];
  /** Saved in an old encoding, which may have lost letters. */
  lossy: boolean;
}

function decode(bytes: Buffer, name: string): { text: string; lossy: boolean } {
  const kind = officeKind(bytes);
  if (kind) throw new UsageError(`${name}: this is ${kind}. Save or download the sheet as CSV (UTF-8).`);
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new UsageError(`${name}: this is UTF-32. ${SAVE_AS_UTF8}`);
  const lossy = encoding === "utf-8" && !isUtf8(bytes);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const text = new TextDecoder(lossy ? "windows-1252" : encoding).decode(bytes, { stream: true });
  return { text: text.replace(/\r+\n|\r/g, "\n"), lossy };
}

function parse(text: string, delimiter: string, preview = 0) {
  const options = { delimiter, newline: "\n" as const, preview };
  const quoted = Papa.parse<string[]>(text, options);
  if (quoted.errors.length === 0) return quoted;
  // Google Sheets writes tabs without any quoting.
  if (delimiter === "\t") return Papa.parse<string[]>(text, { ...options, fastMode: true });
  return quoted;
}

/** Titles above the header may name sentences too, so the row that is most like a header wins. */
function headerScore(cells: string[]): number {
  const headings = cells.map(plain).filter(Boolean);
  if (headings.length < 2 || !headings.some((heading) => HEADINGS.sentence.test(heading))) return 0;
  return headings.filter((heading) => Object.values(HEADINGS).some((pattern) => pattern.test(heading)))
    .length;
}

/** A sheet's cells, however a spreadsheet saved it. */
export async function readTable(source: Source): Promise<Table> {
  const { name, size = 0 } = source;
  if (size > LARGEST_SHEET)
    throw new UsageError(`${name}: this is too large for a review sheet. Check the path.`);
  const { text, lossy } = decode(await buffer(source.read()), name);
  let best = { score: 0, separator: "", index: 0 };
  for (const separator of SEPARATORS) {
    parse(text, separator, ROWS_SEARCHED).data.forEach((cells, index) => {
      const score = headerScore(cells);
      if (score > best.score) best = { score, separator, index };
    });
  }
  if (best.score === 0) {
    throw new UsageError(
      `${name}: found no row of headings. Head one column "Sentence" and each reviewer's "OK?", or start from: sayable review sample`,
    );
  }
  const { data, errors } = parse(text, best.separator);
  if (errors[0]) {
    throw new UsageError(
      `${name}, row ${(errors[0].row ?? 0) + 1}: a quotation mark is out of place. Correct it, or save the sheet again from a spreadsheet.`,
    );
  }
  const [header, ...rows] = data
    .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .slice(best.index);
  return { name, headings: header!.cells, rows: rows.filter(({ cells }) => cells.some(Boolean)), lossy };
}
