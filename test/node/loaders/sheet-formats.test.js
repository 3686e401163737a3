// What holds for every kind of sheet.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { docxOf, openDocumentOf } from "../../formats/documents/office-files.js";
import { folderWith, sayable } from "../../support/command.js";
import { xlsxOf } from "../../support/formats.js";
import { articles, read, sentencesOf } from "./support.js";

const SENTENCES = sentencesOf(articles(8));
const ADDRESS = "https://en.wikipedia.org/wiki/Old_town";

const tableOf = (rows, table, row, cell) =>
  table(rows.map((cells) => row(cells.map(cell).join(""))).join(""));
const inTag = (name) => (content) => `<${name}>${content}</${name}>`;
const openTable = (rows) =>
  tableOf(
    rows,
    inTag("table:table"),
    inTag("table:table-row"),
    (text) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`,
  );
const wordTable = (rows) =>
  tableOf(
    rows,
    inTag("w:tbl"),
    inTag("w:tr"),
    (text) => `<w:tc><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:tc>`,
  );

const WRITERS = {
  "a.csv": (rows) =>
    Buffer.from(rows.map((cells) => `${cells.map((text) => `"${text}"`).join()}\n`).join("")),
  "a.xlsx": (rows) => xlsxOf({ A: rows }),
  "a.ods": (rows) => openDocumentOf("spreadsheet", openTable(rows)),
  "a.odt": (rows) => openDocumentOf("text", openTable(rows)),
  "a.docx": (rows) => docxOf(wordTable(rows)),
};

describe.each(Object.entries(WRITERS))("%s", (name, write) => {
  const readBytes = (bytes, options) => read({ [name]: bytes }, { lines: true, ...options });
  const textsOf = async (rows, options) => (await readBytes(write(rows), options)).texts;
  const rowsWith = (other) => [["Sentence", "Link"], ...SENTENCES.map((text, at) => [text, other(at)])];
  const PLAIN = rowsWith(() => "mine");

  it("gives the chosen column", async () => {
    const rows = [["English", "Other"], ...SENTENCES.map((text) => ["It is not this one.", text])];
    expect(await textsOf(rows, { column: "other" })).toEqual(SENTENCES);
  });

  it("reads a numbered cell with odd spaces", async () => {
    expect(await textsOf([["Sentence"], ["1. We\u00a0row  home."]])).toEqual(["We row home."]);
  });

  it("gives no broken sentence if it is cut or zeroed, and is named", async () => {
    const middle = Math.floor(write(PLAIN).length * 0.55);
    for (const bytes of [write(PLAIN).subarray(0, middle), write(PLAIN).fill(0, middle, middle + 100)]) {
      const { texts, notices } = await readBytes(bytes);
      expect([texts.filter((text) => !SENTENCES.includes(text)), notices]).toEqual([
        [],
        expect.stringContaining(name),
      ]);
    }
  });

  if (name !== "a.csv")
    it("is skipped if it unpacks beyond the limit", async () => {
      const { texts, notices } = await readBytes(write([["a".repeat(20_000_001)]]));
      expect([texts, notices]).toEqual([[], expect.stringContaining("20 MB")]);
    });

  it.each([
    ["in each row", rowsWith(() => ADDRESS)],
    ["in its first row", rowsWith((at) => (at === 0 ? ADDRESS : ""))],
    ["above the header", [[ADDRESS, ""], ...PLAIN]],
  ])("keeps the cap of an article whose address is %s", async (_, rows) => {
    expect(await textsOf(rows)).toHaveLength(3);
  });

  it("keeps the rows below one that cites an article", async () => {
    expect(await textsOf(rowsWith((at) => (at === 2 ? ADDRESS : "")))).toEqual(SENTENCES);
  });

  it("is refused if an article is pasted into it", async () => {
    const rows = PLAIN.toSpliced(1, 0, ["From Wikipedia, the free encyclopedia", "mine"]);
    await expect(textsOf(rows)).rejects.toThrow("three sentences");
  });
});

it("shows no further sentence of a row's article in the report", async () => {
  const text = `${SENTENCES.slice(0, 4).join(" ")} The pond holds 300 carp.`;
  const cwd = folderWith({
    "a.csv": `text,url\n${text},${ADDRESS}\n`,
    "rules.toml": 'disallowed_words = ["carp"]',
  });
  const { lines } = await sayable(
    ["extract-file", "-l", "en", "--rules", "./rules.toml", "a.csv", "--report", "r.html"],
    { cwd },
  );
  expect(lines).toHaveLength(3);
  expect(readFileSync(join(cwd, "r.html"), "utf8")).not.toContain("pond");
});

it.each([
  ["no", "nob", "nno"],
  ["sw", "swh", "swc"],
  ["gsw", "gsw", "als"],
])("finds Tatoeba's rows for %s", async (language, own, other) => {
  const rows = `1\t${own}\tOur own row.\n2\t${other}\tAnother row.\n`;
  expect((await read({ "a.tsv": rows }, { lines: true, language })).texts).toEqual(["Our own row."]);
});
