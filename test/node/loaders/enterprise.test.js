import { once } from "node:events";
import { readFileSync } from "node:fs";
import { DomUtils, parseDocument } from "htmlparser2";
import { expect, it, onTestFinished } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { enterpriseRecord, jsonLines, tarOf } from "../../support/formats.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { startWikimedia } from "../../support/wikimedia-server.js";
import { articles, detected, read, sentencesOf } from "./support.js";

const list = articles(3);
const records = list.map((article) => enterpriseRecord(article));
const [record] = records;

it.each([
  ["an array", JSON.stringify(records)],
  ["a pretty-printed array", JSON.stringify(records, null, 2)],
  ["pretty-printed objects", records.map((one) => JSON.stringify(one, null, "\t")).join("\n")],
  ["several files of an archive", tarOf({ a: JSON.stringify(record), b: jsonLines(records.slice(1)) })],
  [
    "keys and heartbeats",
    `{"type":"articles","identifier":"/enwiki/A"}\n\n{}\n: ok\ndata: ping\n${jsonLines(records)}`,
  ],
])("reads %s", async (_, input) => {
  expect(await read({ input: await input })).toMatchObject({ texts: sentencesOf(list), notices: "" });
});

it("prefers the HTML to the wikitext", async () => {
  const bodies = [
    { html: "<p>This is rendered.</p>", wikitext: "This is not." },
    { html: "", wikitext: "This is '''written'''." },
  ];
  const input = jsonLines(bodies.map((body, index) => enterpriseRecord(list[index], body)));
  expect((await read({ input })).texts).toEqual(["This is rendered.", "This is written."]);
});

it.each([
  { event: { type: "delete" } },
  { event: { type: "visibility-change" } },
  { visibility: { text: false } },
  { namespace: { identifier: 14 } },
  { article_body: { wikitext: "#REDIRECT [[Gate]]\nThe gate is shut." } },
  { article_body: { html: '<link rel="mw:PageProp/redirect" href="./Gate"/><p>The gate is shut.</p>' } },
])("gives nothing with %j", async (change) => {
  expect(await read({ input: jsonLines([{ ...record, ...change }]) })).toMatchObject({
    texts: [],
    notices: "",
  });
});

it("is found though the first record is damaged and fills the head", async () => {
  const long = JSON.stringify(enterpriseRecord(list[0], { wikitext: "word ".repeat(100_000) }));
  const { texts, stats } = await read({ input: `${long.slice(5)}\n${jsonLines(records)}` });
  expect([texts, stats.skipped]).toEqual([sentencesOf(list), 1]);
});

it("is found from a live stream's first heartbeat", () => {
  expect(detected(": ok\n\n")).toBe("enterprise");
});

const EXTRACT = "extract -l en --rules rules.toml -";

it("gives the sentences of `fetch events` while the stream is open", async () => {
  const events = records.map((one, offset) => ({ ...one, event: { type: "update", partition: 0, offset } }));
  const { env } = await startWikimedia({ events: events.slice(0, 1) });
  const options = { cwd: folderWith({ "rules.toml": "" }), env, input: null };
  const [fetching, extracting] = [
    sayable("fetch events en --contact a@example.org", options),
    sayable(EXTRACT, options),
  ];
  onTestFinished(() => [fetching, extracting].forEach(({ child }) => child.kill("SIGKILL")));
  fetching.child.stdout.pipe(extracting.child.stdin);
  await once(extracting.child.stdout, "data");
  expect(fetching.child.exitCode).toBeNull();
  fetching.child.kill("SIGINT");
  const { status, lines } = await extracting;
  expect([status, lines.length]).toEqual([0, 3]);
});

it("reads the output of `fetch pages`", async () => {
  const { env } = await startWikimedia({
    pages: [{ id: 1, title: "Town", text: list[0].paragraphs.join("\n\n") }],
  });
  const cwd = folderWith({ "rules.toml": "" });
  const { stdout } = await sayable("fetch pages -l en Town --contact a@example.org", { cwd, env });
  const { status, lines } = await sayable(EXTRACT, { cwd, input: stdout });
  expect([status, lines.length]).toEqual([0, 3]);
});

describeWithShared("real Enterprise records", () => {
  const folder = shared("data/formats/enterprise");

  it("hold no damage", async () => {
    const { stats, notices } = await read({}, { inputs: [folder] });
    expect([stats.articles, notices]).toEqual([6, ""]);
  });

  it("give no footnote mark, caption or cell of an infobox", async () => {
    const path = `${folder}/articles.ndjson`;
    const { texts } = await read({}, { inputs: [path] });
    const pages = readFileSync(path, "utf8")
      .trim()
      .split("\n")
      .map((line) => parseDocument(JSON.parse(line).article_body.html));
    const boxed = DomUtils.findAll(
      ({ name }) => ["figcaption", "td", "th"].includes(name),
      pages.flatMap((page) => page.children),
    )
      .map((element) => DomUtils.textContent(element).trim())
      .filter((text) => text.split(" ").length > 5);
    expect(Math.min(texts.length, boxed.length)).toBeGreaterThan(10);
    expect(
      texts.filter((text) => /\[\w{1,3}\]/.test(text) || boxed.some((cell) => text.includes(cell))),
    ).toEqual([]);
  });
});
