import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as library from "../../dist/index.js";
import { folderWith, sayable } from "../support/command.js";
import { FORMATS } from "../support/formats.js";
import { articles } from "./loaders/support.js";

const { extract, extractLines, select, UsageError } = library;
const FILES = {
  "tale.txt": "The mill turns slowly.\nIt has 4 sails.\nThe mill turns slowly.\nThe bell rings twice.\n",
  "wiki.xml": FORMATS["mediawiki-xml"].write(articles(5)),
  "r.toml": "",
};

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

function setUp(input) {
  const cwd = folderWith(FILES);
  const options = { language: "en", rules: join(cwd, "r.toml"), inputs: [join(cwd, input)] };
  return { cwd, options, textOf: (name) => readFileSync(join(cwd, name), "utf8") };
}

describe("the library does what the command does", () => {
  it.each([
    ["tale.txt", ["report", "card", "rejected"]],
    ["wiki.xml", ["report", "card"]],
  ])("writes the same files of %s", async (input, sideFiles) => {
    const [ours, commands] = [setUp(input), setUp(input)];
    const paths = Object.fromEntries(sideFiles.map((name) => [name, join(ours.cwd, name)]));
    await extract({ ...ours.options, ...paths }).save(join(ours.cwd, "out"));
    const flags = sideFiles.flatMap((name) => [`--${name}`, name]);
    const args = ["extract", "-l", "en", "--rules", "r.toml", input, "-o", "out", ...flags];
    expect(await sayable(args, { cwd: commands.cwd })).toMatchObject({ status: 0 });
    const figuresOf = (card) => card.split("\n").filter((line) => line.startsWith("|"));
    expect(figuresOf(ours.textOf("card")).length).toBeGreaterThan(3);
    expect(figuresOf(ours.textOf("card"))).toEqual(figuresOf(commands.textOf("card")));
    for (const name of ["out", ...sideFiles.filter((name) => name !== "card")])
      expect(ours.textOf(name)).toBe(commands.textOf(name));
  });

  it("hands over the rejected sentences of a text outside the cap", async () => {
    const rejected = [];
    await collect(extractLines({ ...setUp("tale.txt").options, rejected: (one) => rejected.push(one) }));
    expect(rejected).toMatchObject([
      { text: "It has 4 sails.", rule: expect.any(String), file: "tale.txt" },
      { text: "The mill turns slowly.", rule: "duplicate" },
    ]);
  });

  it("gives only counts of an article's", async () => {
    const options = { ...setUp("wiki.xml").options, rules: { max_word_count: 3 } };
    await expect(collect(extract({ ...options, rejected: () => {} }))).rejects.toThrow("stats.rejected");
    const run = extract(options);
    await collect(run);
    expect(run.stats.rejected).toEqual({ max_word_count: 30 });
  });

  it("selects from an iterable as from its file", async () => {
    const { cwd, options } = setUp("wiki.xml");
    await extract(options).save(join(cwd, "all.txt"));
    const { text } = await select({ language: "en", size: 4, sentences: extract(options) });
    const { stdout, lines } = await sayable("select -l en --size 4 all.txt", { cwd });
    expect([text, lines.length]).toEqual([stdout, 4]);
  });
});

const given = { language: "en", inputs: ["none"] };
it.each([
  ["check", () => collect(extract({ ...given, check: () => true }))],
  ["inputs", () => collect(extractLines({ ...given, inputs: "a.txt" }))],
  ["format", () => collect(extract(given).format({ format: 1 }))],
  ["resume", () => extract(given).save("none", { resume: "yes" })],
  ["parts", () => collect(library.merge({ parts: "a.part" }))],
  ["force", () => library.learn({ ...given, force: "no" })],
  ["size", () => select({ ...given, size: "5" })],
  ["links", () => collect(library.readArticles({ ...given, links: 1 }))],
  ["wikitext", () => library.wikitextToText(null)],
  ["words", () => library.createPipeline({ language: "en", words: [] })],
  ["lines", () => library.createExplainer("en", undefined, { lines: "true" })],
  ["rules", () => library.createSplitter("en", 5)],
  ["columns", () => collect(library.readSqlRows("none", { columns: "page_id" }))],
])("refuses the option %s if it has the wrong type", async (name, call) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(`The option "${name}" must be`);
});
