// From glyphs to paragraphs: drawing.ts → words.ts → columns.ts → lines.ts → paragraphs.ts → flow.ts.
import type { PDFDocumentProxy } from "unpdf/pdfjs";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { createLineEnds } from "../prose/line-ends.js";
import { flowOf, type FlowingParagraph } from "./flow.js";
import { openPdf } from "./open.js";
import { linesOn, type Page, readPage } from "./page.js";
import { removeRunningHeads } from "./running-heads.js";
import { TextTrust } from "./trust.js";
import { Typesetting } from "./typesetting.js";
import type { MarkHole } from "./words.js";

/** pdf.js keeps the fonts and objects of all pages that it has read. */
const PAGES_BETWEEN_CLEANUPS = 200;
/** In points. */
const PRINTERS_MARGIN = 36;
const BULLET = /^[•·◦▪■□●○‣►➢✓*∗o§] |^\(?(?:[a-z]|[ivx]{2,4})[.)] /;

async function readPages(file: WholeFile, pdf: PDFDocumentProxy, trust: TextTrust, mark: MarkHole) {
  const layers = await pdf.getOptionalContentConfig();
  const isLayerShown = (layer: unknown) => Boolean(layers.isVisible(layer));
  const pages: Page[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number).catch((cause: unknown) => {
      throw new Error(`page ${number} of this PDF is damaged. Get the file again`, { cause });
    });
    pages.push(await readPage(page, isLayerShown, trust, mark));
    page.cleanup();
    await file.breathe();
    if (number % PAGES_BETWEEN_CLEANUPS === 0) await pdf.cleanup();
  }
  return pages;
}

function write(paragraph: FlowingParagraph, text: string, prose: ProseBuilder): void {
  const { kind, lines, startsCut, endsCut } = paragraph;
  if (kind === "heading") return prose.add("heading", text);
  if (kind !== "prose") return prose.leaveOut(kind, text);
  const cut = (isCut?: boolean) => (isCut ? prose.mark("paragraph break") : "");
  const isItem = lines[0]!.afterLabel !== undefined && BULLET.test(text);
  prose.add(
    isItem ? "item" : "paragraph",
    cut(startsCut) + (isItem ? text.replace(BULLET, "") : text) + cut(endsCut),
  );
}

function writePages(pages: Page[], prose: ProseBuilder): void {
  const runningHeads = removeRunningHeads(pages);
  for (const page of pages) page.columns = page.columns.filter(({ lines }) => lines.length > 0);
  const paragraphs = flowOf(pages, new Typesetting(pages));
  const endOf = createLineEnds(paragraphs.flatMap(({ lines }) => lines.map(({ text }) => text)));
  const mark = (cause: string) => prose.mark(cause);
  // Footnotes are no part of the flow, so they come after all of it.
  const isNote = ({ kind }: FlowingParagraph) => kind === "footnote";
  for (const paragraph of [...paragraphs.filter((each) => !isNote(each)), ...paragraphs.filter(isNote)]) {
    const { lines } = paragraph;
    const ended = lines.map(({ text }, at) =>
      lines[at + 1] ? endOf(text, lines[at + 1]!.text, mark) : text,
    );
    write(paragraph, ended.join(""), prose);
  }
  for (const text of runningHeads) prose.leaveOut("page header or footer", text);
}

/** What may show a Wikipedia article, as a web page would have it. */
function sourceOf(pages: Page[]): string {
  const links = pages.flatMap((page) => page.links.map((link) => `<a href="${link}">`));
  // An address may be broken anywhere.
  const unbroken = pages.map((page) => linesOn(page).reduce((text, line) => text + line.text, ""));
  // A browser prints the address of what it prints at the very top or bottom.
  const lines = pages[0] ? linesOn(pages[0]).sort((a, b) => a.baseline - b.baseline) : [];
  const outer = lines.filter(
    ({ baseline }) => baseline < PRINTERS_MARGIN || baseline > pages[0]!.height - PRINTERS_MARGIN,
  );
  const addresses = outer.flatMap(({ text }) => text.match(/https?:\/\/\S+/g) ?? []);
  return [...addresses.map((address) => `<base href="${address}">`), ...links, ...unbroken].join("\n");
}

export async function* readPdf(file: WholeFile): AsyncGenerator<Article> {
  const prose = new ProseBuilder(file.language);
  const trust = new TextTrust();
  const pdf = await openPdf(file.bytes);
  try {
    const pages = await readPages(file, pdf, trust, (cause) => prose.mark(cause));
    const refusal = trust.refusal(pages.length, file.language);
    if (refusal) throw new Error(refusal);
    const falseFonts = trust.falseFonts();
    const source = sourceOf(pages);
    for (const line of pages.flatMap(linesOn))
      if (line.fonts.some((font) => falseFonts.has(font))) line.text = prose.mark("old font");
    writePages(pages, prose);
    const { Title: title, Author: author } = (await pdf.getMetadata()).info as Record<
      string,
      string | undefined
    >;
    // As in an office file, the title and the author are often a file's name and a login.
    yield { ...articleOf(file, prose, { title, author, source }), title: undefined, author: undefined };
  } finally {
    await pdf.destroy();
  }
}
