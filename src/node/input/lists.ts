// Lists, lines and rows of the files that paths name.
import { checkOptions } from "../../core/base/options.js";
import { UTF8 } from "../../formats/bytes/encoding.js";
import { readLines } from "../../formats/bytes/lines.js";
import { TITLES } from "../../formats/lists/entry-kinds.js";
import { readListFile } from "../../formats/lists/list.js";
import { linkTarget } from "../../formats/lists/titles.js";
import { type Content, unpackedFiles } from "../../formats/packing/content.js";
import { readSqlBatches, type SqlRow, type SqlSelection } from "../../formats/sql/sql.js";
import { localSources } from "./files.js";

/** The files that these paths name, unpacked. */
export async function* listFiles(paths: string[], encoding?: string): AsyncGenerator<Content> {
  for (const path of paths) {
    for (const source of await localSources(path))
      yield* unpackedFiles(source.read(), { name: source.name, encoding });
  }
}

/** The lines of these input files, or of standard input, in groups as they arrive. */
export async function* linesOfFiles(paths: string[], encoding = UTF8): AsyncGenerator<string[]> {
  for (const path of paths.length > 0 ? paths : ["-"]) {
    for (const source of await localSources(path)) yield* readLines(source, encoding);
  }
}

/**
 * The entries of a list of titles, as they are written: titles, addresses or `[[links]]`.
 * Those of a plain list keep their quotation marks, since real titles have some too.
 */
export async function readTitleList(path: string): Promise<string[]> {
  const titles: string[] = [];
  for await (const content of listFiles([path])) {
    for await (const { entries } of readListFile(content, { kind: TITLES }))
      for (const { text } of entries) titles.push(linkTarget(text));
  }
  return titles;
}

/** The rows of a MySQL or MariaDB dump, plain or compressed, each with its values by column name. */
export async function* readSqlRows(path: string, selection: SqlSelection = {}): AsyncGenerator<SqlRow> {
  checkOptions({ path }, "path");
  checkOptions(selection);
  for (const source of await localSources(path))
    for await (const rows of readSqlBatches(source, selection)) yield* rows;
}
