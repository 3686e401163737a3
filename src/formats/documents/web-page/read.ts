import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf, isWordProcessor } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { createPageParser, ownText, type WebPage } from "./page.js";
import { PageReader } from "./prose.js";
import { Styler } from "./style-sheets.js";

function readPage(page: WebPage, prose: ProseBuilder, isChapter: boolean): void {
  const styler = new Styler();
  const styles = page.metadata.filter(({ name }) => name === "style");
  const sheets = styles.map((element) => styler.sheetOf(ownText(element), element.attributes.media));
  new PageReader(page, prose, { stylesOf: (element) => styler.stylesOf(element, sheets), isChapter }).read();
}

/** The HTML that another format was turned into. */
export function parseWebPages(pages: string[], prose: ProseBuilder): void {
  const parsePage = createPageParser();
  for (const html of pages) readPage(parsePage(html), prose, true);
}

function metaContent({ metadata }: WebPage, name: RegExp): string | undefined {
  return metadata.find(({ attributes }) => name.test(attributes.name ?? ""))?.attributes.content;
}

export function* readWebPage(file: WholeFile): Generator<Article> {
  const text = file.text();
  const page = createPageParser()(text);
  const prose = new ProseBuilder(file.language);
  readPage(page, prose, false);
  const title =
    metaContent(page, /^dc\.title$/i) ?? page.metadata.filter(({ name }) => name === "title").map(ownText)[0];
  yield articleOf(file, prose, {
    title,
    author: metaContent(page, /^(?:author|dc\.creator)$/i),
    source: text,
    isPrivate: isWordProcessor(metaContent(page, /^(?:generator|DCTERMS\.source)$/i) ?? ""),
  });
  // HTML lets a page leave out these tags, but one that opens them closes them.
  if (/<body[\s>]/i.test(text) && !/<\/(?:body|html)\s*>/i.test(text))
    throw new Error("the page is cut short");
}
