import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { articles, read, sentencesOf } from "../loaders/support.js";
import { FORMATS, tarOf } from "../../support/formats.js";

const list = articles(4);
const written = (format, index) => FORMATS[format].write([list[index]]);

it("finds the format, packing and encoding of each file in an archive", async () => {
  const input = await tarOf({
    "./a.xml": written("mediawiki-xml", 0),
    "./._a.xml": "\0\x05",
    "b/c.json.gz": gzipSync(written("enterprise", 1)),
    d: Buffer.from(`\uFEFF${written("html", 2)}`, "utf16le"),
    "e.tar": await tarOf({ f: written("huggingface-parquet", 3) }),
  });
  expect(await read({ input })).toMatchObject({ texts: sentencesOf(list), notices: "" });
});

it("names the file of an archive that is damaged or no input", async () => {
  const input = await tarOf({ "notes.txt": "Read me.\n", a: `${written("wikiextractor-json", 0)}{"te\n` });
  const { texts, notices } = await read({ input });
  expect(texts).toEqual(sentencesOf([list[0]]));
  expect(notices).toMatch(/input\/notes.txt: the whole file is left out.*\n.*input\/a:2: skipped/);
});

it.each([
  ["within a file", (tar) => tar.lastIndexOf("market")],
  ["within a file's header", (tar) => tar.lastIndexOf("ustar")],
])("keeps what comes before a cut %s, and says so", async (_, cutAt) => {
  const tar = await tarOf({ a: written("enterprise", 0), b: written("enterprise", 1) });
  const { texts, notices } = await read({ input: tar.subarray(0, cutAt(tar)) });
  expect(texts).toEqual(sentencesOf([list[0]]));
  expect(notices).toContain("the tar archive is damaged or cut short");
});
