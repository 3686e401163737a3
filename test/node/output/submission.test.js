import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { sentenceFormat } from "../../../dist/formats/output/formats.js";
import { folderWith, sayable } from "../../support/command.js";
import { articles } from "../../support/corpus.js";

const SENTENCE = "The ferry leaves at noon.";

function written(origin, options = {}, count = 1000) {
  const format = sentenceFormat({ format: "tsv", ...options });
  const cells = format.lines([SENTENCE], origin).slice(0, -1).split("\t");
  return {
    cells,
    warnings: format
      .warnings(count)
      .map(({ text }) => text)
      .join("\n"),
  };
}

describe("the Source column", () => {
  const book = { file: "/home/kim/books/ferry.epub", title: "The Ferry", author: "A. Reed" };

  it.each([
    [book, undefined, "The Ferry, by A. Reed"],
    [{ ...book, author: undefined, url: "https://example.org/ferry" }, undefined, "The Ferry"],
    [{ ...book, source: "Our own notes" }, undefined, "Our own notes"],
    [book, "Given", "Given"],
    [{ file: book.file }, undefined, "ferry.epub"],
    [{ title: "Ferry", url: "https://example.org/Ferry" }, undefined, "https://example.org/Ferry"],
    [{ ...book, title: "=1+1\tand\nmore", author: undefined }, undefined, "'=1+1 and more"],
  ])("of %j with --source %s is %s", (origin, source, expected) => {
    expect(written(origin, { source }).cells).toEqual([SENTENCE, expected, "", "", "", ""]);
  });
});

it("fills the user's columns, and has no warning for a whole submission", () => {
  const options = { rationale: "I wrote it.", domain: "General", variant: "cy-northwes" };
  expect(written({ file: "a.txt", title: "Mine" }, options)).toEqual({
    cells: [SENTENCE, "Mine", "I wrote it.", "", "General", "cy-northwes"],
    warnings: "",
  });
});

it.each([
  [{ title: "Mine" }, { rationale: " " }, 1000, /^The licence column is blank[^\n]*$/],
  [{ file: "stdin" }, {}, 1000, /^The Source column is blank[^\n]*$/],
  [{ file: "a.txt" }, {}, 1000, /^[^\n]*only its file's name[^\n]*$/],
  [{ title: "Mine" }, {}, 999, /^[^\n]*at least 1,000[^\n]*$/],
  [{ source: "https://cy.wikipedia.org/wiki/Fferi" }, {}, 1000, /^This is Wikipedia's text[^\n]*$/],
])("warns of %j with %j and %i sentences", (origin, options, count, warning) => {
  expect(written(origin, { rationale: "I wrote it.", ...options }, count).warnings).toMatch(warning);
});

it.each([
  ["https://en.wikipedia.org/wiki/A", "This is Wikipedia's"],
  [undefined, "If these articles are Wikipedia's"],
  ["https://en.wikisource.org/wiki/A", "Common Voice asks"],
])("tells a run on articles from %s: %s", async (url, warning) => {
  const inputs = [articles(1).map((article) => ({ ...article, url }))];
  const run = extract({ language: "en", rules: {}, inputs });
  for await (const text of run.format({ format: "tsv", rationale: "Old." })) expect(text).not.toMatch(/CC0/);
  expect(run.warnings[0]).toContain(warning);
});

it("gives jsonl a sentence's file and author only where there are any", () => {
  const row = (origin) => JSON.parse(sentenceFormat({ format: "jsonl" }).lines([SENTENCE], origin));
  expect(Object.keys(row({ id: "1" }))).toEqual(["text", "id", "title", "url", "revision"]);
  expect(row({ file: "a.epub", author: "A. Reed" })).toMatchObject({ file: "a.epub", author: "A. Reed" });
});

describe("a book that says it is copyrighted", () => {
  const BOOK = `The Project Gutenberg eBook of Oars

** This is a COPYRIGHTED Project Gutenberg eBook, Details Below **

*** START OF THE PROJECT GUTENBERG EBOOK OARS ***

${SENTENCE} We wait on the pier.

*** END OF THE PROJECT GUTENBERG EBOOK OARS ***
`;
  const EXTRACT = "extract-file -l en --rules plain.toml";

  it.each([
    ["", `${EXTRACT} oars.txt`],
    ["--format jsonl", "select -l en made --size 2"],
    ["--format jsonl", `${EXTRACT} made`],
    ["--shard 1/1", "merge made"],
  ])("after %s makes no submission by %s, until that is overruled", async (first, command) => {
    const cwd = folderWith({ "oars.txt": BOOK, "plain.toml": "" });
    if (first) await sayable(`${EXTRACT} oars.txt ${first} -o made`, { cwd });
    const refused = await sayable(`${command} --format tsv -o out.tsv`, { cwd });
    expect([refused.status, readdirSync(cwd).includes("out.tsv")]).toEqual([2, false]);
    expect(refused.stderr).toMatch(/copyrighted.*--allow-copyrighted/);
    const allowed = await sayable(`${command} --format tsv --allow-copyrighted`, { cwd });
    expect(allowed.stdout).toContain(SENTENCE);
    expect(allowed.stderr).toMatch(/Warning: .*copyrighted/);
  });
});

it("sets the further files of an earlier, larger submission aside, and leaves the user's own", async () => {
  const cwd = folderWith({ "a-3.tsv": "My own notes\n" });
  const save = (count) =>
    extract({ language: "en", rules: {}, inputs: [articles(count)] }).save(join(cwd, "a.tsv"), {
      format: "tsv",
      rationale: "Old. ".repeat(20_000),
    });
  expect(await save(100)).toHaveLength(2);
  const second = readFileSync(join(cwd, "a-2.tsv"));
  await save(1);
  expect(readdirSync(cwd).toSorted()).toEqual(["a-2.tsv.earlier-1", "a-3.tsv", "a.tsv"]);
  expect(readFileSync(join(cwd, "a-2.tsv.earlier-1")).equals(second)).toBe(true);
  // A small one beside a small one is a second batch.
  writeFileSync(join(cwd, "a-2.tsv"), readFileSync(join(cwd, "a.tsv")));
  await save(1);
  expect(readdirSync(cwd)).toContain("a-2.tsv");
});
