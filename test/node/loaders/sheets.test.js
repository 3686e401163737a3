import { describe, expect, it } from "vitest";
import { xlsxOf, zipOf } from "../../support/formats.js";
import { read } from "./support.js";

const readSheet = (files, options) => read(files, { lines: true, ...options });
const TEXTS = ["Tide is low, so walk.", "Gulls cry; we row.", "Night falls."];
const PAIRS = [
  ["We row.", "Wir rudern."],
  ["We sail.", "Wir segeln."],
];

describe("a sheet of sentences", () => {
  it.each([
    ["a.csv", TEXTS.map((text) => `"${text}"\n`).join("")],
    ["a.csv", `Sentence\n${TEXTS.join("\n")}`],
    ["a.csv", `Walks\n,,\n#,Text,By\n${TEXTS.map((text, at) => `${at},"${text}",me\n`).join("")}`],
    ["a.txt", TEXTS.map((text, at) => `${at}\t${text}\tme\n`).join("")],
    ["a", `Nr;Zeile\n${TEXTS.map((text, at) => `${at};"${text.replace(" ", "\n")}"\n`).join("")}`],
    [
      "a",
      xlsxOf({
        One: [["Walks"], [], ["", "Sentence"], ["", TEXTS[0]]],
        Two: [["Sentence"], [TEXTS[1]], [TEXTS[2]]],
      }),
    ],
  ])("gives the same from %s, however it was saved (%#)", async (name, content) => {
    expect(await readSheet({ [name]: content })).toMatchObject({ texts: TEXTS, notices: "" });
  });

  it.each([
    ["a.tsv", (rows) => rows.map((row) => row.join("\t")).join("\n")],
    ["a.xlsx", (rows) => xlsxOf({ Pairs: rows })],
  ])("takes --column by heading or number from %s, and asks for it", async (name, write) => {
    const files = { [name]: write([["English", "German"], ...PAIRS]) };
    for (const column of ["german", 2, "2"])
      expect((await readSheet(files, { column })).texts).toEqual(["Wir rudern.", "Wir segeln."]);
    await expect(readSheet(files)).rejects.toThrow(/more than one column.*1 "English", 2 "German".*--column/);
    for (const column of ["Dutch", 3])
      await expect(readSheet(files, { column })).rejects.toThrow("there is no column");
  });

  it("skips a row whose sentence a bare comma would cut", async () => {
    const { texts, notices } = await readSheet({
      "a.csv": "No,Sentence,By\n1,We row, then rest.\n2,We sail.,me\n",
    });
    expect(texts).toEqual(["We sail."]);
    expect(notices).toMatch(/a.csv: skipped.*no quotation marks around it, in row 2/);
  });

  it("does not join the lines of a cell that may be two sentences", async () => {
    const files = { "a.csv": 'Sentence\n"We row\nThey sail."\n"We rest.\nThey wait."\n' };
    expect((await readSheet(files)).texts).toEqual(["We rest.", "They wait."]);
  });

  it("keeps each sentence's source and file, and says what it chose", async () => {
    const said = [];
    const files = { "a.tsv": "Sentence (mandatory)\tSource (mandatory)\nWe row.\tLog\n" };
    const { found } = await readSheet(files, { onInfo: (line) => said.push(line) });
    expect(found).toMatchObject([{ text: "We row.", source: "Log", file: expect.stringMatching(/a\.tsv$/) }]);
    expect(said).toEqual([expect.stringMatching(/^Format: csv \(.*a\.tsv\): column 1 "Sentence/)]);
  });

  it("reads Excel's runs, inline text and escapes, but no phonetic hint or formula", async () => {
    const input = zipOf({
      "xl/workbook.xml":
        '<workbook><sheet name="A" r:id="a"/><sheet name="B" state="hidden" r:id="b"/></workbook>',
      "xl/_rels/workbook.xml.rels":
        '<Relationships><Relationship Id="a" Target="/xl/a.xml"/></Relationships>',
      "xl/sharedStrings.xml":
        "<sst><si><r><t>We </t></r><r><rPr/><t>row.</t></r><rPh><t>ro</t></rPh></si></sst>",
      "xl/a.xml":
        '<x:sheetData><x:row><x:c t="s"><x:v>0</x:v></x:c></x:row><row><c t="inlineStr"><is><t>We_x000D_sail.</t></is></c></row>' +
        '<row><c t="str"><f>A1&amp;"x"</f><v>We rest &amp; eat.</v></c></row></x:sheetData>',
    });
    expect((await readSheet({ input })).texts).toEqual(["We row.", "We sail.", "We rest & eat."]);
  });
});

it.each([
  ["de", "Wir rudern."],
  ["zh-CN", "我们划船。"],
  ["kab", "Azul."],
])("takes Tatoeba's rows of %s", async (language, text) => {
  const input = "1\tdeu\tWir rudern.\tada\n2\tcmn\t我们划船。\n3\t\\N\tHm.\n4\tkab\tAzul.\n";
  expect(await readSheet({ input }, { language })).toMatchObject({ texts: [text], notices: "" });
});
