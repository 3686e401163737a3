import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { usfm, usx } from "../../../src/formats/documents/scripture/loader.js";
import { readWith } from "./support.js";

const readUsfm = (body, head = "\\id RUT\n\\h Ruth\n\\c 1\n\\p\n") => readWith(usfm, head + body);
const versesOf = async (body) => (await readUsfm(body)).sentences;
const asUsx = (body) =>
  `<usx version="3.0"><book code="RUT" style="id"/><chapter number="1" style="c"/>${body}</usx>`;
const verse = (number) => `<verse number="${number}" style="v"/>`;

describe("USFM", () => {
  it("joins a sentence across verses, lines and chapters", async () => {
    const body =
      "\\v 1 The reapers went\nto the field of\n\\v 2-3 Boaz at dawn. They sang\n\\c 2\n\\nb\n\\v 1 all day.";
    expect(await versesOf(body)).toEqual([
      "The reapers went to the field of Boaz at dawn.",
      "They sang all day.",
    ]);
  });

  it("puts no space into Chinese", async () => {
    const { sentences } = await readWith(
      usfm,
      "\\id RUT\n\\c 1\n\\p\n\\v 1 他们到了田里，\n\\v 2 就开始收割。",
      { language: "zh" },
    );
    expect(sentences).toEqual(["他们到了田里，就开始收割。"]);
  });

  it.each([
    ["a footnote", "barley\\f + \\fr 1:1 \\ft Or \\+it wheat\\+it*. \\fq Grain.\\f* was"],
    ["a reference", "barley \\x - \\xo 1:1 \\xt Lev 19:9\\x* was"],
    ["a figure", 'barley \\fig A field.|src="a.png" size="col"\\fig* was'],
    ["a figure of USFM 2", "barley \\fig |a.png|col|||A field.|1:1\\fig* was"],
    ["a word's attributes", '\\w barley|strong="H8184"\\w* was'],
    ["nested styles", "\\wj \\+nd barley\\+nd* was\\wj*"],
    ["an alignment", '\\zaln-s |x-content="x"\\*\\w barley|x="1"\\w*\\zaln-e\\*\n\\qt-s\\*was'],
    ["another verse number", "barley \\va 2\\va* \\vp 1b\\vp* was"],
    ["a fixed space", "barley~was"],
    ["a possible break", "barley // was"],
    ["the mark of a chunk", "barley\n\\s5\n\\v 2 was"],
  ])("reads past %s", async (_, middle) => {
    expect(await versesOf(`\\v 1 The ${middle} ripe.`)).toEqual(["The barley was ripe."]);
  });

  it("glues no words that only a note parts", async () => {
    const note = "\\x - \\xt Lev 19:9\\x*";
    expect(
      await versesOf(`\\v 1 It rained.${note}The barley${note}was ripe. She said:${note}Come here.`),
    ).toEqual(["It rained."]);
  });

  it("leaves out and counts what is not a verse", async () => {
    const head =
      "\\id RUT\n\\toc1 The Book of Ruth\n\\mt Ruth\n\\ip This tale is old.\n\\p We wrote this.\n\\c 1\n";
    const body =
      "\\s1 They come home.\n\\v 1 It was spring.\\f + \\ft Or summer.\\f*\n\\q1 The hills are glad.\n" +
      "\\esb\n\\p Barley is a grain.\n\\esbe\n\\tr \\tc1 Ten came.\\tc2 Two left.\n\\p\n\\v 2 They rested.";
    const { sentences, leftOut, articles } = await readUsfm(body, head);
    expect(sentences).toEqual(["It was spring.", "They rested."]);
    expect(Object.fromEntries(leftOut.map((entry) => entry.split(/: (.*)/s, 2).reverse()))).toMatchObject({
      "This tale is old.": "introduction",
      "We wrote this.": "introduction",
      "They come home.": "heading",
      "Or summer.": "footnote",
      "The hills are glad.": "verse",
      "Barley is a grain.": "note",
    });
    expect(articles).toMatchObject([
      { title: "The Book of Ruth", legalNotes: [{ text: expect.stringContaining("copyrighted") }] },
    ]);
  });

  it.each([
    ["poetry", "\\v 1 It rained. She sang of\n\\q1 the hills where\n\\m Boaz was born. It froze."],
    ["a heading", "\\v 1 It rained. Nobody knew that\n\\s1 The Wedding\n\\p\n\\v 2 Boaz was rich. It froze."],
    ["a missing verse", "\\v 1 It rained. Nobody knew that\n\\v 5 Boaz was rich. It froze."],
    ["an empty verse", "\\v 1 It rained.\n\\v 2\n\\v 3 Boaz was rich. It froze."],
    [
      "a note that is never closed",
      "\\v 1 It rained. Nobody \\f + \\ft Or few. knew that\n\\v 2 Boaz was rich. It froze.",
    ],
  ])("gives no half of a sentence that %s cuts", async (_, body) => {
    expect(await versesOf(body)).toEqual(["It rained.", "It froze."]);
  });

  it("gives each book of a file, but no glossary", async () => {
    const book = (code, text) => `\\id ${code}\n\\c 1\n\\p\n\\v 1 ${text}\n`;
    const found = await readWith(
      usfm,
      book("RUT", "It rained.") + book("JON", "It froze.") + book("GLO", "Rain is water."),
    );
    expect(found.sentences).toEqual(["It rained.", "It froze."]);
    expect(found.articles.map(({ title }) => title)).toEqual(["RUT", "JON", "GLO"]);
  });

  it("is not taken for a file of Toolbox", () => {
    expect(usfm.detect("\\id ABC tale\n\\ref 1\n\\tx Mba a ke.\n\\ft He went.\n")).toBe(false);
  });

  it("refuses spans that are nested without end", async () => {
    const spans = Array.from({ length: 5000 }, (_, at) => `\\z${at} `).join("");
    await expect(versesOf(`\\v 1 ${spans}`)).rejects.toThrow("nested");
  });
});

it("USX gives what USFM gives", async () => {
  const body =
    '<para style="s1">They come home.</para><para style="p">' +
    `${verse(1)}The <char style="w" strong="H1">barley</char><note caller="+" style="f"><char style="ft">Or wheat.</char></note>` +
    `<verse eid="RUT 1:1"/>${verse(2)}was<optbreak/>ripe.<ms style="ts"/>${verse(3)}It rained.` +
    '<figure style="fig" file="a.png">A field.</figure></para><para style="q1">The hills are glad.</para>' +
    '<table><row style="tr"><cell style="tc1">Ten came.</cell></row></table><sidebar style="esb"><para style="p">It is a grain.</para></sidebar>';
  const { sentences, leftOut } = await readWith(usx, asUsx(body));
  expect(sentences).toEqual(["The barley was ripe.", "It rained."]);
  expect(leftOut.map((entry) => entry.split(":")[0]).sort()).toEqual([
    "caption",
    "footnote",
    "heading",
    "note",
    "table",
    "verse",
  ]);
});

it("a sentence with an unknown marker or element in it does not come out", async () => {
  const words = "The reapers bound the last sheaf at noon.".split(" ");
  const name = fc.stringMatching(/^z[a-z]{1,6}$/);
  const forms = fc.constantFrom(
    (text, z) => readUsfm(text(`\\${z} not\\${z}*`, "\\v 1 ", "\n\\v 2 ")),
    (text, z) => readUsfm(text(`\\${z} not`, "\\v 1 ", " Yes.\n\\v 2 It hailed. ")),
    (text, z) =>
      readWith(usx, asUsx(`<para style="p">${text(`<${z}>not</${z}>`, verse(1), verse(2))}</para>`)),
    (text, z) =>
      readWith(usx, asUsx(`<para style="p">${text(`<char style="${z}"/>`, verse(1), verse(2))}</para>`)),
  );
  const holds = fc.asyncProperty(
    fc.integer({ min: 1, max: words.length - 1 }),
    name,
    forms,
    async (at, z, read) => {
      const text = (unknown, first, second) =>
        `${first}It rained. ${words.toSpliced(at, 0, unknown).join(" ")}${second}It froze.`;
      expect((await read(text, z)).sentences).toEqual(["It rained.", "It froze."]);
    },
  );
  await fc.assert(holds, { seed: 11, numRuns: 80 });
});
