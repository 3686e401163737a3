// Small office files and e-books, and what their loaders make of them.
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
