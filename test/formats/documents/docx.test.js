import { describe, expect, it } from "vitest";
import { docx } from "../../../src/formats/documents/docx/loader.js";
import { zipOf } from "../../support/formats.js";
import { docxOf, relationships } from "./office-files.js";
import { readWith } from "./support.js";

const CAT = "The cat slept there.";
const RAIN = "It rained.";

const run = (text, looks = "") => `<w:r><w:rPr>${looks}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
const paragraph = (runs, properties = "") => `<w:p><w:pPr>${properties}</w:pPr>${runs}</w:p>`;
const plain = (text) => paragraph(run(text));
const styled = (style, text) => paragraph(run(text), `<w:pStyle w:val="${style}"/>`);
const around = (middle) => paragraph(run("The cat ") + middle + run("slept there."));
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (code, result) =>
  `${mark("begin")}<w:r><w:instrText>${code}</w:instrText></w:r>${result === undefined ? "" : mark("separate") + result}${mark("end")}`;
const deleted = (text) => `<w:del><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
const table = (rows) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((cell) => `<w:tc>${cell}</w:tc>`).join("")}</w:tr>`).join("")}</w:tbl>`;
const drawing = (width, content = "") =>
  `<w:r><w:drawing><wp:anchor><wp:extent cx="${width}"/>${content}</wp:anchor></w:drawing></w:r>`;

const STYLES = `
  <w:style w:styleId="Titolo1"><w:name w:val="heading 1"/></w:style>
  <w:style w:styleId="Mine"><w:name w:val="Mine"/><w:basedOn w:val="Titolo1"/></w:style>
  <w:style w:styleId="Sommario1"><w:name w:val="toc 1"/></w:style>
  <w:style w:styleId="Old"><w:rPr><w:strike/></w:rPr></w:style>
  <w:style w:styleId="Older"><w:basedOn w:val="Old"/></w:style>
  <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>`;
const read = (body, settings) => readWith(docx, docxOf(body, STYLES), settings);

it.each([
  ["runs that part a word", paragraph(run("The c") + run("at slept there.", "<w:b/>"))],
  [
    "a tracked change of a word",
    paragraph(
      `${run("The ")}${deleted("d")}${deleted("og")}<w:ins>${run("cat")}</w:ins>${run(" slept there.")}`,
    ),
  ],
  ["a deleted comma", around(deleted(", "))],
  ["moved text", around(`<w:moveFrom>${run("never ")}</w:moveFrom>`)],
  ["an entry for the index", around(field("XE cat"))],
  ["a field's result", paragraph(run("The ") + field("REF animal", run("cat")) + run(" slept there."))],
  [
    "a field in a field's code",
    paragraph(`${mark("begin")}${field("PAGE", run("1"))}${mark("separate")}${run(CAT)}${mark("end")}`),
  ],
  [
    "a link and a control",
    paragraph(
      `<w:hyperlink>${run("The cat ")}</w:hyperlink><w:sdt><w:sdtPr/><w:sdtContent>${run("slept there.")}</w:sdtContent></w:sdt>`,
    ),
  ],
  [
    "a footnote and a comment",
    around('<w:r><w:footnoteReference w:id="1"/></w:r><w:r><w:commentReference w:id="1"/></w:r>'),
  ],
  ["a footnote's own mark", around('<w:r><w:footnoteReference w:customMarkFollows="1"/><w:t>a</w:t></w:r>')],
  [
    "a reading above a word",
    paragraph(`<w:r><w:ruby><w:rt>${run("kat")}</w:rt><w:rubyBase>${run(CAT)}</w:rubyBase></w:ruby></w:r>`),
  ],
  ["a deleted paragraph mark", paragraph(run("The cat "), "<w:rPr><w:del/></w:rPr>") + plain("slept there.")],
  ["a hidden paragraph mark", paragraph(run(CAT), "<w:rPr><w:vanish/></w:rPr>")],
  [
    "a large first letter",
    paragraph(run("T"), '<w:framePr w:dropCap="drop"/>') + plain("he cat slept there."),
  ],
  ["tab stops and an indent", paragraph(`<w:r><w:tab/></w:r>${run(CAT)}`, "<w:tabs><w:tab/></w:tabs>")],
  ["a numbered sentence", paragraph(run(CAT), '<w:numPr><w:numId w:val="1"/></w:numPr>')],
  ["a style based on itself", styled("Loop", CAT)],
  ["a style that a run turns off", paragraph(run(CAT, '<w:strike w:val="0"/>'), '<w:pStyle w:val="Older"/>')],
  ["a wide picture beside the text", around(drawing(4_000_000))],
  [
    "a whole sentence that is struck out",
    paragraph(run("The dog slept outside. ", "<w:strike/>") + run(CAT)),
  ],
])("reads past %s", async (_, body) => {
  expect((await read(body)).sentences).toEqual([CAT]);
});

it.each([
  ["hidden text", run("never ", "<w:vanish/>")],
  ["struck-out text", run("never ", "<w:dstrike/>")],
  ["struck-out text", run("never ", '<w:rStyle w:val="Older"/>')],
  ["tracked deletion", deleted("never ")],
  ["field", field("FORMDROPDOWN")],
  ["field", field("FORMTEXT", run("\u2002\u2002"))],
  ["field", field("REF gone", run("Fehler! Textmarke fehlt."))],
  ["field", field("MERGEFIELD name", run("«name»"))],
  ["field", '<w:fldSimple w:instr="SYMBOL 97"/>'],
  [
    "placeholder",
    `<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>${run("type here ")}</w:sdtContent></w:sdt>`,
  ],
  ["symbol", '<w:r><w:sym w:char="F04A"/></w:r>'],
  ["symbol", run("a", '<w:rFonts w:ascii="Wingdings 2"/>')],
  ["<math>", "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>"],
  ["<sup>", run("2", '<w:vertAlign w:val="superscript"/>')],
  ["inline image", drawing(300_000)],
  ["tab", "<w:r><w:tab/></w:r>"],
  ["unknown element", "<w:r><w:pgNum/></w:r>"],
  ["unknown element", '<w:r><w:t xmlns:w="urn:another">never </w:t></w:r>'],
])("makes a hole of %s (%#)", async (cause, middle) => {
  expect(await read(around(middle) + plain(RAIN))).toMatchObject({ sentences: [RAIN], holes: [cause] });
});

it.each([
  ["heading", styled("Mine", CAT)],
  ["table of contents", styled("Sommario1", CAT)],
  ["table of contents", paragraph(field("TOC \\o", run(CAT)))],
  ["struck-out text", styled("Older", CAT)],
  ["table", table([[plain(CAT)]])],
  ["text box", paragraph(drawing(1, `<w:txbxContent>${plain(CAT)}</w:txbxContent>`))],
  ["unknown element", `<w:novelty>${plain(CAT)}</w:novelty>`],
])("counts what it leaves out: %s (%#)", async (reason, body) => {
  expect(await read(plain(RAIN) + body)).toMatchObject({ sentences: [RAIN], leftOut: [`${reason}: ${CAT}`] });
});

it("finds the parts of a strict file by their relationships, and tells neither title nor author", async () => {
  const part = (root, content) =>
    `<${root} xmlns="http://purl.oclc.org/ooxml/wordprocessingml/main">${content}</${root}>`;
  const file = zipOf({
    "_rels/.rels": relationships({ officeDocument: "/text/main.xml", "core-properties": "about.xml" }),
    "text/_rels/main.xml.rels": relationships({ footnotes: "../notes.xml" }),
    "text/main.xml": part("document", `<body><p><r><t>${CAT}</t></r></p></body>`),
    "notes.xml": part("footnotes", `<footnote><p><r><t>${RAIN}</t></r></p></footnote>`),
    "about.xml": "<about><dc:title>Diary</dc:title><dc:creator>login7</dc:creator></about>",
  });
  const found = await readWith(docx, file);
  expect(found).toMatchObject({ sentences: [CAT], leftOut: [`note: ${RAIN}`] });
  expect(JSON.stringify(found.articles)).not.toMatch(/Diary|login7/);
});

it("knows a Wikipedia article by its title", async () => {
  const more = { "docProps/core.xml": "<about><dc:title>Cat - Wikipedia</dc:title></about>" };
  await expect(readWith(docx, docxOf(plain(CAT), "", more))).rejects.toThrow("a Wikipedia article");
});

it("says that it cannot read an embedded file", async () => {
  await expect(read("<w:altChunk/>")).rejects.toThrow("in another format");
});

describe("a table", () => {
  const PAIRS = table(
    [
      ["English", "German"],
      ["We row.", "Wir rudern."],
      ["We sail.", "Wir segeln."],
    ].map((row) => row.map(plain)),
  );

  it.each(["german", 2])("is read by the column %s, and the text around it is counted", async (column) => {
    expect(await read(plain(RAIN) + PAIRS + table([[plain("Signed")]]), { column })).toMatchObject({
      sentences: ["Wir rudern.", "Wir segeln."],
      leftOut: [`text outside the tables: ${RAIN}`],
    });
  });

  it("is read without a column where it holds all sentences, and asks in doubt", async () => {
    const list = table([
      [plain("1"), plain(CAT)],
      [plain("2"), around(run("never ", "<w:strike/>"))],
    ]);
    expect(await read(plain("Sentences") + list)).toMatchObject({
      sentences: [CAT],
      holes: ["struck-out text"],
    });
    await expect(read(PAIRS)).rejects.toThrow(/^table 1: more than one column.*--column/);
  });
});
