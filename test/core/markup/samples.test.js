import { readFileSync } from "node:fs";
import { decodeXML } from "entities";
import { expect, it } from "vitest";
import { HOLE } from "../../../src/core/holes.js";
import { createHtmlParser } from "../../../src/core/markup/html/index.js";
import { createWikitextParser } from "../../../src/core/markup/wikitext/index.js";
import { createSegmenter } from "../../../src/core/segment/index.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { REMNANT } from "./support.js";

const read = (path) => readFileSync(shared("data", path), "utf8");
const pagesOf = (path) => [...read(path).matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => decodeXML(text));
const prose = ({ blocks }) => blocks.filter((block) => block.kind === "paragraph" && !block.apparatus);
const squeezed = (text) => text.replace(/["\u00ad\u200b\u200e\u200f\u2060]/g, "").replace(/[^\S\n]+/g, " ");

describeWithShared("markup of real pages", () => {
  it.each(["de", "en", "fr"])("gives sentences that stand on the rendered page: %s", async (language) => {
    const parse = createWikitextParser(language);
    const split = await createSegmenter(language);
    const rendered = squeezed(read(`paired/${language}.rendered.txt`));
    const sentences = pagesOf(`paired/${language}.xml`)
      .flatMap((page) => prose(parse(page)))
      .flatMap(({ text }) => split(text))
      .filter((sentence) => !sentence.includes(HOLE));
    const right = sentences.filter((sentence) => rendered.includes(squeezed(sentence)));
    expect(right.length).toBeGreaterThan(300);
    expect(right.length / sentences.length).toBeGreaterThanOrEqual(0.995);
  });

  it.each([
    ["de", "dewiki.xml"],
    ["en", "enwikisource-2010.xml"],
    ["ja", "odd/jawiki-special-export.xml"],
  ])("leaves no markup: %s %s", (language, dump) => {
    const parse = createWikitextParser(language);
    const blocks = pagesOf(`dumps/${dump}`).flatMap((page) => parse(page).blocks);
    expect(blocks.length).toBeGreaterThan(50);
    expect(blocks.filter(({ text }) => REMNANT.test(text))).toEqual([]);
  });

  it("takes no footnote mark or caption from Enterprise's HTML", () => {
    const records = read("formats/enterprise/articles.ndjson").trim().split("\n").map(JSON.parse);
    const { html } = records.find((record) => record.in_language.identifier === "en").article_body;
    const texts = prose(createHtmlParser("en")(html)).map(({ text }) => text);
    const captions = [...html.matchAll(/<figcaption[^>]*>(.+?)<\/figcaption>/g)]
      .map(([, caption]) => caption.replace(/<[^>]*>/g, ""))
      .filter((caption) => caption.length > 20);
    expect(texts.length).toBeGreaterThan(20);
    expect(captions.length).toBeGreaterThan(0);
    expect(texts.filter((text) => /\[\d+\]/.test(text) || captions.some((c) => text.includes(c)))).toEqual(
      [],
    );
  });
});
