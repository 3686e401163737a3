import type { Command } from "commander";
import type { SqlExportOptions } from "../node/text/sql-export.js";
import { fileOf } from "./fetch/common.js";
import { formatOption, type GlobalFlags, withExample } from "./options.js";
import { counted, print, say } from "./terminal.js";

interface Flags extends GlobalFlags, Pick<SqlExportOptions, "format" | "table"> {
  output?: string;
}

export function register(program: Command): void {
  const command = program
    .command("sql")
    .description("write the rows of a MediaWiki SQL dump as CSV or JSON lines")
    .argument("<file>", "a dump such as svwiki-page.sql.gz, or - for standard input")
    .addOption(formatOption(["csv", "json"]))
    .option("--table <name>", "only this table, if the dump has several")
    .option("-o, --output <file>", "write to this file instead of stdout");
  withExample(command, "sayable sql svwiki-page.sql.gz -o pages.csv").action(async (file: string) => {
    const { format, table, output, quiet } = command.optsWithGlobals<Flags>();
    const { exportSql } = await import("../node/text/sql-export.js");
    const { writeFileAtomic } = await import("../node/output/atomic-file.js");
    let rows = 0;
    const portions = exportSql(file, { format, table, onProgress: (count) => (rows = count) });
    const target = fileOf(output);
    if (target) await writeFileAtomic(target, portions);
    else for await (const text of portions) await print(text);
    if (!quiet) say(`${counted(rows, "row")} written.`);
  });
}
