import { describe, expect, it } from "vitest";
import { createHtmlParser } from "../../../src/core/markup/html/index.js";
import { createExpandingScanner } from "../../../src/core/markup/wikitext/expansions/index.js";
import { createWikitextParser } from "../../../src/core/markup/wikitext/index.js";
import { storeOf } from "../../node/templates/support.js";
import { REMNANT } from "./support.js";

const COUNT = 100_000;
/** Linear time takes a fraction of a second for each; quadratic time takes minutes. */
const GENEROUS = { timeout: 20_000 };

function expectSound({ blocks }) {
  expect(blocks[0].text).toBe("Oaks grow.");
  expect(blocks.some(({ text }) => REMNANT.test(text))).toBe(false);
}

describe("pathological wikitext", () => {
  const parse = createWikitextParser("en", undefined, { text_templates: { twice: "$1 $1" } });

  it("keeps every line and paragraph of a page that is decoded in many stretches", () => {
    const paragraphs = Array.from({ length: 5000 }, (_, n) => `Öl ${"€".repeat(n % 40)}x${n}\nflows.`);
    expect(parse(paragraphs.join("\n\n")).blocks.map(({ text }) => text)).toEqual(
      paragraphs.map((text) => text.replace("\n", " ")),
    );
  });

  it.each([
    ["{{", "}}"],
    ["{{nowrap|", "}}"],
    ["{{twice|", "}}"],
    ["{{cn|", "}}"],
    ["[[", "]]"],
    ["[[a|", "]]"],
    ["[[a\n", "]]"],
    ["[[File:a|", "]]"],
    ["[[a|{{b]]", "}}"],
    ["{{nowrap|[[b}}", "]]"],
    ["[http://a ", "]"],
    ["<ref>", "</ref>"],
    ["<ref ", ">"],
    ["{{a|<ref>}}", "</ref>"],
    ["<!--", "-->"],
    ["<poem>", "</poem>"],
    ["<table>", "</table>"],
    ["\n{|", "\n|}"],
    ["a {|", "|}"],
    ["-{", "}-"],
    ["'", "'"],
    ["a''' ", "''"],
    ["( <ref/>", ")"],
    [" ", "a"],
    ["a-\n", "b"],
    ["=", "="],
    ["a.<ref/>", "B"],
    ["[[%41", "]]"],
    ["__A", "&a"],
    ["A long line goes on. ", ""],
  ])("%j, with and without %j", GENEROUS, (opener, closer) => {
    const open = `Oaks grow.\n\n${opener.repeat(COUNT)}`;
    expectSound(parse(open));
    expectSound(parse(open + closer.repeat(COUNT), { transcribed: true }));
  });
});

describe("pathological templates", () => {
  it.each([
    "{{",
    "{{{",
    "[[",
    "{{a|",
    "-{",
    "\n==",
    "<!--",
    " <!-- -->",
    "<noinclude>",
    "<ref>",
    "''a",
    "<i>",
    "[[a",
    "<b class=",
    "{{U}}",
    "a {{U}}",
  ])("%j in a template, and in a page that calls it", GENEROUS, async (piece) => {
    const pieces = piece.repeat(COUNT / 2);
    const store = await storeOf({ T: pieces, U: "elm" });
    const parse = createWikitextParser("en", undefined, {}, (wiki) => createExpandingScanner(store, wiki));
    expectSound(parse(`Oaks grow.\n\nA {{T}} b {{U|${pieces}}} c ${pieces}`, { needsLinks: true }));
  });
});

describe("pathological HTML", () => {
  it.each(["<div>", "<b>a", "</i>", "<li>a", "a<br>", "<sup>", "<!--", "<a b='", " \n"])(
    "%j",
    GENEROUS,
    (piece) => {
      expectSound(createHtmlParser("en")(`<p>Oaks grow.</p>${piece.repeat(COUNT)}`));
    },
  );
});
