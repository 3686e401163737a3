// What people and programs really put into documents and pages.
import { describe, expect, it } from "vitest";
import { docx } from "../../../src/formats/documents/docx/loader.js";
import { epub } from "../../../src/formats/documents/epub/loader.js";
import { odt } from "../../../src/formats/documents/odt/loader.js";
import { webPage } from "../../../src/formats/documents/web-page/loader.js";
import { docxOf, epubOf, openDocumentOf } from "./office-files.js";
import { readWith } from "./support.js";

const CAT = "The cat slept there.";
const RAIN = "It rained.";

describe("a word processor's file", () => {
  const run = (text, looks = "") => `<w:r><w:rPr>${looks}</w:rPr><w:t>${text}</w:t></w:r>`;
  const paragraph = (...runs) => `<w:p>${runs.join("")}</w:p>`;
  const TAB = "<w:r><w:tab/></w:r>";
  const picture = (millimetres) =>
    `<w:r><w:drawing><wp:inline><wp:extent cx="${millimetres * 36_000}" cy="${millimetres * 36_000}"/></wp:inline></w:drawing></w:r>`;
  const table = (...cells) =>
    `<w:tbl>${cells.map((cell) => `<w:tr><w:tc>${cell}</w:tc></w:tr>`).join("")}</w:tbl>`;
  const sentences = async (body) => (await readWith(docx, docxOf(body))).sentences;

  it.each([
    ["a typed number", run("12.") + TAB + run(CAT)],
    ["a bullet in a symbol font", run("§", '<w:rFonts w:ascii="Wingdings"/>') + TAB + run(CAT)],
    ["a large picture before it", picture(80) + run(CAT)],
    ["a small picture after it", run(CAT) + picture(5)],
    ["hidden text after it", run(CAT) + run("x", "<w:vanish/>")],
    [
      "an empty control of Google Docs",
      `${run("The cat ")}<w:sdt><w:sdtPr><w:tag w:val="goog_rdk_3"/></w:sdtPr><w:sdtContent/></w:sdt>${run("slept there.")}`,
    ],
  ])("keeps a sentence with %s, and the next", async (_, content) => {
    expect(await sentences(paragraph(content) + paragraph(run(RAIN)))).toEqual([CAT, RAIN]);
  });

  it.each([
    ["a small picture before it", picture(10) + run("Here was a cat.")],
    ["a large picture within it", run("The cat ") + picture(80) + run(" slept there.")],
    ["a tab within it", run("Cat") + TAB + run("An animal.")],
    ["a picture after a title", run("We met Mr.") + picture(5)],
  ])("drops a sentence with %s", async (_, content) => {
    expect(await sentences(paragraph(run(RAIN)) + paragraph(content))).toEqual([RAIN]);
  });

  it("reads a table that holds most of its sentences, and the text above it", async () => {
    const rows = ["one", "two", "six", "ten"].map((number) => `We saw ${number} boats.`);
    const body = paragraph(run(RAIN)) + table(...rows.map((text) => paragraph(run(text))));
    expect(await sentences(body)).toEqual([RAIN, ...rows]);
  });

  it("glues no words in a cell at a note, a tab or a line's end", async () => {
    const cells = [
      paragraph(run("The cat"), "<w:r><w:footnoteReference/></w:r>", run("slept there.")),
      paragraph(run("Cat"), TAB, run("An animal.")),
      paragraph(run("नदी")) + paragraph(run("नाव चल दी।")),
      paragraph(run(RAIN), "<w:r><w:footnoteReference/></w:r>"),
    ];
    expect(await sentences(table(...cells))).toEqual([RAIN]);
  });

  it("refuses more paragraphs than any book has", async () => {
    await expect(sentences("<w:p/>".repeat(100_001))).rejects.toThrow("too many elements");
  });

  it("passes over a wide picture that floats, even within a word", async () => {
    const frame = '<draw:frame text:anchor-type="char" svg:width="9cm"/>';
    const file = openDocumentOf("text", `<text:p>The cat sle${frame}pt there.</text:p>`);
    expect((await readWith(odt, file)).sentences).toEqual([CAT]);
  });
});

describe("a page", () => {
  const read = (body, head = "") =>
    readWith(webPage, `<html><head>${head}</head><body>${body}<p>${RAIN}</p></body></html>`);

  it.each([
    ["<p>It is <em>not</em> safe.</p>", "<style><!-- em { text-decoration: line-through } --></style>"],
    ['<p>It is <span style="mso-hide: all">not</span> safe.</p>'],
    ['<p>It is <span style="color: rgba(0, 0, 0, 0)">not</span> safe.</p>'],
    ['<p>It is a m<span style="position: relative; top: -0.3em">2</span> wide.</p>'],
    ['<p>Tap <i data-feather="gear"></i>now. We sold <span id="count"></span> boats.</p>'],
    ['<p>We saw the<span class="pagenum">[9]</span>mill.</p>'],
    [`<div title="header"><p>${CAT}</p></div>`],
    [`<div><p><a href="#cmnt_ref1">[a]</a>Is it so?</p><p>${CAT}</p></div>`],
    [`<section class="feedback"><p>${CAT}</p></section>`],
    [`<div><div><h3>Comments (3)</h3></div><p>${CAT}</p></div>`],
    ['<div class="figleft"><img src="12.jpg" alt=""></div><p>Here was a cat.</p>'],
  ])("gives nothing of %s", async (body, head) => {
    expect((await read(body, head)).sentences).toEqual([RAIN]);
  });

  it.each([
    `<section id="the-reply"><h2>The Reply</h2><p>${CAT}</p></section>`,
    `<section id="song"><h2>Song</h2><p>${CAT}</p></section>`,
    `<p><span class="verse">1&#160;</span>${CAT}</p>`,
    `<p><span style="mso-list:Ignore"><font face="Symbol">·</font></span>${CAT}</p>`,
    `<p><img src="1.png" width="400" height="300">${CAT}<img src="smile.png"></p>`,
  ])("reads %s", async (body) => {
    expect((await read(body)).sentences).toEqual([CAT, RAIN]);
  });

  it("keeps the properties of the office file that it was saved from private", async () => {
    const head =
      '<title>Diary</title><meta name="author" content="jdoe"><meta name="generator" content="LibreOffice 7">';
    const [{ title, author }] = (await read("", head)).articles;
    expect([title, author]).toEqual([undefined, undefined]);
  });

  it("has no readers' replies if it is a book's chapter", async () => {
    const book = epubOf({ "1.xhtml": `<p class="reply">${CAT}</p>` });
    expect((await readWith(epub, book)).sentences).toEqual([CAT]);
  });
});
