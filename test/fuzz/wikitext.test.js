import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HOLE, holesIn } from "../../src/core/holes.js";
import { createHtmlParser } from "../../src/core/markup/html/index.js";
import { createExpandingScanner } from "../../src/core/markup/wikitext/expansions/index.js";
import { createWikitextParser } from "../../src/core/markup/wikitext/index.js";
import { REMNANT } from "../core/markup/support.js";
import { storeOf } from "../node/templates/support.js";

const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: Number(process.env.FUZZ_SEED ?? 1) };
const parse = createWikitextParser("en");

const PIECES =
  `{{ }} { } [[ ]] [ ] {| |} | = == ' '' ''' -{ }- < > <!-- --> <ref> </ref> <ref/> <nowiki> </nowiki>
  <br> <b> <p> </p> <li> <h2> <table> </table> <sup> </sup> <math> </math> <poem> </poem> <noinclude> </noinclude>
  & amp; &lt; &#39; &#1; &#123; * : ; ( ) , . - __TOC__ {{nowrap| {{cn}} {{quote| [[File:a.png| [[de: [http://a
  oak Elm é 樫 🌳 \u00ad \u200e \u0001 \u0003 \u0004 \u0005 \u0007 \u007f \u0000`.split(/\s+/);
const soup = fc
  .array(fc.constantFrom(...PIECES, " ", " ", "\n", "\n", "\r", "\u00a0"), { maxLength: 40, size: "max" })
  .map((pieces) => pieces.join(""));

function expectSound({ blocks, holes }) {
  for (const { text } of blocks) {
    expect(text).not.toMatch(REMNANT);
    expect(text.replace(/\uFFFC[\uE000-\uF8FF]/g, "")).not.toMatch(/[\uFFFC\uE000-\uF8FF]/);
    expect(holesIn(text, holes)).not.toContain("unknown");
  }
}

describe("any markup", () => {
  it("gives tidy blocks with whole marks, as wikitext", () => {
    const options = fc.record({ proofread: fc.boolean(), transcribed: fc.boolean() });
    fc.assert(
      fc.property(soup, options, (text, chosen) => expectSound(parse(text, chosen))),
      runs,
    );
  });

  it("gives tidy blocks with whole marks when links are kept", () => {
    fc.assert(
      fc.property(soup, (text) => expectSound(parse(text, { needsLinks: true }))),
      runs,
    );
  });

  it("spoils nothing around its call, as a template", async () => {
    const page = (gap) => `Oaks grow.${gap}{{T|Ash}}${gap}\n\nElms fall. So {{T|k=[[a|b]]}} go. Yews last.`;
    await fc.assert(
      fc.asyncProperty(soup, soup, fc.constantFrom("", " ", "\n"), async (before, after, gap) => {
        const store = await storeOf({ T: `${before}{{{1|}}}${after}` });
        const expand = createWikitextParser("en", undefined, {}, (wiki) =>
          createExpandingScanner(store, wiki),
        );
        const document = expand(page(gap), { needsLinks: gap === " " });
        expectSound(document);
        expect(document.blocks[0].text).toMatch(/^Oaks grow\.(?:$| |\uFFFC)/);
        expect(document.blocks.at(-1).text).toMatch(/Elms fall\. So.* go\. Yews last\.$/);
      }),
      { ...runs, numRuns: runs.numRuns / 2 },
    );
  });

  it("gives tidy blocks with whole marks, as HTML", () => {
    const parseHtml = createHtmlParser("en");
    fc.assert(
      fc.property(soup, (html) => expectSound(parseHtml(html))),
      runs,
    );
  });
});

describe("a sentence in markup", () => {
  const dressings = fc.constantFrom(
    (text) => `''${text}''<nowiki/>`,
    (text) => `{{nowrap|1=${text}}}`,
    (text) => `<span lang="en">${text}</span>`,
    (text) => `${text}<ref>{{cite book|a=[[b]]}}</ref>`,
    (text) => `${text}<!-- [[ -->`,
    (text) => `{{efn|a}}${text}`,
  );
  const word = fc.record({
    text: fc.constantFrom("oak", "élan", "дуб", "it's"),
    linked: fc.boolean(),
    dressed: fc.array(dressings, { maxLength: 1 }),
  });
  const written = ({ text, linked, dressed }) =>
    dressed.reduce((inner, dress) => dress(inner), linked ? `[[Target|${text}]]` : text);
  const words = fc.array(word, { minLength: 1 });

  it("reads as its words", () => {
    fc.assert(
      fc.property(words, (all) => {
        const text = `The ${all.map(({ text }) => text).join(" ")}.`;
        expect(parse(`The ${all.map(written).join(" ")}.`).blocks).toEqual([{ kind: "paragraph", text }]);
      }),
      runs,
    );
  });

  it("is marked in every part when an unknown template stands in it", () => {
    const space = fc.constantFrom(" ", "\n", "\n\n");
    fc.assert(
      fc.property(words, space, space, (all, before, after) => {
        const half = all.map(written).join(" ");
        const { blocks } = parse(`The ${half}${before}{{unheard of}}${after}${half}.`);
        expect(blocks.filter(({ text }) => !text.includes(HOLE))).toEqual([]);
      }),
      runs,
    );
  });
});
