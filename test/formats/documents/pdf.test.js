import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HOLE } from "../../../src/core/holes.js";
import { createSegmenter } from "../../../src/core/segment/index.js";
import { MAX_PDF_PAGES } from "../../../src/formats/documents/pdf/open.js";
import { readPdf } from "../../../src/formats/documents/pdf/read.js";
import { openWholeFile } from "../../../src/formats/whole-file.js";
import {
  boxAt,
  LETTER,
  linesAt,
  MARGIN,
  pdfOf,
  PITCH,
  streamOf,
  textAt,
  typeset,
  wrap,
} from "../../support/pdf.js";

async function read(bytes, language = "en") {
  const file = await openWholeFile(bytes, { name: "in.pdf", language, uncapped: true });
  const { value: article } = await readPdf(file).next();
  const split = await createSegmenter(language);
  const { blocks, leftOut } = article.document;
  const prose = blocks.filter(({ kind, apparatus }) => kind === "paragraph" && !apparatus);
  const sentences = prose.flatMap(({ text }) => split(text)).filter((text) => !text.includes(HOLE));
  return { article, sentences, leftOut };
}

const sentencesOf = async (pages, options) => (await read(pdfOf([pages].flat(), options))).sentences;

const NAMES = ["Agnes", "Bertram", "Cecily", "Dunstan", "Edith", "Fulk", "Gerda"];
const THINGS = ["eels", "reeds", "turf", "plums", "rope", "candles", "salt", "nets", "hay", "flour", "clogs"];
const PLACES = ["Ely", "Upwell", "March", "Soham", "Ramsey"];
/** All different, and with capitals inside, which must not pass for the start of a sentence. */
const TALE = Array.from({ length: 240 }, (_, n) => {
  return `That spring ${NAMES[n % 7]} took ${THINGS[n % 11]} to ${PLACES[n % 5]} for Old ${NAMES[(n + 3) % 7]}.`;
});
const PARAGRAPHS = Array.from({ length: 48 }, (_, at) => TALE.slice(5 * at, 5 * at + 5).join(" "));

const FIRST = "The heron stood in the ditch.";
const LAST = "The tide came in at dusk.";
const FILLING = wrap(TALE.slice(0, 6).join(" "), 75);
/** A line between two good sentences, above a paragraph that shows the margins. */
const pageWith = (middle) =>
  textAt(MARGIN, 90, FIRST) + middle + textAt(MARGIN, 130, LAST) + linesAt(MARGIN, 150, FILLING);
const AROUND = [FIRST, LAST, ...TALE.slice(0, 6)];
const wordAt = (letters, text, style, y = 110) => textAt(MARGIN + letters * LETTER, y, text, style);

describe("the flow of text", () => {
  it.each([1, 2, 3])("is followed through %i columns and all pages", async (columns) => {
    const { sentences, leftOut } = await read(pdfOf(typeset(PARAGRAPHS, { columns, rows: 31 })));
    expect(sentences).toEqual(TALE);
    expect(leftOut).toEqual([{ text: "Tales from the Marsh", reason: "page header or footer" }]);
  });

  it("passes by a footnote, a caption and a table", async () => {
    const pages = typeset(PARAGRAPHS, { rows: 31 });
    const small = { size: 8 };
    pages[0] += linesAt(MARGIN, 700, ["1 The marsh was drained later. Nothing of it is left."], small);
    pages[1] += textAt(MARGIN, 600, "Figure 2: The old mill. It burnt down.");
    pages[2] += linesAt(MARGIN, 600, ["Eels are dear.    Salt is cheap.", "Rope is long.     Hay is dry."]);
    const { sentences, leftOut } = await read(pdfOf(pages));
    expect(sentences).toEqual(TALE);
    expect(leftOut.map(({ reason }) => reason)).toEqual([
      "caption",
      "table",
      "footnote",
      "page header or footer",
    ]);
  });

  it("leaves out the cells of a ruled table", async () => {
    const walls = [70, 250, 430].map((x) => boxAt(x, 100, 0.5, 14)).join("");
    const floors = [100, 114].map((y) => boxAt(70, y, 360, 0.5)).join("");
    expect(await sentencesOf(pageWith(walls + floors + wordAt(1, "Eels are dear.")))).toEqual(AROUND);
  });

  it.each([
    ["a page is missing", (pages) => pages.toSpliced(1, 1)],
    ["a page is a picture", (pages) => pages.with(1, "")],
    ["the pages are out of order", (pages) => pages.toReversed()],
  ])("is never guessed where %s", async (_, change) => {
    for (const rows of [29, 30, 31, 32]) {
      const found = await sentencesOf(change(typeset(PARAGRAPHS, { rows })));
      expect(found.filter((text) => !TALE.includes(text))).toEqual([]);
      expect(found.length).toBeGreaterThan(150);
    }
  });

  it("does not run into a box at the side", async () => {
    const main = wrap(
      `${TALE.slice(0, 5).join(" ")} Nobody in the whole of the marsh would believe that`,
      50,
    );
    const side = wrap("Eels can cross a wet field. They do so by night, and in silence.", 18);
    const found = await sentencesOf(linesAt(MARGIN, 90, main) + linesAt(400, 90, side));
    expect(found).toEqual([...TALE.slice(0, 5), "They do so by night, and in silence."]);
  });

  it("does not run from a text into the translation beside it", async () => {
    const column = (x, last) =>
      [0, 2, 4].map((at) => linesAt(x, 90 + 30 * at, wrap(TALE.slice(at, at + 2).join(" "), 36))).join("") +
      textAt(x, 270, last);
    const open = "Then all the men of the marsh asked";
    const found = await sentencesOf(column(MARGIN, open) + column(320, open));
    expect(found.filter((text) => !TALE.includes(text))).toEqual([]);
  });

  it("gives no part of a verse", async () => {
    const verse = ["The reeds bend low before", "The wind that shakes the door."];
    expect(await sentencesOf(pageWith(linesAt(MARGIN, 104, verse)))).toEqual(AROUND);
  });

  it("gives each line of a list, without its bullet", async () => {
    const items = ["Bring a dry coat.", "Shut the gate."];
    const page = pageWith(
      linesAt(
        MARGIN,
        104,
        items.map((item) => `• ${item}`),
      ),
    );
    expect(await sentencesOf(page)).toEqual([FIRST, ...items, ...AROUND.slice(1)]);
  });

  it("takes a dash or a letter for a bullet before a tab, and only there", async () => {
    const item = (y, label, text) => textAt(MARGIN, y, label) + textAt(MARGIN + 24, y, text);
    const items = item(90, "-", FIRST) + item(110, "o", LAST) + item(130, "a.", "The wind rose at night.");
    const { article } = await read(pdfOf([items + textAt(MARGIN, 150, "o cão ladrou.")]));
    expect(article.text.split("\n")).toEqual([
      `- ${FIRST}`,
      LAST,
      "The wind rose at night.",
      "o cão ladrou.",
    ]);
  });

  it("takes no word after a stretched space for a column", async () => {
    const stretched = (words) => words.map((word, at) => wordAt(at * 9, word, {}, 102)).join("");
    const line = stretched("Hungrily herons watched beneath willows leaning towards nothing but".split(" "));
    const page = linesAt(MARGIN, 78, [FIRST, LAST]) + line + textAt(MARGIN, 114, "water.");
    const sentences = await sentencesOf(page + linesAt(MARGIN, 138, FILLING));
    expect(sentences).toContain("Hungrily herons watched beneath willows leaning towards nothing but water.");
  });

  it("gives no rest of a sentence that goes on under a formula", async () => {
    const formula = textAt(MARGIN, 60, "Das Folgende nennt man") + textAt(250, 80, "abg", { font: "symbol" });
    const page = formula + textAt(MARGIN, 100, "Aalzahl oder Fangmenge.") + linesAt(MARGIN, 150, FILLING);
    expect((await read(pdfOf([page]), "de")).sentences).toEqual(TALE.slice(0, 6));
  });

  it("gives no second line of two captions that stand side by side", async () => {
    const left = linesAt(MARGIN, 90, [
      "The eels lie in the mud all day, where",
      "the otter lies under the bank",
      "in wait.",
    ]);
    const right = wordAt(39, "We see a heron at", {}, 90) + wordAt(36, "Upwell in May.", {}, 102);
    expect(await sentencesOf(left + right + linesAt(MARGIN, 200, FILLING))).not.toContain("Upwell in May.");
  });

  it("costs nothing after a heading", async () => {
    const page = textAt(MARGIN, 78, "The Marsh in Spring", { font: "bold" }) + linesAt(MARGIN, 90, FILLING);
    expect(await sentencesOf(page)).toEqual(TALE.slice(0, 6));
  });

  it("gives no sentence whose large first letter stands apart", async () => {
    const rest = wrap(`Stranger came to the door of the mill before it was light. ${TALE[7]}`, 70);
    const page = textAt(MARGIN, 90 + PITCH, "A", { size: 28 }) + linesAt(MARGIN + 20, 90, rest);
    expect(await sentencesOf(page + linesAt(MARGIN, 130, FILLING))).toEqual([TALE[7], ...TALE.slice(0, 6)]);
  });
});

describe("a word that is broken at a line's end", () => {
  const START = "All through the long and bitter winter the miller's boy mended the";
  const broken = (first, second, elsewhere) =>
    sentencesOf(linesAt(MARGIN, 90, [`${START} ${first}-`, `${second} alone. ${elsewhere}`]));

  it("is spelt as it is elsewhere", async () => {
    expect(await broken("wind", "lass", "A windlass is heavy.")).toContain(`${START} windlass alone.`);
    expect(await broken("eel", "traps", "Eel-traps are light.")).toContain(`${START} eel-traps alone.`);
  });

  it.each(["It rained.", "Eeltraps and eel-traps are one."])("is a hole beside: %s", async (elsewhere) => {
    expect(await broken("eel", "traps", elsewhere)).toEqual([elsewhere]);
  });
});

describe("within a line", () => {
  const around = (middle) => wordAt(0, "The dyke was") + middle + wordAt(17, "safe.");
  const HIDDEN_LAYER = {
    objects: ["<</Type/OCG/Name(draft)>>"],
    catalog: "/OCProperties<</OCGs[3 0 R]/D<</OFF[3 0 R]>>>>",
  };
  const STRUCK_BY_REVIEWER = {
    annotations: "<</Subtype/StrikeOut/Rect[150 729 168 741]/QuadPoints[150 741 168 741 150 729 168 729]>>",
  };

  it("plain, underlined and shaded words are read", async () => {
    const not = wordAt(13, "not");
    for (const middle of [not, not + boxAt(150, 111, 18, 0.5), `0.9 g ${boxAt(150, 101, 18, 12)} 0 g ${not}`])
      expect(await sentencesOf(pageWith(around(middle)))).toContain("The dyke was not safe.");
  });

  it.each([
    ["struck out", wordAt(13, "not") + boxAt(150, 107, 18, 0.5)],
    ["struck out by a reviewer", wordAt(13, "not"), STRUCK_BY_REVIEWER],
    ["blacked out", wordAt(13, "not") + boxAt(149, 101, 20, 12)],
    ["white", wordAt(13, "not", { before: "1 g" })],
    ["invisible", wordAt(13, "not", { before: "3 Tr" })],
    ["in a layer that is off", `/OC /layer BDC ${wordAt(13, "not")} EMC `, HIDDEN_LAYER],
    ["a picture", ""],
    ["a formula", wordAt(13, "abc", { font: "symbol" })],
    ["an exponent", wordAt(13, "ten") + wordAt(16, "2", { size: 6 }, 106)],
    ["without a name", wordAt(13, "n\x01t")],
    ["printed over another", wordAt(13, "not") + wordAt(13, "now")],
  ])("a word that is %s costs its sentence", async (_, middle, options) => {
    expect(await sentencesOf(pageWith(around(middle)), options)).toEqual(AROUND);
  });

  it("a footnote's number is not read", async () => {
    const line =
      wordAt(0, "The dyke held.") + wordAt(14, "3", { size: 6 }, 106) + wordAt(15.6, "It was new.");
    expect(await sentencesOf(pageWith(line))).toEqual([
      FIRST,
      "The dyke held.",
      "It was new.",
      ...AROUND.slice(1),
    ]);
  });

  it("an accent that is set apart joins its letter", async () => {
    const line = wordAt(0, "The caf") + wordAt(7, "´") + wordAt(7, "e is shut.");
    expect(await sentencesOf(pageWith(line))).toContain("The café is shut.");
  });

  it("what is drawn twice is read once", async () => {
    const line = wordAt(0, "The dyke held.") + wordAt(0.05, "The dyke held.");
    expect(await sentencesOf(pageWith(line))).toContain("The dyke held.");
  });

  it("a sentence with something unknown in it comes out whole or not at all", async () => {
    const words = "The miller sold his grey mare at the fair.".split(" ");
    const unknown = fc.constantFrom(
      (x) => textAt(x, 110, "\x02\x03"),
      (x) => textAt(x, 110, "ab", { font: "symbol" }),
      (x) => boxAt(x, 102, 12, 8),
      (x) => `q 12 0 0 8 ${x} 732 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n`,
    );
    const holds = fc.asyncProperty(
      fc.integer({ min: 1, max: words.length - 1 }),
      unknown,
      async (at, draw) => {
        const start = words.slice(0, at).join(" ");
        const middle =
          wordAt(0, start) +
          draw(MARGIN + (start.length + 1) * LETTER) +
          wordAt(start.length + 4, words.slice(at).join(" "));
        const found = await sentencesOf(pageWith(middle));
        expect(found.filter((text) => !AROUND.includes(text))).toEqual([]);
        expect(found).toContain(TALE[3]);
      },
    );
    await fc.assert(holds, { seed: 7, numRuns: 30 });
  });
});

describe("a PDF that cannot be trusted", () => {
  const BOOK = typeset(PARAGRAPHS.slice(0, 8));
  const inFont = (text) => [linesAt(MARGIN, 90, wrap(text.repeat(8), 70), { font: "odd" })];
  const mapping = (first, last, code) =>
    streamOf(
      `begincmap 1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <${first}> <${last}> <${code}> endbfrange endcmap`,
    );
  const mapped = (...range) => ({
    objects: [mapping(...range)],
    fonts: { odd: "/BaseFont/Courier/ToUnicode 3 0 R" },
  });
  const COURIER = { fonts: { odd: "/BaseFont/Courier/Encoding/WinAnsiEncoding" } };
  const LOCK = `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${"11".repeat(32)}>/U<${"22".repeat(32)}>>>/ID[<00><00>]`;

  it.each([
    ["a scan", pdfOf(["", ""]), /is a scan.*OCR/],
    [
      "a scan with recognised text",
      pdfOf([linesAt(MARGIN, 90, FILLING, { before: "3 Tr" })]),
      /is a scan.*guess/,
    ],
    ["a locked file", pdfOf(BOOK, { trailer: LOCK }), /locked with a password/],
    ["a file that is cut short", pdfOf(BOOK).subarray(0, 1200), /damaged or cut short/],
    ["a file with a wrong byte", pdfOf(BOOK).map((byte, at) => (at === 1000 ? byte ^ 4 : byte)), /damaged/],
    ["Devanagari", pdfOf(inFont("abc def ghi "), mapped("61", "7a", "0915")), /split, reversed/],
    ["Arabic", pdfOf(inFont("abc def ghi "), mapped("61", "7a", "0628")), /split, reversed/],
    ["a font of private letters", pdfOf(inFont("abc def ghi "), mapped("61", "7a", "E000")), /nonsense/],
    ["Cyrillic in a font for Latin-1", pdfOf(inFont("Êîøêà ñïèò äîìà. "), COURIER), /nonsense/],
    ["another alphabet on a Latin keyboard", pdfOf(inFont("fcYyh ?kj esa gSA "), COURIER), /nonsense/],
    [
      "a font that is known to be old",
      pdfOf(inFont("Mba a ke. "), { fonts: { odd: "/BaseFont/SILDoulosIPA" } }),
      /nonsense/,
    ],
    ["lines that run sideways", pdfOf([`0 1 -1 0 600 0 cm ${textAt(MARGIN, 500, FIRST)}`]), /sideways/],
  ])("is refused if it is %s", async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });

  it("gives all of its text or none, wherever bytes are zeroed", async () => {
    const bytes = pdfOf(typeset(PARAGRAPHS.slice(0, 6), { rows: 8 }));
    for (let at = 20; at < bytes.length - 100; at += 53) {
      const { sentences = TALE.slice(0, 30) } = await read(Buffer.from(bytes).fill(0, at, at + 64)).catch(
        ({ message }) => {
          expect(message).toContain("damaged");
          return {};
        },
      );
      expect(sentences, `at byte ${at}`).toEqual(TALE.slice(0, 30));
    }
  });

  it("is refused if it lacks its language's script", async () => {
    await expect(read(pdfOf(BOOK), "ta")).rejects.toThrow(/nonsense/);
  });

  it("is refused past the limit of pages, or if it unpacks without bounds", async () => {
    await expect(read(pdfOf(Array(MAX_PDF_PAGES + 1).fill("")))).rejects.toThrow(/limit of 5000/);
    await expect(read(pdfOf([" ".repeat(60e6)]))).rejects.toThrow(/unpacks to far more/);
  });
});

describe("what a PDF says of itself", () => {
  const BOOK = typeset(PARAGRAPHS.slice(0, 2));
  const link = (address) => `<</Subtype/Link/Rect[0 0 9 9]/A<</S/URI/URI(${address})>>>>`;

  it("is not handed on", async () => {
    const { article } = await read(pdfOf(BOOK, { info: "/Title(draft3.doc)/Author(login7)" }));
    expect(JSON.stringify(article)).not.toMatch(/draft3|login7/);
  });

  it.each([
    ["its title", BOOK, { info: "/Title(Heron - Wikipedia)" }],
    [
      "a link to its footnote",
      BOOK,
      { annotations: link("https://cy.wikipedia.org/wiki/Cr%C3%ABwr#cite_note-2") },
    ],
    [
      "its tagline in small print",
      [BOOK[0] + textAt(MARGIN, 700, "From Wikipedia, the free encyclopedia", { size: 7 })],
    ],
    [
      "its address in a footer",
      [BOOK[0] + textAt(MARGIN, 820, "https://en.wikipedia.org/wiki/Heron", { size: 7 })],
    ],
    [
      "its last line",
      [
        BOOK[0] +
          linesAt(MARGIN, 400, [
            'Retrieved from "https://en.wikipedia.org/w/index.php?',
            'title=Heron&oldid=1234"',
          ]),
      ],
    ],
  ])("shows a Wikipedia article by %s", async (_, pages, options) => {
    await expect(read(pdfOf(pages, options))).rejects.toThrow(/three sentences/);
  });

  it("runs no script", async () => {
    const catalog = "/OpenAction<</S/JavaScript/JS(globalThis.wasRun = true)>>";
    expect(await sentencesOf(BOOK, { catalog })).toEqual(TALE.slice(0, 10));
    expect(globalThis.wasRun).toBeUndefined();
  });
});
