import { describe, expect, it } from "vitest";
import { wholeSentences } from "./support.js";

const RAIN = "It rained.";

describe("a web page", () => {
  it.each([
    [
      "menus",
      "<nav><p>Go on.</p></nav><header><p>Our site.</p></header><footer><p>Write to us.</p></footer>",
    ],
    [
      "boxes named by class",
      '<div class="x cookie-banner"><p>We bake them.</p></div><div id="comments">Well said.</div>',
    ],
    [
      "a table, a caption and code",
      "<table><tr><td>One cell.</table><figure>A cat.</figure><pre>Run it.</pre>",
    ],
    ["a comment and a script", "<!-- <p>Not yet.</p> --><script>go('Now.')</script><p hidden>Not seen.</p>"],
    ["a paragraph that is one link", '<p><a href="/next">Read the next one.</a></p>'],
    ["notes", '<aside epub:type="footnote">A note.</aside><p><a href="#r1">1</a> Another note.</p>'],
    ["a licence", "<p>© The Mill. Do not copy this.</p><h2>Licence</h2><p>Share it.</p><h3>Next</h3>"],
    [
      "verse",
      '<div class="poem"><p>The wheel goes round.</p></div><p>The stream goes by,<br>I watch it go.</p>',
    ],
    ["a sentence with a picture", '<p>Press <img src="a.png"> to go on.</p>'],
    ["an exponent and struck text", "<p>It is a m<sup>2</sup> wide. It is <s>red</s> blue.</p>"],
    ["a sentence that a list cuts", "<p>She took</p><ul><li>a lamp and</li><li>Her coat.</li></ul>"],
    [
      "words that a style strikes out, hides or raises",
      `<style>.a, span.b { text-decoration: line-through } @media screen { .c { display: none } }</style>
       <p>It is <span class="x b">not</span> red. It is <span class="c">not</span> blue.
       It is green<span style="vertical-align: super">a</span>. It <i aria-hidden="true">icon</i> is grey.</p>`,
    ],
    [
      "a word processor's notes",
      '<p class=MsoCommentText>Is it so?</p><div id="sdfootnote1"><p>A note.</p><p>It goes on.</p></div>',
    ],
    ["a sentence in two paragraphs", "<p>When the cat had gone,</p><p>Agnes slept.</p>"],
  ])("gives nothing of %s", async (_, html) => {
    expect(await wholeSentences("web-page", `<body>${html}<p>${RAIN}</p></body>`)).toEqual([RAIN]);
  });

  it.each([
    '<p><span class="drop">T</span>he cat\n   <em>slept</em> there.</p>',
    '<p>The cat<a href="#n1"><sup>1</sup></a> slept there.<sup>2</sup></p>',
    '<p>The cat<sup><a href="notes.html#n1">[1]</a></sup> slept <span class="pagenum">[7]</span>there.</p>',
    "<p>The <ins>cat</ins> slept there.</p>",
    '<title/><p><a id="p1"/>The cat slept&#32;there.</p>',
    "<ol><li>The cat slept there.</li></ol>",
    '<body class="sidebar"><form><div class="has-sidebar">The cat slept there.<br><br></div></form></body>',
    "<div>We use biscuits.</div><main><p>The cat slept there.</p></main><p>More tales follow.</p>",
  ])("reads %s", async (html) => {
    expect(await wholeSentences("web-page", html)).toEqual(["The cat slept there."]);
  });

  it("leaves out Project Gutenberg's licence, over all chapters", async () => {
    const chapters = [
      "<p>Give it away.</p><div>*** START OF THE PROJECT GUTENBERG EBOOK X ***</div>",
      `<p>${RAIN}</p><div>*** END OF THE PROJECT GUTENBERG EBOOK X ***</div>`,
      "<p>Gifts are welcome.</p>",
    ];
    expect(await wholeSentences("web-page", chapters)).toEqual([RAIN]);
  });

  it("ends a section of notes with its chapter", async () => {
    const chapters = ["<h1>Copyright</h1><p>Give it away.</p>", `<p class="chapter">One</p><p>${RAIN}</p>`];
    expect(await wholeSentences("web-page", chapters)).toEqual([RAIN]);
  });

  it("reads a page that is laid out in a table", async () => {
    const html = `<table><tr><td><a href="/">Go home.</a><td>${`<p>${RAIN}</p>`.repeat(60)}</table>`;
    expect(await wholeSentences("web-page", html)).toEqual(Array(60).fill(RAIN));
  });

  it("gives no half where each printed line is a paragraph", async () => {
    const lines = [
      ...["The miller kept his", "sacks in a loft", "above the stream and", "there he met"],
      ...["Agnes and her cat. It rained. She", "had come from the", "town with Mr.", "Brown that day."],
    ];
    expect(await wholeSentences("web-page", lines.map((line) => `<p>${line}</p>`).join(""))).toEqual([RAIN]);
  });

  it("refuses endless nesting", async () => {
    await expect(wholeSentences("web-page", "<div>".repeat(100_000))).rejects.toThrow("nested over 500 deep");
  });
});
