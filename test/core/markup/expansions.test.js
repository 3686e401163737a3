import { describe, expect, it } from "vitest";
import { createExpandingScanner } from "../../../src/core/markup/wikitext/expansions/index.js";
import { createWikitextParser } from "../../../src/core/markup/wikitext/index.js";
import { storeOf } from "../../node/templates/support.js";
import { lines } from "./support.js";

async function parsed(wikitext, templates, settings, language = "en") {
  const store = await storeOf(templates);
  const parse = createWikitextParser(language, undefined, settings, (wiki) =>
    createExpandingScanner(store, wiki),
  );
  return lines(parse(wikitext, { page: { title: "Tarn" } }));
}

describe("a template fills its hole", () => {
  it.each([
    [
      "within a sentence",
      "by the [[{{{1}}} Lake|lake]]",
      "Oaks grow {{T|Blue}} now.",
      "Oaks grow by the lake now.",
    ],
    ["at a sentence's start", "<b>{{PAGENAME}}</b>", "It froze. {{T}} is deep.", "It froze. Tarn is deep."],
    [
      "with a line end after it",
      "tall\n<noinclude>Use it so.</noinclude>",
      "Oaks are {{T}}.",
      "Oaks are tall.",
    ],
    ["in a text template", "tall", "Oaks are {{nowrap|so {{T}}}}.", "Oaks are so tall."],
    ["around a text template", "{{lang|la|''{{{1}}}''}}", "Oaks are {{T|quercus}}.", "Oaks are quercus."],
    [
      "with a footnote",
      "<ref>{{#invoke:Cite|web}}</ref>",
      "Oaks grow.{{T}}Elms fall.",
      "Oaks grow. Elms fall.",
    ],
    ["with a raised label", "<sup>[''source?'']</sup>[[Category:A]]", "Oaks grow{{T}}.", "Oaks grow."],
    ["with nothing, between sentences", "{{{2|}}}", "Oaks grow. {{T}} Elms fall.", "Oaks grow. Elms fall."],
    [
      "with words kept together",
      '<span style="white-space:nowrap;">so tall</span>',
      "It is {{T}}.",
      "It is so tall.",
    ],
    ["with a space", "&nbsp;", "Oaks{{T}}grow.", "Oaks grow."],
    ["as a function", "", "It has {{formatnum:1200}} oaks.", "It has 1,200 oaks."],
    ["in a heading and an item", "Trees", "== {{T}} ==\n* {{T}}", "## Trees", "* Trees"],
    [
      "as paragraphs",
      "{{PAGENAME}} is in {{{in}}}.\n\nIt is deep.",
      "{{T\n|in=Cumbria}}\nOaks grow.",
      ...["Tarn is in Cumbria.", "It is deep.", "Oaks grow."],
    ],
  ])("%s", async (_, T, wikitext, ...blocks) => {
    expect(await parsed(wikitext, { T })).toEqual(blocks);
  });
});

describe("a page reads as without the templates, if one shows", () => {
  const PLACES = [
    "Oaks {{T|x}} grow.",
    "Oaks grow{{T|x}}. Elms fall.",
    "Oaks grow. {{T|x}} Elms fall.",
    "{{T|x}}\nOaks grow.",
  ];
  const plain = createWikitextParser("en");
  it.each([
    ["a label in brackets", " [source wanted]"],
    ["a label in round brackets", " (source wanted)"],
    ["a raised label", "<sup>source wanted</sup>"],
    ["a label raised by style", '<span style="vertical-align:super">{{{1}}}</span>'],
    ["a small label", " <small>source wanted</small>"],
    ["a label in italics", " ''source wanted''"],
    ["a label in italics after a passage", "{{{1}}} <i>source wanted</i>"],
    ["a label in bold", " <b>source wanted</b>"],
    ["a label that a style sheet sets off", ' <span class="wanted">source wanted</span>'],
    ["a small remark in the caller's words", " <small>({{{1}}})</small>"],
    ["a label that is not printed", "<span class='noprint'>{{{1}}}</span>"],
    ["a label that links to a guideline", " [[Wikipedia:Sources|source wanted]]"],
    ["a label with a category", "{{{1}}} source wanted[[Category:Unsourced]]"],
    ["a notice", "''This page is short. Please add to it.''"],
    ["a notice with a category", "This page is short.[[Category:Short]]"],
    ["a box", "<div>This page is short.</div>"],
    ["the start of a table", "{|\n|a"],
    ["a list", "* Ash."],
    ["an unclosed comment in a tag", "<nowiki>a"],
    ["a missing argument", "the {{{2}}}"],
    ["an error", "{{#expr:{{{1}}}+1}}"],
    ["an icon", "[[File:Leaf.svg|20px]] {{{1}}}"],
    ["more than any passage", "ha ".repeat(10_000)],
    ["a label between two footnotes", "<ref name=a/><small>source wanted</small><ref>b</ref>"],
    ["Lua", "the {{#invoke:A|b}}"],
  ])("%s", async (_, T) => {
    for (const page of PLACES) expect(await parsed(page, { T })).toEqual(lines(plain(page)));
  });

  it.each([
    ["nothing, where a word is due", "{{{2|}}}", "Oaks grow in {{T}}."],
    ["nothing, where the first word is due", "{{{2|}}}", "Oaks grow. {{T}} is deep."],
    ["nothing, in a script without capitals", "{{{2|}}}", "{{T}} एक नदी है।"],
    ["nothing, in a script without spaces", "{{{2|}}}", "他生于{{T}}。"],
    ["a word before a sentence", "English", "Oaks grow. {{T}} Elms fall."],
    ["a word after a sentence", "English", "Oaks grow.{{T}} and so on."],
    ["a small letter after a sentence", "von Eich", "Oaks grow. {{T}} fells them."],
    ["a caption on a line of its own", "Oaks of {{PAGENAME}}", "''{{T}}''\nOaks grow."],
    ["a row of links", "[[Ash]]", "{{T}} · {{T}}\nOaks grow."],
    ["words of its own before a sentence without capitals", "स्रोत चाहिए", "नदी बहती है। {{T}} पुल टूटा है।"],
    ["a mark of disambiguation", "__DISAMBIG__", "{{T}}\nOaks grow."],
  ])("%s", async (_, T, page) => {
    expect(await parsed(page, { T })).toEqual(lines(plain(page)));
  });
});

it("lets the tables and the rule file win", async () => {
  const templates = { Convert: "two", Sfn: "page", Own: "own", Alias: "#REDIRECT [[Template:Own]]" };
  const settings = { text_templates: { Own: "$1" }, hole_templates: ["formatnum"] };
  expect(
    await parsed("A {{convert}} b{{sfn}} {{Own|c}} {{Alias|d}} {{formatnum:1}}.", templates, settings),
  ).toEqual(["A ⟦{{convert}}⟧ b c d ⟦{{formatnum}}⟧."]);
});
