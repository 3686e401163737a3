import { copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readArticles, wikitextToText } from "../../../dist/index.js";
import { openTemplates } from "../../../dist/node/templates/open.js";
import { folderWith, sayable } from "../../support/command.js";
import { collect } from "../../support/corpus.js";
import { root } from "../../support/needs.js";
import { dumpOf } from "./support.js";

const TARN = { Tarn: "The lake is {{Old name|deep}}." };
const TEMPLATES = {
  "Template:Very": "very {{{1}}}<noinclude>Stresses a word.</noinclude>",
  "Template:Old name": "#REDIRECT [[Template:Very]]",
};
const DUMP = dumpOf({ ...TARN, ...TEMPLATES });
const WHOLE = "The lake is very deep.";

function setUp(files) {
  const cwd = folderWith({ in: DUMP, ...files });
  const options = { inputs: [join(cwd, "in")], templates: join(cwd, "t"), threads: 1 };
  const texts = async (more) =>
    (await collect(readArticles({ ...options, ...more }))).map(({ text }) => text);
  return { cwd, options, texts };
}

describe("a template file", () => {
  it("is made from the whole dump, whatever the run takes of it", async () => {
    const { cwd, options, texts } = setUp();
    await openTemplates({ ...options, titles: ["Other"], shard: { index: 1, count: 9 } });
    writeFileSync(join(cwd, "in"), dumpOf(TARN));
    expect(await texts()).toEqual([WHOLE]);
    expect(await wikitextToText("It is {{very|cold}}.", options)).toBe("It is very cold.");
    expect(readdirSync(cwd).sort()).toEqual(["in", "t"]);
  });

  it("opens as release 0.2.0 wrote it", async () => {
    const templates = join(root, "test/fixtures/templates/v1.templates");
    const page = "It is {{Beside|a ford}}, of {{Timber|kind=oak}}, and holds {{Sacks}}.";
    expect(await wikitextToText(page, { templates })).toBe(
      "It is next to a ford, of seasoned oak, and holds the café’s flour.",
    );
  });

  it("is named as another dump's, but not after the dump is renamed", async () => {
    const { cwd, options } = setUp({ renamed: DUMP, newer: DUMP.replace("very", "most") });
    async function noticesOn(name) {
      const notices = [];
      await openTemplates({ ...options, inputs: [join(cwd, name)], onNotice: (text) => notices.push(text) });
      return notices;
    }
    expect([await noticesOn("in"), await noticesOn("renamed")]).toEqual([[], []]);
    expect(await noticesOn("newer")).toEqual([
      expect.stringMatching(/t was made from another dump \(in, .*newer/),
    ]);

    copyFileSync(join(root, "test/fixtures/templates/v1.templates"), options.templates);
    expect(await noticesOn("in")).toEqual([]);
    utimesSync(options.templates, 1e9, 1e9);
    expect(await noticesOn("in")).toEqual([expect.stringContaining("may be from another dump")]);
  });

  it("is the same when runs make it at once, and lies in shared memory", async () => {
    const { options } = setUp();
    const [first, second] = await Promise.all([openTemplates(options), openTemplates(options)]);
    expect(first.digest).toBe(second.digest);
    for (const part of [first.lines, first.keys, first.starts])
      expect(part.buffer).toBeInstanceOf(SharedArrayBuffer);
    const other = setUp({ in: DUMP.replace("very", "most") });
    expect((await openTemplates(other.options)).digest).not.toBe(first.digest);
  });

  it("serves a pipe, but cannot be made from one", async () => {
    const { cwd, texts } = setUp();
    const piped = () => sayable("text - --txt --templates t", { cwd, input: DUMP });
    expect(await piped()).toMatchObject({ status: 2, stderr: expect.stringContaining("read only once") });
    await texts();
    expect((await piped()).stdout).toBe(`${WHOLE}\n\n`);
  });

  it("knows the wiki's own name for the namespace", async () => {
    const pages = { ...TARN, "Model:Old name": "#REDIRECT [[Model:Very]]", "Model:Very": "very {{{1}}}" };
    expect(await setUp({ in: dumpOf(pages, { prefix: "Model" }) }).texts()).toEqual([WHOLE]);
  });

  it("warns that it is empty", async () => {
    const notices = [];
    await setUp({ in: dumpOf(TARN) }).texts({ onNotice: (message) => notices.push(message) });
    expect(notices).toEqual([expect.stringContaining("holds no templates")]);
  });

  it("keeps to one wiki", async () => {
    const { cwd, options, texts } = setUp({
      other: dumpOf({ ...TARN, ...TEMPLATES }, { wiki: "simplewiki" }),
    });
    const other = join(cwd, "other");
    await expect(texts({ inputs: [...options.inputs, other] })).rejects.toThrow("from enwiki and simplewiki");
    expect(readdirSync(cwd).sort()).toEqual(["in", "other"]);
    await texts();
    await expect(texts({ inputs: [other] })).rejects.toThrow(
      "templates of enwiki, but the input is from simplewiki",
    );
  });

  it.each([
    ["cut short", (text) => text.slice(0, -90), "cut short"],
    ["cut after its first line", (text) => text.slice(0, text.indexOf("\n") + 1), "cut short"],
    ["edited", (text) => text.replace("very", "most"), "was edited"],
    ["of a later version", (text) => text.replace('"version":1', '"version":2'), "newer Sayable"],
    ["in no known format", () => "\0\x01\0\x02", "holds no templates"],
    ["empty", () => "", "holds no templates"],
    ["the user's notes", () => "Buy milk.\n", "holds no templates"],
  ])("is refused, and left alone, if it is %s", async (_, change, message) => {
    const { options, texts } = setUp();
    await texts();
    const content = change(readFileSync(options.templates, "utf8"));
    writeFileSync(options.templates, content);
    await expect(texts()).rejects.toThrow(message);
    expect(readFileSync(options.templates, "utf8")).toBe(content);
  });
});

const asWikiextractors = (pages) =>
  Object.entries(pages)
    .map(
      ([title, text]) =>
        `<page>\n   <title>${title}</title>\n   <ns>10</ns>\n   <text>${text}   </text>\n</page>\n`,
    )
    .join("");
const THEIRS = asWikiextractors({
  "Template:Old name": "#REDIRECT [[Template:Very]]",
  "Template:Very": "very &lt;b&gt;{{{1}}}&lt;/b&gt;",
  "Module:Very": "return {}",
});

it.each([
  ["WikiExtractor's template file", THEIRS],
  ["that file as Windows writes it", `\ufeff${THEIRS.replaceAll("\n", "\r\n")}`],
  ["a packed export", gzipSync(dumpOf(TEMPLATES))],
])("takes the templates from %s", async (_, t) => {
  expect(await setUp({ in: dumpOf(TARN), t }).texts()).toEqual([WHOLE]);
});
