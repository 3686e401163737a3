import fc from "fast-check";
import { expect, it } from "vitest";
import { docx } from "../../../src/formats/documents/docx/loader.js";
import { epub } from "../../../src/formats/documents/epub/loader.js";
import { odt } from "../../../src/formats/documents/odt/loader.js";
import { webPage } from "../../../src/formats/documents/web-page/loader.js";
import { ods, xlsx } from "../../../src/formats/tables/sheets.js";
import { zipOf } from "../../support/formats.js";
import { docxOf, epubOf, openDocumentOf, relationships } from "./office-files.js";
import { readWith } from "./support.js";

const [BEFORE, AFTER] = ["It rained all day.", "The sky cleared at last."];
const SENTENCE = "Nobody thought that Agnes would take the London train.";

const run = (text) => `<w:r><w:t>${text}</w:t></w:r>`;
const inWord = (content) => `<w:p>${content}</w:p>`;
const wordTexts = (start, middle, end) =>
  [run(BEFORE), run(start) + middle + run(end), run(AFTER)].map(inWord);
const each = (open, close) => (start, middle, end) =>
  [BEFORE, start + middle + end, AFTER].map((text) => open + text + close).join("");
const page = (...parts) => `<html><body>${each("<p>", "</p>")(...parts)}</body></html>`;
const openCells = each(
  "<table:table-row><table:table-cell><text:p>",
  "</text:p></table:table-cell></table:table-row>",
);
const element = (prefix) => (name, word) => `<${prefix}${name}>${word}</${prefix}${name}>`;
const withAttribute = (prefix) => (name, word) => `<${prefix}${name} value="${word}"/>`;
const foreign = (name, word) => `<x:${name} xmlns:x="urn:novel">${word}</x:${name}>`;
const OPEN = [element("text:"), withAttribute("text:"), withAttribute("draw:"), foreign];
const WORD = [
  (name, word) => element("w:")(name, run(word)),
  (name, word) => `<w:r>${withAttribute("w:")(name, word)}</w:r>`,
  (name, word) => `<w:fldSimple w:instr="${name} ${word}"/>`,
  foreign,
];
const HTML = [
  element(""),
  element("my-"),
  withAttribute(""),
  foreign,
  (name) => `<span class="${name}"></span>`,
];

/** For each reader: its loader, a file with something put between two halves of a sentence, and what may be put in. */
const READERS = {
  docx: [docx, (...parts) => docxOf(wordTexts(...parts).join("")), WORD],
  "a table in a docx": [
    docx,
    (...parts) =>
      docxOf(
        `<w:tbl>${wordTexts(...parts)
          .map((cell) => `<w:tr><w:tc>${cell}</w:tc></w:tr>`)
          .join("")}</w:tbl>`,
      ),
    WORD,
  ],
  odt: [odt, (...parts) => openDocumentOf("text", each("<text:p>", "</text:p>")(...parts)), OPEN],
  ods: [
    ods,
    (...parts) => openDocumentOf("spreadsheet", `<table:table>${openCells(...parts)}</table:table>`),
    OPEN,
  ],
  "web-page": [webPage, page, HTML],
  epub: [epub, (...parts) => epubOf({ "1.xhtml": page(...parts) }), HTML],
  xlsx: [
    xlsx,
    (start, middle, end) =>
      zipOf({
        "xl/workbook.xml": '<workbook><sheet r:id="one"/></workbook>',
        "xl/_rels/workbook.xml.rels": relationships({ one: "1.xml" }),
        "xl/1.xml": `<sheetData>${each("<row><c><is><r><t>", "</t></r></is></c></row>")(start, `</t>${middle}<t>`, end)}</sheetData>`,
      }),
    [element(""), withAttribute(""), foreign],
  ],
};

it.each(Object.keys(READERS))(
  "%s: something unknown costs its own sentence, and no other",
  async (format) => {
    const [loader, fileOf, unknowns] = READERS[format];
    const property = fc.asyncProperty(
      fc.nat(SENTENCE.length - 1),
      fc.constantFrom(...unknowns),
      fc.stringMatching(/^zq[a-z]{1,8}$/),
      fc.constantFrom("never", "Not", ""),
      async (at, unknown, name, word) => {
        const file = fileOf(SENTENCE.slice(0, at), unknown(name, word), SENTENCE.slice(at));
        expect((await readWith(loader, file)).sentences).toEqual([BEFORE, AFTER]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 40 });
  },
);
