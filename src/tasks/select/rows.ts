import { UsageError } from "../../core/errors.js";
import type { Origin } from "../../core/types.js";
import { formatOfName, sentenceFormat } from "../../formats/output/formats.js";
import { promptLine } from "../../formats/output/prompts.js";
import type { FormatWarning } from "../../formats/output/sentence-format.js";
import { separatorOfName, SHEET_START, sheetRows } from "../../formats/output/sheet.js";
import {
  legalNotesIn,
  originalOf,
  type SentenceGroup,
  type StoredSentence,
} from "../../formats/output/stored.js";
import { withExactColumns } from "../../formats/output/submission.js";
import { isFormula, oneLine, SUBMISSION_HEADERS } from "../../formats/output/tsv.js";
import { cutRows, SEPARATORS, unguarded } from "../../formats/tables/table.js";
import type { SelectFormat, SelectSettings } from "./options.js";

/** A sentence with what it came with. */
export interface PoolRow extends StoredSentence {
  /** Its file, without the sentences. */
  from: Omit<SentenceGroup, "sentences">;
}

const headingsOf = ({ headings = [] }: PoolRow["from"]) => headings.map(oneLine).join("\t");
const isSubmission = (from: PoolRow["from"]) => headingsOf(from) === SUBMISSION_HEADERS.join("\t");

/** The format that keeps a file's columns. `table` is a sheet that is none of ours. */
const ownFormat = (from: PoolRow["from"]): SelectFormat | "table" =>
  isSubmission(from) ? "tsv" : from.format;

/** The format that was asked for, by name or by the output's ending. A sheet that is saved as one keeps its columns. */
function askedFormat(first: PoolRow["from"], { format, output }: SelectSettings): SelectFormat | undefined {
  if (format || output === undefined) return format;
  const named = formatOfName(output);
  if (first.format !== "table" || !separatorOfName(output)) return named;
  return named === "csv" && isSubmission(first) ? named : undefined;
}

/** The result's format, by the first file. Unless one was asked for, the `next` must be like it. */
export function formatFor(first: PoolRow["from"], next: PoolRow["from"], settings: SelectSettings) {
  const asked = askedFormat(first, settings);
  if (!asked) requireSameFormat(first, next);
  return asked ?? ownFormat(first);
}

function requireSameFormat(first: PoolRow["from"], next: PoolRow["from"]): void {
  if (first.format === next.format && headingsOf(first) === headingsOf(next)) return;
  throw new UsageError(
    `${next.file}: its format or its columns are not those of ${first.file}. Choose one for the result with --format.`,
  );
}

/** The words that are recorded, with their digits. The original of closed speech has more than those. */
const writtenForm = (sentence: StoredSentence) =>
  sentence.record?.closed ? undefined : originalOf(sentence);

/** The sentence, and its form before it was spelt out. */
export const formsOf = (sentence: StoredSentence) => [sentence.text, originalOf(sentence) ?? []].flat();

/** Whether a format can hold a sentence as it is. */
export function formatHolds(format: SelectFormat | "table", sentence: StoredSentence): boolean {
  if (format === "piper" || format === "ljspeech")
    return promptLine(format, sentence.text, writtenForm(sentence)) !== undefined;
  return (format !== "tsv" && format !== "csv") || !isFormula(sentence.text);
}

const originOf = ({ record, source }: PoolRow): Origin =>
  record ? { ...record, legalNotes: legalNotesIn(record) } : { source };

/** A sheet keeps the separator that its spreadsheet wrote, unless the result's name asks for another. */
function separatorOf({ line, cells }: PoolRow, output: string | undefined): string {
  const cuts = (separator: string) =>
    cutRows(line!.split("\n"), { separator })[0]?.cells.length === cells!.length;
  const own = line === undefined ? undefined : SEPARATORS.find(cuts);
  const named = separatorOfName(output);
  return named === "," && own === ";" ? own : (named ?? own ?? "\t");
}

function sheetOf(rows: PoolRow[], output: string | undefined): string {
  const { headings } = rows[0]!.from;
  const cells = [...(headings ? [headings] : []), ...rows.map((row) => row.cells!)];
  const text = sheetRows(
    cells.map((row) => row.map(oneLine)),
    separatorOf(rows[0]!, output),
  );
  return /[^\0-\x7f]/.test(text) ? SHEET_START + text : text;
}

/** The columns that a row of a submission brings along, where the user gives no other. */
async function submissionOf(rows: PoolRow[], settings: SelectSettings) {
  const formats = new Map<string, ReturnType<typeof sentenceFormat>>();
  const lines: string[] = [];
  for (const row of rows) {
    const own = isSubmission(row.from) ? row.cells!.map(unguarded) : [];
    const { rationale = own[2], domain = own[4], variant = own[5] } = settings;
    const columns = [rationale, domain, variant].join("\t");
    if (!formats.has(columns)) {
      const exact = await withExactColumns(
        { ...settings, rationale, domain, variant },
        settings.language,
      ).catch((error: unknown) => {
        if (!(error instanceof UsageError)) throw error;
        throw new UsageError(
          `${row.from.file}: ${error.message}\n--domain and --variant replace a file's own.`,
        );
      });
      formats.set(columns, sentenceFormat({ ...exact, format: "tsv" }));
    }
    lines.push(formats.get(columns)!.lines([row.text], originOf(row)));
  }
  const warnings = [...formats.values()].flatMap((format) => format.warnings!(rows.length));
  return {
    text: `${SUBMISSION_HEADERS.join("\t")}\n${lines.join("")}`,
    warnings: [...new Map(warnings.map((warning) => [warning.text, warning])).values()],
  };
}

/** The result's content, and what stands in the way of using it. */
export async function writeRows(
  rows: PoolRow[],
  format: SelectFormat | "table",
  settings: SelectSettings,
): Promise<{ text: string; warnings: FormatWarning[] }> {
  if (format === "tsv") return submissionOf(rows, settings);
  if (format === "table") return { text: sheetOf(rows, settings.output), warnings: [] };
  if (format === "piper" || format === "ljspeech")
    return { text: rows.map((row) => promptLine(format, row.text, writtenForm(row))).join(""), warnings: [] };
  const writer = sentenceFormat({ format, source: settings.source });
  const lines = rows.map((row) => {
    const line = writer.lines([row.text], originOf(row));
    // A record keeps the fields that we do not know.
    return format === "jsonl" && row.from.format === "jsonl" ? `${JSON.stringify(row.record)}\n` : line;
  });
  return { text: writer.header + lines.join(""), warnings: writer.warnings!(rows.length) };
}
