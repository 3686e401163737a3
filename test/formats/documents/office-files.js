// Small office files and e-books, and what their loaders make of them.
import { HOLE, holesIn } from "../../../src/core/holes.js";
import { createSegmenter } from "../../../src/core/segment/index.js";
import { openWholeFile } from "../../../src/formats/whole-file.js";
import { zipOf } from "../../support/formats.js";

const OOXML = "http://schemas.openxmlformats.org";
const W = `xmlns:w="${OOXML}/wordprocessingml/2006/main" xmlns:m="${OOXML}/officeDocument/2006/math"`;

export const relationships = (targets) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, target]) =>
        `<Relationship Id="${type}" Type="${OOXML}/relationships/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

export const docxOf = (body, styles = "", more = {}) =>
  zipOf({
    "_rels/.rels": relationships({ officeDocument: "word/document.xml" }),
    "word/document.xml": `<w:document ${W}><w:body>${body}</w:body></w:document>`,
    "word/styles.xml": `<w:styles ${W}>${styles}</w:styles>`,
    ...more,
  });

const ODF = ["office", "text", "table", "style"]
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(" ");

export const openDocumentOf = (type, body, styles = "", more = {}) =>
  zipOf({
    mimetype: `application/vnd.oasis.opendocument.${type}`,
    "content.xml":
      `<office:document-content ${ODF}><office:automatic-styles>${styles}</office:automatic-styles>` +
      `<office:body><office:${type}>${body}</office:${type}></office:body></office:document-content>`,
    ...more,
  });

/** `chapters` are by their paths in the folder `book`. */
export const epubOf = (chapters, more = {}) =>
  zipOf({
    "META-INF/container.xml": '<container><rootfile full-path="book/book.opf"/></container>',
    "book/book.opf": `<package>${Object.keys(chapters)
      .map((path, id) => `<item id="${id}" href="${encodeURI(path)}"/><itemref idref="${id}"/>`)
      .join("")}</package>`,
    ...Object.fromEntries(Object.entries(chapters).map(([path, html]) => [`book/${path}`, html])),
    ...more,
  });

/** The whole sentences, the causes of the holes in the others, and what is left out as `reason: text`. */
export async function readWith(loader, content, settings = {}) {
  const split = await createSegmenter("en");
  const file = await openWholeFile(Buffer.from(content), {
    name: "file",
    language: "en",
    uncapped: true,
    ...settings,
  });
  const found = { sentences: [], holes: [], leftOut: [], articles: [] };
  for await (const article of await loader.read(file)) {
    const {
      blocks,
      holes,
      leftOut = [],
    } = article.document ?? { blocks: [{ kind: "paragraph", text: article.text }], holes: [] };
    for (const sentence of blocks.flatMap(({ kind, apparatus, text }) =>
      kind === "paragraph" && !apparatus ? split(text) : [],
    )) {
      if (sentence.includes(HOLE)) found.holes.push(...holesIn(sentence, holes));
      else found.sentences.push(sentence);
    }
    found.leftOut.push(...leftOut.map(({ reason, text }) => `${reason}: ${text}`));
    found.articles.push(article);
  }
  return found;
}
