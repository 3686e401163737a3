// Documents that are one text file. One that is cut short gives what it has, and then says so.
import { decodeHTML } from "entities";
import type { Article } from "../../core/types.js";
import type { WholeFile } from "../loader.js";
import { documentOf, textsOfElement } from "./document.js";
import { GUTENBERG_START } from "./looks.js";
import { singleSpaced } from "./margin.js";

/** A line such as `Title: …`, with the indented lines that go on with it. */
function field(header: string, name: string): string | undefined {
  const value = new RegExp(String.raw`^${name}:(.*(?:\n +\S.*)*)`, "im").exec(header)?.[1];
  return value?.trim().replace(/^(["'])(.*)\1$/, "$2");
}

export function* readWrapped(file: WholeFile): Generator<Article> {
  const text = singleSpaced(file.text());
  const start = text.search(GUTENBERG_START);
  const header = text.slice(0, Math.max(0, start));
  yield documentOf(file, {
    title: field(header, "Title"),
    author: field(header, "Authors?"),
    markup: "wrapped",
    text,
  });
  if (start >= 0 && !/^\W{0,5}END OF .{0,20}PROJECT GUTENBERG/im.test(text))
    throw new Error("the book is cut short before Project Gutenberg's closing line");
}

export function readMarkdown(file: WholeFile): Article {
  const whole = file.text();
  const frontMatter = /^(---|\+\+\+)\n(?=[\w-]+ ?[:=])[^]*?\n(?:\1|\.\.\.)(?:\n|$)/.exec(whole)?.[0] ?? "";
  const fields = frontMatter.replace(/^(\w+) ?=/gm, "$1:");
  const text = whole.slice(frontMatter.length);
  const title = field(fields, "title") ?? /^\s*# (.+)/.exec(text)?.[1];
  const author = field(fields, "authors?")
    ?.replace(/^- |^\[|["\]]/g, "")
    .replace(/\n *- /g, ", ");
  // The front matter may name the source.
  documentOf(file, { text: fields });
  return documentOf(file, { title, author, markup: "markdown", text });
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
  yield documentOf(file, { title, author, markup: "web-page", text });
  // HTML lets a page leave out these tags, but one that opens them closes them.
  if (/<body[\s>]/i.test(text) && !/<\/(?:body|html)\s*>/i.test(text))
    throw new Error("the page is cut short");
}

/** A cue's number with no whole timing after it, or a timing that is not whole. */
const DAMAGED_CUE =
  /\n\n\d+ *(?:\n(?!.*-->)|(?![^]))|^(?! *[\d:.,]{4,} *--> *\d+:\d+[\d:]*[.,]\d)[\d:., ]+--/m;

export function* readSubtitles(file: WholeFile): Generator<Article> {
  const text = file.text();
  yield documentOf(file, { markup: "subtitles", text });
  const damage = text.search(DAMAGED_CUE);
  if (damage < 0) return;
  const line = text.slice(0, damage + 3).split("\n").length;
  throw new Error(`the subtitle at line ${line} is damaged or cut short`);
}
