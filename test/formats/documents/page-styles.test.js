import { describe, expect, it } from "vitest";
import { epub } from "../../../src/formats/documents/epub/loader.js";
import { webPage } from "../../../src/formats/documents/web-page/loader.js";
import { epubOf } from "./office-files.js";
import { readWith } from "./support.js";

const CAT = "The cat slept there.";
const RAIN = "It rained.";

const read = (css, body) =>
  readWith(webPage, `<html><head><style>${css}</style></head><body><p>${RAIN}</p>${body}</body></html>`);
const CAT_IN_SPAN =
  '<div id="tale"><p>The <b></b><span class="a b" lang="en">cat</span> slept there.</p></div>';

describe("a style sheet", () => {
  it.each([
    ["struck-out text", "#tale p > .a.b { text-decoration: underline line-through }"],
    ["struck-out text", "b + span[lang|=en]:not(.c) { TEXT-DECORATION-LINE: line-through }"],
    ["struck-out text", ":root { --line: line-through } .a { text-decoration: var(--line) }"],
    ["struck-out text", "p { color: red; & .a { text-decoration: line-through } }"],
    ["struck-out text", "} .broken { color } .a { text-decoration: line-through"],
    ["hidden text", ".a { display: none !important } #tale .a { display: inline }"],
    ["hidden text", "@media (max-width: 30em) { .a { display: none } }"],
    ["hidden text", ".a:not(:novel) { visibility: hidden }"],
    ["hidden text", "span { font-size: 0 }"],
    ["text that a style adds", '.a:before { content: "big " }'],
    ["text that a style adds", ".a::after { content: attr(lang) }"],
    ["text that a style adds", '#tale p::before { content: "They say: " }'],
    ["symbol", ".a { font-family: 'Material Icons', serif }"],
    ["text in the margin", ".a { float: right }"],
  ])("leaves a hole for %s with %s", async (cause, css) => {
    expect(await read(css, CAT_IN_SPAN)).toMatchObject({ sentences: [RAIN], holes: [cause] });
  });

  it.each([
    ".a { display: none } p .b { display: inline }",
    "/* .a { display: none } */ nav .a, .a.c, .a:hover, .a:focus { display: none }",
    "@media print { .a { display: none } }",
    "@media (max-width: 30em) { #tale { display: none } }",
    "body { display: none } #tale { opacity: 0; font-size: 0 }",
    '*::before, *::after { content: "" } p::before { content: "•" } ::-webkit-scrollbar { display: none }',
    "p::first-letter { float: left } span { font-family: Georgia, 'Segoe UI Symbol' }",
  ])("costs nothing with %s", async (css) => {
    expect((await read(css, CAT_IN_SPAN)).sentences).toEqual([RAIN, CAT]);
  });

  it("is refused when its selectors take too long", async () => {
    const reading = read(`nav ${":has(*) ~ ".repeat(9)}p { display: none }`, "<p><b>x</b></p>".repeat(300));
    await expect(reading).rejects.toThrow("take too long");
  }, 30_000);
});

it.each([
  '<i class="bi bi-star"></i>',
  '<span class="material-icons">star</span>',
  '<span class="x7"></span>',
  "<my-word>never</my-word>",
  "<del>never</del>",
  "<span hidden>never</span>",
  '<span class="line-through">never</span>',
  '<span class="pagenum">never ever</span>',
  "<script>document.write('never')</script>",
])("makes a hole of %s", async (middle) => {
  const found = await read("", `<p>The cat ${middle} slept there.</p>`);
  expect([found.sentences, new Set(found.holes).size]).toEqual([[RAIN], 1]);
});

it.each([
  '<p>The cat <span class="x7" id="page4"></span><span></span>slept there.<o:p></o:p></p>',
  "<app-page><p>The <st1:pet>cat</st1:pet> slept there.</p></app-page>",
  '<p><span style="float: left">T</span>he cat slept there.</p>',
  '<div class="post has-comments"><p class="commentary">The cat slept there.</p></div>',
  "<p><s>The dog slept outside.</s> The cat slept there.</p>",
  '<h:p xmlns:h="http://www.w3.org/1999/xhtml">The <h:em>cat</h:em> slept there.</h:p>',
])("reads %s", async (body) => {
  expect((await read("", body)).sentences).toEqual([RAIN, CAT]);
});

it.each([
  ["reader's comment", `<ol class="user_comments"><li>${CAT}</li></ol>`],
  ["reader's comment", `<div id="Kommentare"><p>${CAT}</p></div>`],
  ["reader's comment", `<div itemtype="https://schema.org/Comment">${CAT}</div>`],
  ["reader's comment", `<h3>2 Responses</h3><p>${CAT}</p>`],
  ["hidden text", `<div style="display: none">${CAT}</div>`],
  ["table", `<table><tr><td>1</td><td>${CAT}</td></tr></table>`],
  ["verse", `<div class="poem">${CAT}</div>`],
])("counts what it leaves out: %s (%#)", async (reason, body) => {
  const found = await read("", body);
  expect(found.sentences).toEqual([RAIN]);
  expect(found.leftOut).toContain(`${reason}: ${CAT}`);
});

it.each([
  '<figure><img alt="Letter T"></figure><p>Here was a cat.</p>',
  '<div class="dropcap"><img src="1.png" alt=""></div><p>Here was a cat.</p>',
  '<img alt="T"><p>Here was a cat.</p>',
  '<p><span class="big">T</span>\n<span>here was a cat.</span></p>',
])("gives no sentence without its first letter: %s", async (body) => {
  expect((await read("", `${body}<p>${CAT}</p>`)).sentences).toEqual([RAIN, CAT]);
});

it("gives each chapter of an e-book the style sheets that it names", async () => {
  const chapter = (sheet, word) =>
    `<html><head><link rel="stylesheet" href="../${sheet}"/></head><body><p>The <b>${word}</b> slept there.</p></body></html>`;
  const book = epubOf(
    { "text/ü 1.xhtml": chapter("plain.css", "cat"), "text/2.xhtml": chapter("old.css", "dog") },
    {
      "book/plain.css": "b { color: red }",
      "book/old.css": '@import url("more/strike.css"); @import "old.css";',
      "book/more/strike.css": Buffer.from("/* é */ b { text-decoration: line-through }", "latin1"),
    },
  );
  expect(await readWith(epub, book)).toMatchObject({ sentences: [CAT], holes: ["struck-out text"] });
});
