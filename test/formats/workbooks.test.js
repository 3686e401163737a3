import { describe, expect, it } from "vitest";
import { ods, xlsx } from "../../src/formats/tables/sheets.js";
import { zipOf } from "../support/formats.js";
import { openDocumentOf, relationships } from "./documents/office-files.js";
import { readWith } from "./documents/support.js";

const CAT = "The cat slept there.";
const RAIN = "It rained.";
const ARTICLE = "https://en.wikipedia.org/wiki/Cat";

describe("XLSX", () => {
  const row = (content, cell = "", own = "") =>
    `<row ${own}><c t="inlineStr" ${cell}><is>${content}</is></c></row>`;
  const text = (words) => `<t>${words}</t>`;
  const sheet = (rows, columns = "") =>
    `<s:worksheet xmlns:s="http://purl.oclc.org/ooxml/spreadsheetml/main">${columns}<s:sheetData>${rows}</s:sheetData></s:worksheet>`;
  const bookOf = (first, second = sheet(""), state = "visible", strings = "") =>
    zipOf({
      "_rels/.rels": relationships({ officeDocument: "book/main.xml" }),
      "book/main.xml": `<workbook><sheet name="A" r:id="one"/><sheet name="B" r:id="two" state="${state}"/></workbook>`,
      "book/_rels/main.xml.rels": relationships({
        one: "1.xml",
        two: "2.xml",
        styles: "looks.xml",
        sharedStrings: "texts.xml",
      }),
      "book/looks.xml":
        '<styleSheet><numFmts><numFmt numFmtId="9" formatCode=";;;"/></numFmts><fonts><font><strike val="0"/></font><font><strike/></font></fonts>' +
        '<cellXfs><xf fontId="0"/><xf fontId="1"/><xf numFmtId="9"/></cellXfs></styleSheet>',
      "book/texts.xml": `<sst>${strings}</sst>`,
      "book/1.xml": first,
      "book/2.xml": second,
    });
  const RAINY = row(text(RAIN));

  it.each([
    ["struck-out text", "<r><rPr><strike/></rPr><t>never </t></r>"],
    ["raised text", '<r><rPr><vertAlign val="superscript"/></rPr><t>a</t></r>'],
    ["symbol", '<r><rPr><rFont val="Webdings"/></rPr><t>a</t></r>'],
    ["unknown element", "<novelty/>"],
  ])("makes a hole of %s", async (cause, middle) => {
    const book = bookOf(sheet(row(`<r><t>The cat </t></r>${middle}<r><t>slept there. ${RAIN}</t></r>`)));
    expect(await readWith(xlsx, book)).toMatchObject({ sentences: [RAIN], holes: [cause] });
  });

  it.each([
    ["struck-out text", bookOf(sheet(RAINY + row(text(CAT), 's="1"')))],
    ["hidden text", bookOf(sheet(RAINY + row(text(CAT), 's="2"')))],
    ["hidden row", bookOf(sheet(RAINY + row(text(CAT), "", 'hidden="true"')))],
    [
      "hidden column",
      bookOf(sheet(RAINY), sheet(row(text(CAT)), '<cols><col min="1" max="16384" hidden="1"/></cols>')),
    ],
    ["hidden sheet", bookOf(sheet(RAINY), sheet(row(text(CAT))), "veryHidden")],
    ["sheet without that column", bookOf(sheet(row(text("Sentence")) + RAINY), sheet(row(text(CAT))))],
  ])("counts what it leaves out: %s", async (reason, book) => {
    expect(await readWith(xlsx, book)).toMatchObject({ sentences: [RAIN], leftOut: [`${reason}: ${CAT}`] });
  });

  it("knows a row's article by a link", async () => {
    const book = bookOf(
      sheet(
        `<row><c t="str"><v>${CAT}</v></c><c t="str"><f>HYPERLINK("${ARTICLE}","Cat")</f><v>Cat</v></c></row>`,
      ),
    );
    expect((await readWith(xlsx, book)).articles).toMatchObject([{ text: CAT, url: ARTICLE }]);
  });

  it.each([
    ["one text in many cells", '<row><c t="s"><v>0</v></c></row>'.repeat(200)],
    ["far cells", '<row><c r="IV1"><v>1</v></c></row>'.repeat(20_000)],
  ])("refuses %s", async (_, rows) => {
    const book = bookOf(sheet(rows), undefined, undefined, `<si><t>${CAT.repeat(1000)}</t></si>`);
    await expect(readWith(xlsx, book)).rejects.toThrow("too large");
  });
});

describe("ODS", () => {
  const STYLES =
    '<style:style style:family="table-cell" style:name="old"><style:text-properties style:text-line-through-style="solid"/></style:style>' +
    '<style:style style:family="table" style:name="away"><style:table-properties table:display="false"/></style:style>';
  const cell = (text, own = "") =>
    `<table:table-cell ${own}>${text && `<text:p>${text}</text:p>`}</table:table-cell>`;
  const row = (cells, own = "") => `<table:table-row ${own}>${cells}</table:table-row>`;
  const table = (rows, own = "") => `<table:table ${own}>${rows}</table:table>`;
  const read = (tables, settings) => readWith(ods, openDocumentOf("spreadsheet", tables, STYLES), settings);
  const RAINY = row(cell(RAIN));
  const ENDLESS = row(
    cell("", 'table:number-columns-repeated="16384"'),
    'table:number-rows-repeated="1048576"',
  );

  it("finds its column past repeated cells, and reads no comment", async () => {
    const skip = cell("", 'table:number-columns-repeated="2"');
    const noted = `<table:table-cell><office:annotation><text:p>Why?</text:p></office:annotation><text:p>${CAT}</text:p></table:table-cell>`;
    const sheet = table(
      row(skip + cell("Sentence") + cell("Link")) + ENDLESS + row(skip + noted + cell(ARTICLE)) + ENDLESS,
    );
    for (const column of [undefined, 3])
      expect((await read(sheet, { column })).articles).toMatchObject([{ text: CAT, url: ARTICLE }]);
  });

  it.each([
    ["struck-out text", table(row(cell(CAT, 'table:style-name="old"')))],
    ["struck-out text", table(`<table:table-column table:default-cell-style-name="old"/>${row(cell(CAT))}`)],
    ["hidden row", table(row(cell(CAT), 'table:visibility="filter"'))],
    ["hidden column", table(`<table:table-column table:visibility="collapse"/>${row(cell(CAT))}`)],
    ["hidden sheet", table(row(cell(CAT)), 'table:style-name="away"')],
  ])("counts what it leaves out: %s (%#)", async (reason, other) => {
    expect(await read(table(RAINY) + other)).toMatchObject({
      sentences: [RAIN],
      leftOut: [`${reason}: ${CAT}`],
    });
  });

  it("reads no formula's error, and no cell that its format leaves blank", async () => {
    const styles =
      '<number:text-style style:name="none"><number:text/></number:text-style>' +
      '<style:style style:family="table-cell" style:name="blank" style:data-style-name="none"/>';
    const rows =
      row(cell("Err:510", 'calcext:value-type="error"')) + row(cell(CAT, 'table:style-name="blank"'));
    expect(await readWith(ods, openDocumentOf("spreadsheet", table(RAINY + rows), styles))).toMatchObject({
      sentences: [RAIN],
      leftOut: [`hidden text: ${CAT}`],
    });
  });

  it("passes over a sheet of figures beside one of sentences", async () => {
    const figures = table(row(cell("Agnes") + cell("12")) + row(cell("Tom") + cell("7")));
    expect((await read(table(RAINY) + figures)).sentences).toEqual([RAIN]);
  });

  it("refuses rows that unfold hugely", async () => {
    await expect(
      read(table(row(cell("x", 'table:number-columns-repeated="9999"')).repeat(20_000))),
    ).rejects.toThrow("too large");
  });
});
