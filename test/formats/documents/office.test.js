import { describe, expect, it } from "vitest";
import { wholeSentences } from "./support.js";

const CAT = "The cat slept there.";

describe("DOCX", () => {
  const run = (text, looks = "") =>
    `<w:r><w:rPr>${looks}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
  const paragraph = (runs, properties = "") => `<w:p><w:pPr>${properties}</w:pPr>${runs}</w:p>`;
  const styled = (style, text) => paragraph(run(text), `<w:pStyle w:val="${style}"/>`);
  const STYLES = `<w:styles>
    <w:style w:styleId="Titolo1"><w:name w:val="heading 1"/></w:style>
    <w:style w:styleId="Mine"><w:name w:val="Mine"/><w:basedOn w:val="Titolo1"/></w:style>
    <w:style w:styleId="Sommario1"><w:name w:val="toc 1"/></w:style>
    <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style></w:styles>`;
  const read = (body) => wholeSentences("docx", `${STYLES}<w:document><w:body>${body}</w:body></w:document>`);
  const around = (middle) => paragraph(run("The cat ") + middle + run("slept there."));

  it.each([
    ["runs that part a word", paragraph(run("The c") + run("at slept there.", "<w:b/>"))],
    ["deleted text", around("<w:del><w:r><w:delText>never </w:delText></w:r></w:del>")],
    ["moved text", around(`<w:moveFrom>${run("never ")}</w:moveFrom>`)],
    ["hidden text", around(run("never ", "<w:vanish/>"))],
    ["a field's code", around("<w:r><w:instrText>XE cat</w:instrText></w:r>")],
    [
      "a footnote",
      around('<w:r><w:footnoteReference w:id="1"/></w:r><w:r><w:commentReference w:id="1"/></w:r>'),
    ],
    [
      "a deleted paragraph mark",
      paragraph(run("The cat "), "<w:rPr><w:del/></w:rPr>") + paragraph(run("slept there.")),
    ],
    ["a hidden paragraph mark", paragraph(run(CAT), "<w:rPr><w:vanish/></w:rPr>")],
    ["tab stops and an indent", paragraph(`<w:r><w:tab/></w:r>${run(CAT)}`, "<w:tabs><w:tab/></w:tabs>")],
    ["a numbered sentence", paragraph(run(CAT), '<w:numPr><w:numId w:val="1"/></w:numPr>')],
    ["a style based on itself", styled("Loop", CAT)],
  ])("reads past %s", async (_, body) => {
    expect(await read(body)).toEqual([CAT]);
  });

  it.each([
    [
      "headings and contents",
      styled("Titolo1", "One.") + styled("Mine", "Two.") + styled("Sommario1", "Three."),
    ],
    ["a table", `<w:tbl><w:tr><w:tc>${paragraph(run("One cell."))}</w:tc></w:tr></w:tbl>`],
    [
      "a text box",
      around(`<w:r><w:drawing><w:txbxContent>${paragraph(run("A box."))}</w:txbxContent></w:drawing></w:r>`),
    ],
    ["a formula", around("<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>")],
    ["struck text", around(run("never ", "<w:strike/>"))],
    ["an exponent", around(run("2", '<w:vertAlign w:val="superscript"/>'))],
    ["columns", around("<w:r><w:tab/></w:r>")],
  ])("gives nothing of %s", async (_, body) => {
    expect(await read(body + paragraph(run("It rained.")))).toEqual(["It rained."]);
  });
});

describe("ODT", () => {
  const STYLES = `<office:document-styles><style:style style:name="Title"/>
    <office:master-styles><text:p>Page one.</text:p></office:master-styles></office:document-styles>
    <style:style style:name="P1" style:parent-style-name="Title"/>
    <style:style style:name="T1"><style:text-properties style:text-position="super 58%"/></style:style>
    <style:style style:name="T2"><style:text-properties style:text-position="0% 100%"/></style:style>`;
  const read = (body) => wholeSentences("odt", `${STYLES}<office:text>${body}</office:text>`);
  const around = (middle) => `<text:p>The cat${middle} slept there.</text:p>`;

  it.each([
    [
      "spans and spaces",
      '<text:p>The<text:s/>c<text:span text:style-name="T2">at</text:span> slept there.</text:p>',
    ],
    [
      "a note",
      around("<text:note><text:note-citation>1</text:note-citation><text:p>A note.</text:p></text:note>"),
    ],
    [
      "a comment",
      around("<office:annotation><dc:creator>Me</dc:creator><text:p>Why?</text:p></office:annotation>"),
    ],
    [
      "deleted text",
      `<text:tracked-changes><text:p>It woke.</text:p></text:tracked-changes>${around("<text:change/>")}`,
    ],
    ["a numbered sentence", `<text:list><text:list-item>${around("")}</text:list-item></text:list>`],
  ])("reads past %s", async (_, body) => {
    expect(await read(body)).toEqual([CAT]);
  });

  it.each([
    ["headings", '<text:h>One.</text:h><text:p text:style-name="P1">Two.</text:p>'],
    ["contents", "<text:table-of-content><text:p>One.</text:p></text:table-of-content>"],
    ["a table", "<table:table><table:table-cell><text:p>One cell.</text:p></table:table-cell></table:table>"],
    ["a frame", around("<draw:frame><draw:text-box><text:p>A box.</text:p></draw:text-box></draw:frame>")],
    ["an exponent", around('<text:span text:style-name="T1">2</text:span>')],
  ])("gives nothing of %s", async (_, body) => {
    expect(await read(`${body}<text:p>It rained.</text:p>`)).toEqual(["It rained."]);
  });
});
