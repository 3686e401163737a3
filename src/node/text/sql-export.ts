import Papa from "papaparse";
import { UsageError } from "../../core/errors.js";
import { localSources } from "../input/files.js";
import type { SqlValue } from "../../formats/sql/sql-values.js";
import { readSqlBatches, type SqlRow } from "../../formats/sql/sql.js";
import { isFormula } from "../../formats/output/tsv.js";

export interface SqlExportOptions {
  format: "csv" | "json";
  /** Default: every table of the dump. */
  table?: string;
  /** Told how many rows have been given so far. */
  onProgress?: (rows: number) => void;
}

/** Bytes that are no text are written as SQL writes them. */
const printable = (value: SqlValue) =>
  value instanceof Uint8Array ? `0x${Buffer.from(value).toString("hex")}` : value;

function jsonLine(row: SqlRow): string {
  const fields = Object.entries(row).map(
    ([name, value]) =>
      `${JSON.stringify(name)}:${typeof value === "bigint" ? value : JSON.stringify(printable(value))}`,
  );
  return `{${fields.join(",")}}\n`;
}

/** A negative number is no formula. An empty text is quoted, which tells it from NULL. */
function csvLines(rows: SqlValue[][]): string {
  const cells = rows.map((row) =>
    row.map((value) => (typeof value === "string" && isFormula(value) ? `'${value}` : printable(value))),
  );
  const quotes = (cell: unknown) => typeof cell === "string" && /^$|[;\t]/.test(cell);
  return `${Papa.unparse(cells, { newline: "\n", quotes })}\n`;
}

/** A MySQL or MariaDB dump as CSV under a header, or as a JSON object a line, in portions. */
export async function* exportSql(
  path: string,
  { format, table, onProgress }: SqlExportOptions,
): AsyncGenerator<string> {
  let header: string | undefined;
  let count = 0;
  for (const source of await localSources(path)) {
    for await (const rows of readSqlBatches(source, { table })) {
      if (rows.length === 0) continue;
      if (format === "json") yield rows.map(jsonLine).join("");
      else {
        if (header === undefined) yield csvLines([Object.keys(rows[0]!)]);
        header ??= Object.keys(rows[0]!).join();
        if (rows.some((row) => Object.keys(row).join() !== header)) {
          throw new UsageError(
            `${source.name}: a CSV file holds one table, and here is a second. Choose one with --table, or use --format json.`,
          );
        }
        yield csvLines(rows.map((row) => Object.values(row)));
      }
      count += rows.length;
      onProgress?.(count);
    }
  }
  if (count === 0 && table !== undefined)
    throw new UsageError(`${path}: there is no row of a table "${table}". Check the name after --table.`);
}
