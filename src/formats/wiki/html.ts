import { encodeUtf8, indexOfBytes } from "../../core/base/bytes.js";
import type { Article } from "../../core/types.js";
import { percentDecoded } from "../lists/titles.js";
import { wikiName } from "../../core/languages/wikis.js";
import { asNumber } from "./json.js";
import { markupOfModel, namespaceOfTitle } from "./namespaces.js";
import { unescapeText } from "./mediawiki-xml.js";
import { recordText } from "../bytes/encoding.js";
import type { StreamLoader } from "../loader.js";

/** The classic parser ends its output with a comment on where it was cached. */
export function parserCacheFacts(html: string): { wiki?: string; id?: string; revision?: string } {
  const start = html.lastIndexOf("Saved in parser cache with key");
  const comment = start < 0 ? "" : html.slice(start, start + 400);
  const [, wiki, id] = /key\s+(\w+):[\w-]*pcache:(?:idhash:)?(\d+)/.exec(comment) ?? [];
  return { wiki, id, revision: /revision\s+id\s+(\d+)/.exec(comment)?.[1] };
}

/** An attribute of the first tag that has `mark` as the value of another. */
function attributeBeside(head: string, mark: string, name: string): string | undefined {
  const at = head.search(new RegExp(`=["']?${mark}["'\\s>]`));
  if (at < 0) return undefined;
  const tag = head.slice(head.lastIndexOf("<", at), head.indexOf(">", at));
  const [, double, single] = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag) ?? [];
  return unescapeText(double ?? single ?? "") || undefined;
}

/** One of the settings that a skin hands to its scripts. */
function setting(head: string, name: string): string | undefined {
  const value = new RegExp(String.raw`\b${name}"?\s*[:=]\s*("(?:[^"\\]|\\.)*"|[\w!-]+)`).exec(head)?.[1];
  try {
    return value?.startsWith('"') ? (JSON.parse(value) as string) : value;
  } catch {
    return undefined;
  }
}

function textIn(html: string, opening: RegExp, closing: string): string | undefined {
  const found = opening.exec(html);
  if (!found) return undefined;
  const inner = html.slice(found.index + found[0].length, found.index + 2000).split(closing, 1)[0]!;
  return unescapeText(inner.replace(/<[^<>]*>/g, "").replace(/\s+/g, " ")).trim() || undefined;
}

const SITE_SUFFIX = /\s[-–—]\s[^-–—]*$/;

function titleOfFile(path: string): string {
  const name = percentDecoded(path.split(/[\\/]/).at(-1)!);
  return name.replace(/(\.(x?html?|txt|tar|tgz|gz|bz2))+$/i, "").replace(/ [-–—] Wikip\S+$/, "");
}

/** Which article a page is, from wherever it says so. Nothing for an edit form, a style sheet or the like. */
function pageFacts(html: string, fileName?: string): Omit<Article, "text"> | undefined {
  const head = html.slice(0, Math.max(0, html.search(/<body[\s>]/i)));
  if ((setting(head, "wgAction") ?? "view") !== "view") return undefined;
  if (!markupOfModel(setting(head, "wgPageContentModel"))) return undefined;
  const cached = parserCacheFacts(html);
  const link = attributeBeside(head, "dc:isVersionOf", "href") ?? attributeBeside(head, "canonical", "href");
  const url = link?.replace(/^\/\//, "https://");
  const parsoidId = attributeBeside(head, "mw:pageId", "content");
  const windowTitle = textIn(head, /<title[^<>]*>/i, "</");
  const linked = /\/wiki\/([^?#]+)/.exec(url ?? "")?.[1];
  const title = (
    setting(head, "wgPageName") ??
    (linked && percentDecoded(linked)) ??
    textIn(html, /<h1\s[^<>]*firstHeading[^<>]*>/, "</h1>") ??
    (parsoidId ? windowTitle : windowTitle?.replace(SITE_SUFFIX, "")) ??
    (fileName && titleOfFile(fileName))
  )?.replaceAll("_", " ");
  const namespace =
    attributeBeside(head, "mw:pageNamespace", "content") ??
    setting(head, "wgNamespaceNumber") ??
    /^<body[^<>]*[\s"]ns-(-?\d+)/.exec(html.slice(head.length, head.length + 2000))?.[1];
  const about = /\sabout=["']([^"']*)\/revision\/(\d+)/.exec(head);
  const base = /<base\s+href=["']([^"']+)/.exec(head)?.[1];
  return {
    id: parsoidId ?? setting(head, "wgArticleId") ?? cached.id,
    title,
    url,
    revision: about?.[2] ?? setting(head, "wgRevisionId") ?? cached.revision,
    namespace: asNumber(namespace) ?? namespaceOfTitle(title),
    site: { wiki: setting(head, "wgDBname") ?? cached.wiki ?? wikiName(url ?? base ?? about?.[1]) },
    markup: "html",
  };
}

const WHOLE_PAGE = /<(!doctype\s+html|html|body)[\s>]/i;
const FIRST_TAG =
  /^\s*<(!--|\?xml|!doctype|(html|head|body|div|section|p|table|figure|style|link|meta|span|h\d)[\s>])/i;

/** What starts each of several pages in one input. */
const PAGE_STARTS = {
  pages: ["<html", "<HTML"].map(encodeUtf8),
  fragments: ["", "mw-content-ltr ", "mw-content-rtl "].map((name) =>
    encodeUtf8(`<div class="${name}mw-parser-output"`),
  ),
};

interface Context {
  kind: keyof typeof PAGE_STARTS;
  inputName: string;
}

/** Within a line, the same bytes may be an example in an attribute, or a wrapper inside the page. */
function startsPage(bytes: Uint8Array, at: number, kind: Context["kind"]): boolean {
  const before = bytes[at - 1]!;
  return before === 10 || before === 0xbf || (kind === "pages" && (before <= 32 || before === 62));
}

function firstStart(bytes: Uint8Array, from: number, kind: Context["kind"]): number {
  let first = Infinity;
  for (const mark of PAGE_STARTS[kind]) {
    let at = indexOfBytes(bytes, mark, from + 1);
    while (at >= 0 && !startsPage(bytes, at, kind)) at = indexOfBytes(bytes, mark, at + 1);
    if (at >= 0) first = Math.min(first, at);
  }
  return first;
}

/** In ever wider windows, so that a mark which never occurs is not sought to the end for each page. */
function nextPage(bytes: Uint8Array, from: number, { kind }: Context): number {
  for (let width = 4096; ; width *= 4) {
    const start = firstStart(bytes.subarray(0, from + width), from, kind);
    if (start < Infinity) return start;
    if (from + width >= bytes.length) return -1;
  }
}

/** Rendered pages, whole or as the fragments that the API gives. */
export const html: StreamLoader<Context> = {
  name: "html",
  detect: (head) =>
    (FIRST_TAG.test(head) && (WHOLE_PAGE.test(head) || /<\/p>|mw-parser-output/i.test(head))) ||
    /^(<!doctype html|<\/html>\s*$)/im.test(head),
  prepare: (head, inputName) => ({
    kind: WHOLE_PAGE.test(head) ? "pages" : "fragments",
    inputName,
  }),
  nextRecord: nextPage,
  lacksEndMarks: true,
  *parse(record, { inputName }, endsInput) {
    const page = recordText(record);
    const isWhole = /<(head|body)[\s>]/i.test(page);
    if (isWhole && !/<\/(body|html)\s*>/i.test(page)) throw new Error("the page is cut short");
    // What stands before the first page: a doctype, a comment.
    if (!isWhole && !/<(p|div|section)[\s>]/i.test(page)) return;
    // Under one file's name, pages that have ids of their own would count as one article.
    const sharesFile = !endsInput && parserCacheFacts(page).id !== undefined;
    const facts = pageFacts(page, sharesFile || inputName === "stdin" ? undefined : inputName);
    if (facts) yield { ...facts, text: page };
  },
};
