import { describe, expect, it } from "vitest";
import { apiPage, FORMATS, jsonLines, megawikaParagraph, megawikaRecord } from "../../support/formats.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { articles, detected, read, sentencesOf } from "./support.js";

const list = articles(3);
const TEXT = "The gate is shut.";

describe("WikiExtractor's JSON", () => {
  const lines = FORMATS["wikiextractor-json"].write(list).toString();
  const records = lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  it.each([
    ["an array", JSON.stringify(records)],
    [
      "a pretty-printed array with a BOM and CRLF",
      `\uFEFF${JSON.stringify(records, null, 2).replaceAll("\n", "\r\n")}`,
    ],
    ["pretty-printed objects", records.map((record) => JSON.stringify(record, null, 2)).join("\n")],
    ["an array with a record a line", `[\n${lines.trim().replaceAll("\n", ",\n")}\n]`],
  ])("is read as %s", async (_, input) => {
    expect(await read({ input })).toMatchObject({ texts: sentencesOf(list), notices: "" });
  });

  it("gives the whole records of a cut array", async () => {
    const { texts, stats } = await read({ input: JSON.stringify(records, null, 2).slice(0, -50) });
    expect([texts, stats.skipped]).toEqual([sentencesOf(list.slice(0, 2)), 1]);
  });

  it.each(['{"id": "1", "te', "[garbage", '{"id": "1",'])(
    "is found after the damaged line %s",
    async (line) => {
      const { texts, stats } = await read({ input: `${line}\n${lines}` });
      expect([texts, stats.skipped]).toEqual([sentencesOf(list), 1]);
    },
  );

  it("is not taken for Hugging Face's", () => {
    const old = {
      id: "1",
      url: "https://en.wikipedia.org/wiki/Gate",
      title: "Gate",
      text: `Gate\n\n${TEXT}`,
    };
    expect(detected(JSON.stringify(old))).toBe("wikiextractor-json");
  });
});

describe("our own jsonl", () => {
  const record = { text: TEXT, id: "1", title: "Gate", url: null, revision: null };

  it("is a file of lines that keep their origin", async () => {
    const files = { input: jsonLines([record]) };
    expect((await read(files, { lines: true })).found).toMatchObject([{ text: TEXT, title: "Gate" }]);
    expect((await read(files)).found).toMatchObject([{ text: TEXT, title: "Gate" }]);
  });

  it("gives no line the origin of its neighbour", async () => {
    const bare = { text: TEXT, id: null, title: null, url: null, revision: null };
    const { found } = await read({ input: jsonLines([bare, bare, record, bare]) }, { lines: true });
    expect(found.map(({ title }) => title)).toEqual([undefined, undefined, "Gate", undefined]);
  });

  it("is not confused with articles, which would lift their cap", () => {
    expect(detected(jsonLines([{ ...record, text: `${TEXT}\n${TEXT}` }]))).toBe("wikiextractor-json");
  });
});

describe("replies of the Action API", () => {
  const page = { pageid: 1, ns: 0, title: "Gate" };
  const query = (...revisions) => ({ query: { pages: { 1: { ...page, revisions } } } });

  it.each([
    ["version 1", query({ contentformat: "text/x-wiki", "*": "The '''gate''' is shut." })],
    ["version 1 with slots", query({ slots: { main: { "*": TEXT } } })],
    ["rendered revisions", { params: {}, response: query({ "*": `<p>${TEXT}</p>` }) }],
    ["a history", query({ revid: 9, "*": "Old." }, { revid: 11, "*": TEXT }, { revid: 10, "*": "Old." })],
    ["parse, version 1", { parse: { ...page, text: { "*": `<p>${TEXT}</p>` } } }],
    ["parse, version 2", { parse: { ...page, wikitext: TEXT } }],
  ])("are read in %s", async (_, reply) => {
    for (const input of [JSON.stringify(reply), JSON.stringify(reply, null, 2)])
      expect((await read({ input })).found).toMatchObject([{ text: TEXT, id: "1", title: "Gate" }]);
  });

  it("give nothing of missing, hidden and other pages, and name an error", async () => {
    const pages = [
      { title: "Gone", missing: true },
      { ...apiPage(list[0]), pageprops: { disambiguation: "" } },
      { ...apiPage(list[1]), redirect: true },
      { ...page, revisions: [{ slots: { main: { texthidden: true } } }] },
      { ...page, revisions: [{ contentmodel: "css", content: TEXT }] },
    ];
    const { texts, notices } = await read({
      input: jsonLines([{ error: { code: "maxlag" } }, { query: { pages } }]),
    });
    expect(texts).toEqual([]);
    expect(notices).toMatch(/^[^\n]*input:1: .*"maxlag"\.$/);
  });
});

describeWithShared("real replies of the Action API", () => {
  it("are read", async () => {
    const { stats, notices } = await read(
      {},
      { inputs: [shared("data/formats/action-api/revisions.jsonl")] },
    );
    expect([stats.articles, notices]).toEqual([3, ""]);
  });
});

describe("MegaWika", () => {
  const textsOf = async (record) => (await read({ input: jsonLines([{ title: "Gate", ...record }]) })).texts;

  it("gives the sentences of paragraphs only", async () => {
    const elements = [
      { type: "infobox", content: "This is a box." },
      { type: "heading", text: "Who shut the gate?", level: 2 },
      megawikaParagraph(`${TEXT} It is  high. Its width is`),
      { type: "math", content: "x" },
      megawikaParagraph("in the summer. It is made of oak & iron."),
      ...["table", "code", "preformatted"].map((type) => ({ type, content: "This is no prose." })),
      { type: "heading", text: "References", level: 2 },
      megawikaParagraph("A book was written."),
    ];
    expect(await textsOf({ wikicode: "{{Abridged}}", elements })).toEqual([
      TEXT,
      "It is made of oak & iron.",
    ]);
  });

  it("drops a sentence from which the wikicode shows that a template was cut", async () => {
    const wikicode = `${TEXT} It is {{Unknown height|4}} high.`;
    expect(await textsOf({ wikicode, elements: [megawikaParagraph(`${TEXT} It is high.`)] })).toEqual([TEXT]);
  });

  it("takes the wiki from the data set's folders", async () => {
    const [old, changed] = [list, articles(3, "new")].map((all) => jsonLines(all.map(megawikaRecord)));
    const count = async (code) =>
      (await read({ a: old, [`${code}/data/000000001.jsonl`]: changed }, { check: true })).texts.length;
    expect([await count("en"), await count("de")]).toEqual([9, 18]);
  });
});
