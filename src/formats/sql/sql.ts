import { concatBytes, decodeLatin1, decodeUtf8, encodeUtf8, indexOfBytes } from "../../core/base/bytes.js";
import { SayableError, UsageError } from "../../core/errors.js";
import { isGap } from "../bytes/chunks.js";
import { unpackedFiles } from "../packing/content.js";
import type { Source } from "../bytes/source.js";
import { looksLikeSql } from "./sql-head.js";
import { type SqlValue, sqlValue, valueEdges } from "./sql-values.js";

export type SqlRow = Record<string, SqlValue>;

export interface SqlSelection {
  /** Default: every table of the dump. */
  table?: string;
  /** Default: all. Those that the table lacks are left out. */
  columns?: string[];
}

const NEWLINE = 10;
const SPACE = 32;
const OPEN = 40;
const COMMA = 44;
const SEMICOLON = 59;
/** A quote that never closes must not fill the memory. */
const LONGEST_ROW = 20_000_000;
/** Longer than the part of a statement before its first row. */
const OPENING_BYTES = 4096;

const CREATE = /^(?:\xef\xbb\xbf)?CREATE TABLE (?:IF NOT EXISTS )?`?(\w+)`?\s*\(/i;
const INSERT = /^(?:INSERT(?: IGNORE)?|REPLACE) INTO `?(\w+)`?\s*(?:\(([^)]*)\)\s*)?VALUES/i;
const NOT_A_COLUMN = /^(?:PRIMARY|UNIQUE|KEY|INDEX|FULLTEXT|SPATIAL|CONSTRAINT|FOREIGN|CHECK)$/i;

/** The names in a list of columns, or of their definitions. */
function columnsIn(list: string): string[] {
  const definitions = list
    .replace(/'(?:[^'\\]|\\.)*'/g, "")
    .replace(/\([^()]*\)/g, "")
    .split(",");
  const names = definitions.map((definition) => definition.trim().split(/\s/, 1)[0]!);
  return names.filter((name) => !NOT_A_COLUMN.test(name)).map((name) => name.replaceAll("`", ""));
}

/** Reads statements from bytes that come in any portions. */
class DumpParser {
  private readonly tables = new Map<string, string[]>();
  /** The statement whose rows are being read. `wanted` is absent for a table that is passed over. */
  private insert?: { width: number; wanted?: [index: number, name: string][] };
  private rowCount = 0;
  private rest: Uint8Array = new Uint8Array();

  constructor(
    private readonly name: string,
    private readonly selection: SqlSelection,
  ) {}

  read(chunk: Uint8Array): SqlRow[] {
    const bytes = concatBytes([this.rest, chunk]);
    const rows: SqlRow[] = [];
    let at = 0;
    while (at < bytes.length) {
      const next = this.insert ? this.inRows(bytes, at, rows) : this.statement(bytes, at);
      if (next === undefined) break;
      at = next;
    }
    this.rest = bytes.subarray(at);
    if (this.rest.length > LONGEST_ROW) throw this.damage("a row has no end");
    return rows;
  }

  end(): void {
    this.read(encodeUtf8("\n"));
    if (this.insert || this.rest.length > 0) throw this.damage("the dump is cut short");
  }

  damage(what: string): SayableError {
    return new SayableError(`${this.name}: after row ${this.rowCount}, ${what}. Get the file again.`);
  }

  /** Each of these two returns where to go on, or nothing if it needs more bytes. */
  private statement(bytes: Uint8Array, at: number): number | undefined {
    const opening = decodeLatin1(bytes, at, at + OPENING_BYTES);
    const insert = INSERT.exec(opening);
    if (insert) {
      this.startRows(insert[1]!, insert[2]);
      return at + insert[0].length;
    }
    const create = CREATE.exec(opening);
    const spansLines = create ?? /^INSERT /i.test(opening);
    const end = indexOfBytes(bytes, spansLines ? SEMICOLON : NEWLINE, at);
    if (end < 0) return undefined;
    if (create) this.tables.set(create[1]!, columnsIn(decodeUtf8(bytes, at + create[0].length, end)));
    else if (spansLines) throw this.damage("an INSERT cannot be read");
    return end + 1;
  }

  private inRows(bytes: Uint8Array, at: number, rows: SqlRow[]): number | undefined {
    const byte = bytes[at]!;
    if (byte === SEMICOLON) this.insert = undefined;
    if (byte <= SPACE || byte === COMMA || byte === SEMICOLON) return at + 1;
    if (byte !== OPEN) throw this.damage("the dump is damaged");
    const edges = valueEdges(bytes, at);
    if (!edges) return undefined;
    const { width, wanted } = this.insert!;
    if (edges.length - 1 !== width)
      throw this.damage(`a row has ${edges.length - 1} values for ${width} columns`);
    const row: SqlRow = {};
    for (const [index, name] of wanted ?? []) {
      const value = sqlValue(decodeLatin1(bytes, edges[index]! + 1, edges[index + 1]).trim());
      if (value === undefined) throw this.damage(`the value of ${name} is damaged`);
      row[name] = value;
    }
    if (wanted) rows.push(row);
    this.rowCount++;
    return edges[width]! + 1;
  }

  private startRows(table: string, list: string | undefined): void {
    const names = list ? columnsIn(list) : this.tables.get(table);
    if (!names) throw this.damage(`no CREATE TABLE names the columns of ${table}`);
    const { columns = names, table: wantedTable = table } = this.selection;
    const wanted = [...names.entries()].filter(([, name]) => columns.includes(name));
    this.insert = { width: names.length, wanted: table === wantedTable ? wanted : undefined };
  }
}

/** A dump's rows, in groups as they arrive. */
export async function* readSqlBatches(source: Source, selection: SqlSelection): AsyncGenerator<SqlRow[]> {
  for await (const { name, head, chunks } of unpackedFiles(source.read(), { name: source.name })) {
    if (!looksLikeSql(decodeUtf8(head)))
      throw new UsageError(`${name}: this is not an SQL dump. Check that it is the right file.`);
    const parser = new DumpParser(name, selection);
    for await (const chunk of chunks) {
      if (isGap(chunk)) throw parser.damage(chunk.damage);
      yield parser.read(chunk);
    }
    parser.end();
  }
}
