import fc from "fast-check";
import { expect, it } from "vitest";
import { mediawikiXml } from "../../dist/formats/wiki/mediawiki-xml.js";
import { articles, load } from "../node/loaders/support.js";
import { fuzzing } from "../support/corpus.js";
import { xmlDump, xmlPage } from "../support/formats.js";

const list = articles(5);
const dump = xmlDump(list.map(xmlPage));
const pages = list.map((article) => {
  const start = dump.indexOf(xmlPage(article).trim());
  return {
    start,
    end: dump.indexOf("</page>", start) + "</page>".length,
    text: article.paragraphs.join("\n\n"),
  };
});
const place = fc.nat(dump.length - 1).chain((at) => fc.nat(200).map((shift) => (at + shift) % dump.length));

function textsAndProblems(bytes) {
  const { loaded, problems } = load(mediawikiXml, bytes);
  // A TypeError or a RangeError would be a fault of ours, not a reason for the user.
  expect(problems.filter(({ name }) => name !== "Error")).toEqual([]);
  return { texts: loaded.map(({ text }) => text), problems };
}

it("a cut dump gives exactly its whole pages, and a problem", () => {
  const property = fc.property(place, (at) => {
    fc.pre(at > "<mediawiki".length && at < dump.length - 1);
    const { texts, problems } = textsAndProblems(dump.subarray(0, at));
    expect(texts).toEqual(pages.filter(({ end }) => end <= at).map(({ text }) => text));
    expect(problems).toHaveLength(1);
  });
  fc.assert(property, fuzzing(500));
});

it("a flipped byte costs only its own page, and lets no XML into a text", () => {
  const property = fc.property(place, fc.integer({ min: 1, max: 255 }), (at, flip) => {
    const bytes = Buffer.from(dump);
    bytes[at] ^= flip;
    const { texts } = textsAndProblems(bytes);
    const untouched = pages.filter(({ start, end }) => at < start || at >= end).map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(untouched));
    expect(texts.length).toBeLessThanOrEqual(pages.length);
    expect(texts.join()).not.toMatch(/<\/?(page|revision|text)|xml:space/);
  });
  fc.assert(property, fuzzing(2000));
});
