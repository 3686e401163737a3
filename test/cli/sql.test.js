import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { exportSql } from "../../src/node/text/sql-export.js";
import { collect } from "../node/http/support.js";
import { folderWith, sayable } from "../support/command.js";
import { describeWithShared, shared } from "../support/needs.js";

const PAGES = String.raw`CREATE TABLE page (id int, title varbinary(255));
INSERT INTO page VALUES (-1,'=1+1'),(2,'Å, \"b\"\nc'),(9007199254740993,NULL),(4,''),(5,0xff00),(6,'-ing');
`;
const LINKS = "CREATE TABLE link (source int);\nINSERT INTO link VALUES (1);\n";

async function exported(dump, options) {
  return (await collect(exportSql(join(folderWith({ "a.sql": dump }), "a.sql"), options))).join("");
}

it("writes CSV whose cells a spreadsheet does not run", async () => {
  expect(await exported(PAGES, { format: "csv" })).toBe(
    `id,title\n-1,'=1+1\n2,"Å, ""b""\nc"\n9007199254740993,\n4,""\n5,0xff00\n6,'-ing\n`,
  );
});

it("writes JSON lines with each value as it is", async () => {
  const lines = (await exported(PAGES + LINKS, { format: "json" })).split("\n");
  expect(lines.slice(0, 2).map((line) => JSON.parse(line).title)).toEqual(["=1+1", 'Å, "b"\nc']);
  expect([lines[2], lines[6]]).toEqual(['{"id":9007199254740993,"title":null}', '{"source":1}']);
});

it("never puts two tables under one header", async () => {
  await expect(exported(PAGES + LINKS, { format: "csv" })).rejects.toThrow(/--table/);
  expect(await exported(PAGES + LINKS, { format: "csv", table: "link" })).toBe("source\n1\n");
  await expect(exported(PAGES, { format: "csv", table: "link" })).rejects.toThrow(/no row of a table "link"/);
});

it("the command reads a pipe, and keeps an earlier output when the dump is cut short", async () => {
  expect(await sayable("sql - --format JSON", { input: LINKS })).toMatchObject({
    stdout: '{"source":1}\n',
    stderr: "1 row written.\n",
  });
  const cwd = folderWith({ "cut.sql": PAGES.slice(0, -20), "out.csv": "earlier" });
  expect(await sayable("sql cut.sql -o out.csv", { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cut short"),
  });
  expect(readFileSync(join(cwd, "out.csv"), "utf8")).toBe("earlier");
});

describeWithShared("a real page table", () => {
  it("has the same rows in both formats", async () => {
    const path = shared("data/formats/sql/rmwiki-page.sql.gz");
    const [csv, json] = await Promise.all(
      ["csv", "json"].map(async (format) => (await collect(exportSql(path, { format }))).join("").trimEnd()),
    );
    const ids = json.split("\n").map((line) => String(JSON.parse(line).page_id));
    expect(ids.length).toBe(7);
    expect(Papa.parse(csv, { header: true }).data.map(({ page_id }) => page_id)).toEqual(ids);
  });
});
