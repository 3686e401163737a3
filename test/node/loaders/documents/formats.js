// Writers of each document format. They take the common suite's articles, and make one document of them all.
import { eafOf, flextextOf } from "../../../support/field-texts.js";
import { zipOf } from "../../../support/formats.js";
import { pdfOf, typeset } from "../../../support/pdf.js";

export const TITLE = "Tales of Towns & Sön";
export const AUTHOR = "A Miller";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const paragraphsOf = (articles) => articles.flatMap(({ paragraphs }) => paragraphs);
const wrap = (text, width) => text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n");
const each = (items, write) => items.map(write).join("\n");
const properties = `<dc:title>${escaped(TITLE)}</dc:title><dc:creator>${AUTHOR}</dc:creator>`;

const page = (articles) => `<!doctype html>
<html><head><title>${escaped(TITLE)}</title><meta name="author" content="${AUTHOR}"></head><body>
${each(articles, ({ title, paragraphs }) => `<h2>${escaped(title)}</h2>\n${each(paragraphs, (text) => `<p>${escaped(text)}</p>`)}`)}
</body></html>\n`;

/** The chapters are packed last first, so that only the spine gives their order. */
export function epubMembers(articles, metadata = properties) {
  const chapters = articles.map((article, index) => [`book/part ${index}.xhtml`, page([article])]);
  return {
    mimetype: "application/epub+zip",
    "META-INF/container.xml": '<container><rootfile full-path="book/book.opf"/></container>',
    "book/book.opf": `<package><metadata>${metadata}</metadata>
      <manifest>${each(articles, (_, index) => `<item id="c${index}" href="part%20${index}.xhtml" media-type="application/xhtml+xml"/>`)}</manifest>
      <spine>${each(articles, (_, index) => `<itemref idref="c${index}"/>`)}</spine></package>`,
    ...Object.fromEntries(chapters.reverse()),
  };
}

export const docxMembers = (articles) => ({
  "docProps/core.xml": `<cp:coreProperties>${properties}</cp:coreProperties>`,
  "word/document.xml": `<w:document><w:body>${each(paragraphsOf(articles), (text) => `<w:p><w:r><w:t>${escaped(text)}</w:t></w:r></w:p>`)}</w:body></w:document>`,
});

const odtMembers = (articles) => ({
  mimetype: "application/vnd.oasis.opendocument.text",
  "meta.xml": `<office:meta>${properties}</office:meta>`,
  "content.xml": `<office:document-content><office:text>${each(paragraphsOf(articles), (text) => `<text:p>${escaped(text)}</text:p>`)}</office:text></office:document-content>`,
});

function cues(articles, comma) {
  const time = (second) => new Date(second * 1000).toISOString().slice(11, 23).replace(".", comma);
  const lines = paragraphsOf(articles).flatMap((text) => wrap(text, 30).trim().split("\n"));
  return each(lines, (line, index) => `${index + 1}\n${time(index)} --> ${time(index + 1)}\n${line}\n`);
}

const gutenberg = (articles) => `Title: ${TITLE}\n\nAuthor: ${AUTHOR}\n
*** START OF THE PROJECT GUTENBERG EBOOK TALES ***\n
${each(paragraphsOf(articles), (text) => wrap(text, 60))}
*** END OF THE PROJECT GUTENBERG EBOOK TALES ***\n`;

const markdown = (articles) => `---\ntitle: "${TITLE}"\nauthor: ${AUTHOR}\n---\n
## Towns\n\n${each(paragraphsOf(articles), (text) => wrap(text, 60))}`;

const verses = (articles, verse) => each(paragraphsOf(articles), (text, index) => verse(index + 1, text));

const usfm = (articles) =>
  `\\id RUT\n\\h ${TITLE}\n\\c 1\n${verses(articles, (number, text) => `\\p\n\\v ${number} ${text}`)}\n`;

const usx = (
  articles,
) => `<usx version="3.0"><book code="RUT" style="id"/><para style="h">${escaped(TITLE)}</para>
${verses(articles, (number, text) => `<para style="p"><verse number="${number}" style="v"/>${escaped(text)}</para>`)}</usx>\n`;

const elan = (articles) => eafOf([{ name: "speech", texts: paragraphsOf(articles).map(escaped) }]);

const flex = (articles) =>
  flextextOf(
    paragraphsOf(articles).map((text) => `<item type="txt" lang="en">${escaped(text)}</item>`),
    escaped(TITLE),
  );

const format = (file, write, loader) => ({
  file,
  write: async (articles) => Buffer.from(await write(articles)),
  ...(loader && { loader }),
});

export const DOCUMENT_FORMATS = {
  epub: format("book.epub", (articles) => zipOf(epubMembers(articles))),
  docx: format("book.docx", (articles) => zipOf(docxMembers(articles))),
  odt: format("book.odt", (articles) => zipOf(odtMembers(articles))),
  subtitles: format("film.srt", (articles) => cues(articles, ",")),
  webvtt: format("film.vtt", (articles) => `WEBVTT\n\n${cues(articles, ".")}`, "subtitles"),
  "web-page": format("page.html", page),
  markdown: format("book.md", markdown),
  wrapped: format("book.txt", gutenberg),
  pdf: format("book.pdf", (articles) => pdfOf(typeset(paragraphsOf(articles), { rows: 12 }))),
  usfm: format("book.usfm", usfm),
  usx: format("book.usx", usx),
  elan: format("tale.eaf", elan),
  flex: format("tale.flextext", flex),
};
