import { decodeHTML } from "entities";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf, textsOfElement } from "../article.js";
import { lineBreakBetween } from "../../../core/markup/sentence-edges.js";
import { ProseBuilder } from "../prose/builder.js";
import type { Passage } from "../prose/passages.js";
import { isNoteNumber, writeRaised } from "../prose/raised.js";
import { type Visit, walkElements } from "../walk.js";
import { markedClassesIn, pageRoleOf } from "./roles.js";

const HAS_MAIN = /<main[\s>]|\srole=["']?main["'\s>]/i;

const TABLE_PART = /^t(?:able|[dhr])$/;
/** In characters. A cell of data holds no more. */
const LONGEST_CELL = 500;

function unwrapped(text: string): string {
  return text.replace(/\n\s*/g, (lineBreak: string, at: number) =>
    lineBreakBetween(text[at - 1] ?? "", text[at + lineBreak.length] ?? ""),
  );
}

/** Old pages stand in one cell of a table, with their menu in another. */
function isLaidOutInTable(html: string): boolean {
  if (!/<td[\s>]/i.test(html)) return false;
  const stretches = html
    .split(/(?=<\/?t(?:able|[dhr])[\s>])/i)
    .map((part) => ({ isCell: /^<td/i.test(part), length: part.replace(/<[^<>]*>|\s+/g, "").length }));
  const least = Math.max(LONGEST_CELL, stretches.reduce((sum, { length }) => sum + length, 0) / 2);
  return stretches.some(({ isCell, length }) => isCell && length > least);
}

function readPage(html: string, markedClasses: Set<string>, prose: ProseBuilder): void {
  const readsTables = isLaidOutInTable(html);
  let block: Pick<Passage, "kind" | "level"> = { kind: "paragraph", level: 0 };
  /** Where a page names its main part, the rest is not read. */
  let isInMain = !HAS_MAIN.test(html);
  let hasUnlinkedText = false;
  let isNote = false;
  /** Where the open link leads. */
  let target: string | undefined;
  let followsBreak = false;

  function endBlock(): void {
    const isProse = isInMain && !isNote && (hasUnlinkedText || block.kind === "heading");
    if (isProse) prose.end(block.kind, block.level);
    else if (prose.isEmpty) prose.takeFrom(0);
    else prose.leaveOut("link or note");
    hasUnlinkedText = isNote = false;
  }

  function enterBlock(inner: typeof block, isMain = false): Visit {
    const outer = { block, isInMain };
    endBlock();
    block = inner;
    isInMain ||= isMain;
    return () => {
      endBlock();
      ({ block, isInMain } = outer);
    };
  }

  /** A linked number leads to a footnote or, at the start of a block, back from one. */
  function enterLink(href: string | undefined): Visit {
    const { place } = prose;
    target = href;
    return () => {
      target = undefined;
      const text = prose.takeFrom(place);
      if (!href?.includes("#") || !isNoteNumber(text)) return prose.write(text);
      isNote ||= prose.tail === "";
      // After a space it is a word, as in "see chapter 3".
      if (/^\d/.test(text) && prose.endsInSpace) prose.write(text);
      else prose.gap();
    };
  }

  function endRaised(text: string): void {
    if (target?.includes("#") && isNoteNumber(text)) prose.write(`[${text.replace(/[[\]()]/g, "")}]`);
    else writeRaised(prose, text);
  }

  function element(tag: string, attributes: Record<string, string | undefined>): Visit {
    const role = pageRoleOf(readsTables && TABLE_PART.test(tag) ? "div" : tag, attributes, markedClasses);
    const { place } = prose;
    switch (role) {
      case "inline":
        return undefined;
      case "block":
        // An article's own header holds its title, and a page's the name of the site.
        if (tag === "header") return enterBlock({ kind: "heading", level: 1 });
        return enterBlock(block, tag === "main" || attributes.role === "main");
      case "heading":
        return enterBlock({ kind: "heading", level: Number(tag[1]) });
      case "item":
        return enterBlock({ kind: "item", level: block.level + 1 });
      case "link":
        return enterLink(attributes.href);
      case "raised":
        return () => endRaised(prose.takeFrom(place));
      case "break":
        if (followsBreak) endBlock();
        else prose.lineBreak();
        followsBreak = true;
        break;
      case "unseen":
        prose.gap();
        break;
      case "hole":
        prose.hole(tag === "img" ? "inline image" : `<${tag}>`);
        break;
      case "box":
        endBlock();
        prose.leaveOut(`<${tag}>`);
    }
    return "skip";
  }

  function text(written: string): void {
    if (target === undefined && /\p{L}/u.test(written)) hasUnlinkedText = true;
    if (written.trim()) followsBreak = false;
    prose.write(unwrapped(written));
  }

  // E-books are XML, in which <title/> and <a id="x"/> are whole elements.
  walkElements(html, { recognizeSelfClosing: true, recognizeCDATA: true }, { element, text });
  endBlock();
}

/** One page, or the chapters of an e-book. */
export function parseWebPages(pages: string[], prose: ProseBuilder): void {
  const styleSheets = pages
    .flatMap((page) => [...page.matchAll(/<style[^<>]*>([^<]+)/gi)])
    .map(([, css]) => css!);
  const markedClasses = new Set(styleSheets.flatMap(markedClassesIn));
  for (const page of pages) {
    readPage(page, markedClasses, prose);
    prose.endNotes();
  }
}

function metaContent(page: string, name: string): string | undefined {
  const tag = new RegExp(String.raw`<meta\s[^<>]{0,500}name=["']?(?:${name})["'\s][^<>]{0,500}`, "i").exec(
    page,
  );
  return decodeHTML(/content=(["'])(.*?)\1/i.exec(tag?.[0] ?? "")?.[2] ?? "") || undefined;
}

export function* readWebPage(file: WholeFile): Generator<Article> {
  const text = file.text();
  const title = metaContent(text, "dc.title") ?? textsOfElement(text, "title")[0];
  const author = metaContent(text, "author|dc.creator");
  const prose = new ProseBuilder(file.language);
  parseWebPages([text], prose);
  yield articleOf(file, prose, { title, author, source: text });
  // HTML lets a page leave out these tags, but one that opens them closes them.
  if (/<body[\s>]/i.test(text) && !/<\/(?:body|html)\s*>/i.test(text))
    throw new Error("the page is cut short");
}
