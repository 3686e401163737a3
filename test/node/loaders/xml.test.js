import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { unwrap } from "../../../dist/formats/packing/content.js";
import { localSources } from "../../../dist/node/input/files.js";
import { mediawikiXml } from "../../../dist/formats/wiki/mediawiki-xml.js";
import { collect } from "../../support/corpus.js";
import { xmlDump, xmlPage } from "../../support/formats.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { articles, load, read, sentencesOf } from "./support.js";

const TEXT = "The gate is shut.";
const revision = (id, text, more = "") => `<revision><id>${id}</id>${more}<text>${text}</text></revision>`;
const page = (revisions, header = "<title>Gate</title><ns>0</ns><id>1</id>") =>
  `<page>${header}${revisions}</page>\n`;
const textsOf = async (input) => (await read({ input })).texts;

it.each([
  ["a bare page", page(revision(1, TEXT))],
  ["a dump without siteinfo", `<?xml version="1.0"?>\n<mediawiki>${page(revision(1, TEXT))}</mediawiki>`],
  ["CDATA", page(revision(1, `<![CDATA[The <b>gate</b> is shut.]]>`))],
  ["numeric references and CRLF", page(revision(1, "The&#32;g&#x61;te\r\nis shut."))],
  [
    "a contributor's id before the text",
    page(revision(2, TEXT) + revision(1, "Old.", "<contributor><id>9</id></contributor>")),
  ],
  [
    "an old schema, where only a title's prefix tells the namespace",
    `<mediawiki version="0.3"><siteinfo><namespaces><namespace key="0" /><namespace key="1">Talk page</namespace></namespaces></siteinfo>${[
      page(revision(1, TEXT), "<title>Gate: a history</title><id>1</id>"),
      page(revision(2, "This is talk."), "<title>Talk page:Gate</title><id>2</id>"),
      page(revision(3, "#REDIRECT [[Gate]]"), "<title>Door</title><id>3</id>"),
    ].join("")}</mediawiki>`,
  ],
])("reads %s", async (_, input) => {
  expect(await read({ input })).toMatchObject({ texts: [TEXT], notices: "" });
});

it.each([
  ...["css", "json", "Scribunto"].map((model) => revision(1, TEXT, `<model>${model}</model>`)),
  `${revision(1, TEXT)}<revision><id>2</id><text deleted="deleted" /></revision>`,
  `<redirect title="Door" />${revision(1, TEXT)}`,
  '<revision><id>1</id><text bytes="0" /></revision>',
])("gives nothing of %s", async (revisions) => {
  expect(await read({ input: xmlDump([page(revisions)]) })).toMatchObject({ texts: [], notices: "" });
});

describe.each(["oldest", "newest"])("a history with the %s first", (first) => {
  it.each([3, 250])("gives the newest of %i revisions of 100 kB", async (count) => {
    const old = Array.from({ length: count }, (_, index) => revision(index + 1, "Old text. ".repeat(10_000)));
    const revisions = [...old, revision(count + 1, TEXT)];
    const input = xmlDump([page((first === "oldest" ? revisions : revisions.reverse()).join("\n"))]);
    expect(await read({ input })).toMatchObject({ texts: [TEXT], notices: "" });
  });
});

it("never expands a DOCTYPE's entities", async () => {
  const doctype = '<!DOCTYPE mediawiki [<!ENTITY a "expanded"><!ENTITY b "&a;&a;">]>\n';
  const texts = await textsOf(doctype + xmlDump([page(revision(1, `It is &b; here. ${TEXT}`))]));
  expect(texts).toEqual([TEXT]);
});

it("skips an oversized page with a message", async () => {
  const [first, second] = articles(2);
  const input = xmlDump([xmlPage(first), page(revision(1, "word ".repeat(5_000_000))), xmlPage(second)]);
  const { texts, notices } = await read({ input });
  expect(texts).toEqual(sentencesOf([first, second]));
  expect(notices).toMatch(/skipped "Gate": it is over the limit of 20 MB/);
});

/** The pages that have prose, by a full XML parser. */
function saxesPages(xml) {
  const parser = new SaxesParser();
  const [pages, open] = [[], [{}]];
  parser.on("opentag", () => open.push({ "#": "" }));
  for (const event of ["text", "cdata"]) parser.on(event, (text) => (open.at(-1)["#"] += text));
  parser.on("closetag", ({ name }) => {
    const element = open.pop();
    if (name === "page") pages.push(element);
    else (open.at(-1)[name] ??= []).push(element);
  });
  parser.write(xml);
  const value = (element, name) => element[name]?.[0]["#"];
  return pages.flatMap((page) => {
    const newest = page.revision
      .toSorted((a, b) => (value(a, "timestamp") < value(b, "timestamp") ? -1 : 1))
      .at(-1);
    const isProse = /^(wikitext|proofread-page)$/.test(value(newest, "model") ?? "wikitext");
    const text = value(newest, "text");
    // A template's redirect is one of its names, which --templates needs.
    const isRedirect = page.redirect && value(page, "ns") !== "10";
    return isRedirect || !isProse || !text
      ? []
      : [{ id: value(page, "id"), title: value(page, "title"), text }];
  });
}

describeWithShared("every sample dump", () => {
  it("is cut into the pages that saxes finds", async () => {
    const sources = await localSources(shared("data/dumps"));
    expect(sources.length).toBeGreaterThan(40);
    const isSiteCode = ({ title }) => /:.*\.(css|js|json)$/.test(title);
    for (const source of sources) {
      const { chunks } = await unwrap(source.read(), { name: source.name });
      const bytes = Buffer.concat((await collect(chunks)).filter((chunk) => !chunk.damage));
      const { loaded, problems } = load(mediawikiXml, bytes);
      const [ours, theirs] = [loaded, saxesPages(bytes.toString())].map((pages) =>
        pages
          .filter((one) => one.text && !isSiteCode(one))
          .map(({ id, title, text }) => ({ id, title, text })),
      );
      expect(mediawikiXml.detect(bytes.toString("utf8", 0, 65536)), source.name).toBe(true);
      expect(ours.length, source.name).toBeGreaterThan(0);
      expect(ours, source.name).toEqual(theirs);
      expect(problems.length, source.name).toBe(Number(source.name.includes("cut-short")));
    }
  });
});
