import { describe, expect, it } from "vitest";
import { createHtmlParser } from "../../../src/core/markup/html/index.js";
import { lines } from "./support.js";

const parse = createHtmlParser("en");

describe("rendered HTML", () => {
  for (const [name, html, ...blocks] of [
    ["prose", "<p>An <a href=a>old</a>\n <b>oak</b>&nbsp;&amp; elm.<p>Ash.", "An old oak & elm.", "Ash."],
    [
      "footnotes",
      '<p>Oak <sup class="reference"><a>[1]</a></sup>, elm.<sup>[<i>why?</i>]</sup></p>',
      "Oak, elm.",
    ],
    ["a footnote as a word", '<p>See <sup class="reference">[1]</sup>.</p>', "See ⟦footnote as a word⟧."],
    [
      "a footnote in the place of a space",
      '<p>Oaks grow.<sup class="reference">[1]</sup>Elms fall,<sup>[2]</sup>ash burns.</p>',
      "Oaks grow. Elms fall, ash burns.",
    ],
    ["exponents", "<p>Ten m<sup>2</sup>.</p>", "Ten m⟦<sup>⟧."],
    [
      "formulas",
      '<p>So <span class="mwe-math-element"><math>x</math><img></span> holds.</p>',
      "So ⟦<math>⟧ holds.",
    ],
    ["inline images", "<p>Press <img src=a> now.</p>", "Press ⟦inline image⟧ now."],
    ["older Parsoid's", "<p>Press <figure-inline><img></figure-inline>.</p>", "Press ⟦inline image⟧."],
    [
      "boxes, notes and captions",
      `<div class="shortdescription">A.</div><div role="note">B.</div><table class="infobox"><tr><td><p>C.</table>
      <figure><figcaption>D.</figcaption></figure><div class="thumb">E.</div><style>f{}</style>
      <p>Oak<span style="display:none">g</span><span hidden>h</span>.</p><div class="navbox">I.</div>`,
      "Oak.",
    ],
    [
      "sections",
      '<div class="mw-heading"><h2>Notes<span class="mw-editsection">edit</span></h2></div><p>A.</p><h2>B</h2>',
      "~## Notes",
      "~A.",
      "## B",
    ],
    [
      "lists",
      "<p>We need</p><ul><li>a<ol><li><p>b</ol></ul><p>to go.</p>",
      "We need⟦list⟧",
      "* a",
      "** b",
      "⟦list⟧to go.",
    ],
    [
      "a quotation",
      "<p>He said:</p><blockquote><p>Go.</p></blockquote><p>We went.</p>",
      "He said:⟦<blockquote>⟧",
      "Go.",
      "We went.",
    ],
    ["Chinese lines", "<p>橡树\n很高。</p>", "橡树很高。"],
    ["escaped markup", "<p>Type &lt;b&gt; or {{a.</p>", "Type ⟦stray markup⟧ or ⟦stray markup⟧a."],
    [
      "a skin",
      '<body><p>Log in.</p><div id="mw-content-text"><p>Oak.</p></div><p>Privacy.</p></body>',
      "Oak.",
    ],
    ["a cut page", "<div><p>Oaks grow. Elms do", "Oaks grow. Elms do⟦page cut short⟧"],
  ]) {
    it(name, () => expect(lines(parse(html))).toEqual(blocks));
  }

  it.each([
    '<p>Oak.</p><meta property="mw:PageProp/disambiguation"/>',
    '<link rel="mw:PageProp/redirect" href="./Oak"/>',
    '<div class="redirectMsg"><p>Redirect to:</p></div>',
    '<p>Oak.</p><div id="disambigbox" class="metadata"></div>',
  ])("excludes %s", (html) => expect(parse(html)).toEqual({ blocks: [], holes: [], excluded: true }));

  it("excludes by the templates that Parsoid names", () => {
    const call = (wt) =>
      `<p data-mw='${JSON.stringify({ parts: [{ template: { target: { wt } } }] })}'>Oak.</p>`;
    const strict = createHtmlParser("en", { excluding_templates: ["Bot made"] });
    expect(strict(call("Template:bot_made\n")).excluded).toBe(true);
    expect(lines(strict(call("Other")))).toEqual(["Oak."]);
  });
});
