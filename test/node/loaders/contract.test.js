import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { LOADERS } from "../../../dist/formats/index.js";
import { folderWith, run, sayable } from "../../support/command.js";
import { FORMATS } from "../../support/formats.js";
import { root } from "../../support/needs.js";
import { articles, read, sentencesOf } from "./support.js";

const formats = Object.entries(FORMATS).map(([name, format]) => ({ name, loader: name, ...format }));
const ofArticles = formats.filter(({ lines }) => !lines);

/** 48 MB of text. */
const LARGE = articles(1600).map((article, index, all) => ({
  ...article,
  title: index === all.length - 1 ? "Last" : article.title,
  paragraphs: [`${article.id}${" long".repeat(6000)}.`],
}));
const MEMORY_LIMIT = 30e6;

async function peakMemory(input, kind, mode) {
  const args = ["--expose-gc", join(root, "test/node/loaders/peak-memory.js"), "input", kind, mode];
  const result = await run(process.execPath, args, { cwd: folderWith({ input, "rules.toml": "" }) });
  expect(result).toMatchObject({ status: 0 });
  return JSON.parse(result.stdout);
}

it("has a format for every loader of the registry", () => {
  // Those that read whole files have a suite of their own.
  const streaming = LOADERS.filter((loader) => !loader.read).map(({ name }) => name);
  expect(new Set(formats.map(({ loader }) => loader))).toEqual(new Set([...streaming, "parquet"]));
});

it("takes three sentences in all from an article that comes in every format", async () => {
  const files = {};
  for (const [index, { file, write }] of ofArticles.entries())
    files[file] = await write(articles(2, "x".repeat(index + 1)));
  for (const order of [Object.entries(files), Object.entries(files).reverse()]) {
    const { texts, stats } = await read(Object.fromEntries(order), { check: true });
    expect([texts.length, stats.articles]).toEqual([6, 2 * ofArticles.length]);
  }
});

describe.each(formats)("$name", ({ name, loader, file, write, lines = false }) => {
  const isTable = loader === "parquet";
  const isText = !isTable && !file.endsWith(".gz");
  const readBytes = (bytes, options) => read({ [file]: bytes }, { lines, ...options });
  const command = [lines ? "extract-file" : "extract", "-l", "en", "--no-check", file];

  it("is found by its content, and gives its articles in order", async () => {
    const list = articles(250);
    const bytes = await write(list);
    for (const options of [{}, { from: loader }]) {
      const { texts, notices } = await read({ input: bytes }, { lines, ...options });
      expect({ texts, notices }).toEqual({ texts: sentencesOf(list), notices: "" });
    }
    if (!lines) await expect(readBytes(bytes, { lines: true })).rejects.toThrow(`holds articles (${loader})`);
  });

  if (!lines)
    it("knows each article, so that the cap ties it to the dump's", async () => {
      const list = articles(3);
      const bytes = await write(list);
      const { found, titles } = await readBytes(bytes);
      expect(titles).toEqual(list.map(({ title }) => title));
      expect(found.at(-1).id).toBe(name === "megawika" ? undefined : "3");
      const dump = FORMATS["mediawiki-xml"].write(articles(3, "new"));
      expect((await read({ input: bytes, dump }, { check: true })).texts).toHaveLength(9);
    });

  it("gives nothing for an empty input", async () => {
    for (const bytes of [await write([]), ""])
      expect(await readBytes(bytes)).toMatchObject({ texts: [], notices: "" });
  });

  it("reads the same when compressed, and with a BOM, CRLF or UTF-16", async () => {
    const bytes = await write(articles(3));
    const windows = `\uFEFF${bytes.toString().replaceAll("\n", "\r\n")}`;
    for (const variant of [gzipSync(bytes), ...(isText ? [windows, Buffer.from(windows, "utf16le")] : [])])
      expect(await readBytes(variant)).toMatchObject({ texts: sentencesOf(articles(3)), notices: "" });
  });

  if (isText)
    it.each([0, 1])("names damaged record %i and skips it, with status 3", async (index) => {
      const list = articles(3);
      const marked = list.with(index, { ...list[index], paragraphs: ["Broken ~ text."] });
      const bytes = (await write(marked)).map((byte) => (byte === "~".charCodeAt(0) ? 0xff : byte));
      const result = await sayable(command, { cwd: folderWith({ [file]: bytes }) });
      expect(result).toMatchObject({ status: 3, lines: sentencesOf(list.toSpliced(index, 1)) });
      expect(result.stderr).toMatch(
        new RegExp(`${file}(:\\d+)?: skipped ${lines ? "(this line|record)" : '"Town'}`),
      );
    });

  it("skips a record with zero bytes, and splices no sentence", async () => {
    const list = articles(3);
    const marked = list.with(1, { ...list[1], paragraphs: [`Broken ${isText ? "~~~~" : "\0\0"} text.`] });
    const written = await write(marked);
    const bytes = isText ? written.map((byte) => (byte === "~".charCodeAt(0) ? 0 : byte)) : written;
    const { texts, notices } = await readBytes(bytes);
    expect(texts).toEqual(sentencesOf(list.toSpliced(1, 1)));
    expect(notices).toContain("zero bytes");
  });

  if (isTable)
    it("names a damaged row group and skips it, with status 3", async () => {
      const list = articles(250);
      const bytes = (await write(list)).fill(0xff, 5, 200);
      const result = await sayable(command, { cwd: folderWith({ [file]: bytes }) });
      expect(result).toMatchObject({ status: 3, lines: sentencesOf(list.slice(100)) });
      expect(result.stderr).toMatch(new RegExp(`${file}: .*part 1 is damaged`));
    });

  it("gives the whole articles of a cut file, and says that it is cut", async () => {
    const list = articles(2000);
    const whole = await write(list);
    // A line has no end mark, so only its packing can show a cut.
    const bytes = lines ? gzipSync(whole) : whole;
    const cut = isText && !lines ? bytes.lastIndexOf("market") : Math.floor(bytes.length * 0.8);
    const { texts, stats, notices } = await readBytes(bytes.subarray(0, cut));
    expect(texts).toEqual(sentencesOf(list).slice(0, texts.length));
    // A table's index is at its end.
    if (!isTable) expect(texts.length).toBeGreaterThan(6 * 1000);
    expect(stats.skipped).toBeGreaterThan(0);
    expect(notices).toContain(file);
  });

  it("holds only a part of a large input", { timeout: 60_000 }, async () => {
    const { peak, articles } = await peakMemory(await write(LARGE), lines ? "lines" : "articles", "here");
    expect(articles).toBe(lines ? 0 : 1);
    expect(peak).toBeLessThan(MEMORY_LIMIT);
  });
});

describe("the measure of memory", { timeout: 60_000 }, () => {
  const input = () => FORMATS["wikiextractor-json"].write(LARGE);

  it("holds while threads do the work", async () => {
    expect((await peakMemory(input(), "articles", "threads")).peak).toBeLessThan(MEMORY_LIMIT);
  });

  it("fails a loader that keeps its Buffers", async () => {
    expect((await peakMemory(input(), "articles", "hoarding")).peak).toBeGreaterThan(MEMORY_LIMIT);
  });
});
