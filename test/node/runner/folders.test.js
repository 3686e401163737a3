import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { extractLines } from "../../../dist/index.js";
import { docxOf } from "../../formats/documents/office-files.js";
import { folderWith, sayable } from "../../support/command.js";
import { FORMATS, zipOf } from "../../support/formats.js";
import { articles, read } from "../loaders/support.js";

const docx = (text) => docxOf(`<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`);
const readLines = (files, options) => read(files, { lines: true, check: true, ...options });
const named = ({ found }) => found.map(({ file, text }) => `${file}: ${text}`);

describe("a zip", () => {
  it("is read as a folder is, in the order of its names", async () => {
    const zip = zipOf({
      "z/Mühle.txt": "The mill turns.\r\n",
      "a.docx": docx("The boat leaks."),
      "b\\c.txt.gz": gzipSync("The bell rings.\n"),
      "../up.txt": "The cart stops.\n",
      "more.zip": zipOf({ "d.docx": docx("The gate creaks.") }),
      "__MACOSX/z/._Mühle.txt": "\0\x05\x16\x07",
      "z/.DS_Store": "\0\0\0\x01Bud1",
    });
    const result = await readLines({ "t.zip": zip });
    expect(named(result)).toEqual([
      "t.zip/a.docx: The boat leaks.",
      "t.zip/b/c.txt.gz: The bell rings.",
      "t.zip/more.zip/d.docx: The gate creaks.",
      "t.zip/up.txt: The cart stops.",
      "t.zip/z/Mühle.txt: The mill turns.",
    ]);
    expect(result.notices).toBe("");
  });

  it("keeps its articles under the cap", async () => {
    const zip = zipOf({ "a.xml": FORMATS["mediawiki-xml"].write(articles(2)) });
    expect((await read({ zip }, { check: true })).texts).toHaveLength(6);
    await expect(readLines({ zip })).rejects.toThrow("zip/a.xml: this file holds articles");
  });

  it("loses only a file that is damaged, and all of that", async () => {
    const zip = zipOf({ "a.txt": "The mill turns.\n", "b.txt": "The bell rings.\n" });
    zip.writeUInt32LE(0, zip.lastIndexOf("PK\x01\x02") + 16);
    const { texts, notices } = await readLines({ zip });
    expect([texts, notices]).toEqual([["The mill turns."], expect.stringMatching(/zip\/b.txt: .*damaged/)]);
  });

  const manyFiles = Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [at, ""]));
  it.each([
    ["holds no files", {}],
    ["over the limit of 20 MB", { a: " ".repeat(20_000_001) }],
    ["more than 10,000 files", manyFiles],
  ])("is refused if it says: %s", async (reason, files) => {
    await expect(readLines({ zip: zipOf(files) })).rejects.toThrow(reason);
  });

  it.each([
    ["documents", docxOf("", "", { padding: " ".repeat(11_000_000) })],
    ["zips", zipOf({ ".padding": " ".repeat(11_000_000) })],
  ])("has one limit for all the %s in it", async (_, large) => {
    const zip = zipOf({ a: "The mill turns.\n", b: large, c: large, d: large, e: "The bell rings.\n" });
    const { texts, notices } = await readLines({ zip });
    expect(texts).toEqual(["The mill turns."]);
    expect(notices.match(/over the limit of 20 MB/g)).toHaveLength(1);
  });
});

describe("a folder", () => {
  it.each([
    ["a sheet with two columns of sentences", "b.csv", "We row far.,We sail far.\n".repeat(5)],
    ["UTF-32", "b.txt", Buffer.from("fffe000041000000", "hex")],
    ["a cut document", "b.docx", docx("The boat leaks.").subarray(0, 90)],
    ["a cut gzip", "b.gz", gzipSync("The boat leaks.").subarray(0, 14)],
    ["a cut PDF", "b.pdf", "%PDF-1.4\n1 0 obj"],
    ["a broken link", "b.txt", undefined],
  ])("loses only its unreadable file: %s", async (_, name, content) => {
    const cwd = folderWith({ "in/a.txt": "The mill turns.\n", "in/c.txt": "The bell rings.\n" });
    symlinkSync(content ? join(folderWith({ content }), "content") : "nowhere", join(cwd, "in", name));
    expect(await sayable("extract-file -l en in", { cwd })).toMatchObject({
      status: 3,
      lines: ["The mill turns.", "The bell rings."],
      stderr: expect.stringContaining(join("in", name)),
    });
  });

  it("from elsewhere is named in no result, but its subfolders are", async () => {
    const folder = folderWith({ "one/a.txt": "The mill turns.\n", "two/a.txt": "The bell rings.\n" });
    expect(named(await readLines({}, { inputs: [folder] }))).toEqual([
      `${join("one", "a.txt")}: The mill turns.`,
      `${join("two", "a.txt")}: The bell rings.`,
    ]);
  });
});

it.each([
  ["an article's", { in: FORMATS["mediawiki-xml"].write(articles(2)) }],
  ["those with a line end in their source", { in: 'Sentence,Source\nThe mill turns.,"Tales\nof old"\n' }],
  ["a document's", { in: docx("The boat leaks.") }],
])("reads its own JSON lines again: %s", async (_, files) => {
  const cwd = folderWith({ ...files, "r.toml": "" });
  const { stdout, lines } = await sayable("extract -l en --rules r.toml in --format jsonl", { cwd });
  const again = await sayable("extract-file -l en --rules r.toml - --format jsonl", { cwd, input: stdout });
  const textsOf = (records) => records.map((record) => JSON.parse(record).text);
  expect(lines.length).toBeGreaterThan(0);
  expect([again.status, textsOf(again.lines)]).toEqual([0, textsOf(lines)]);
});

it("lets each input of a program have its own column and encoding", async () => {
  const sheet = "Left,Right\nWe row far.,We sail far.\n";
  const folder = folderWith({ a: sheet, b: sheet, c: Buffer.from("The caf\xe9 is shut.\n", "latin1") });
  const [a, b, c] = ["a", "b", "c"].map((name) => join(folder, name));
  const inputs = [{ path: a, column: "Right" }, { path: c, encoding: "windows-1252", column: 1 }, b];
  const { texts } = await readLines({}, { inputs, column: "Left" });
  expect(texts).toEqual(["We sail far.", "The café is shut.", "We row far."]);
  const wrong = extractLines({ language: "en", inputs: [{ path: a, column: true }] });
  await expect(wrong.format().next()).rejects.toThrow('"column" must be');
});
