import { requireText, ZERO_BYTES } from "../bytes/encoding.js";
import type { Article, Markup } from "../../core/types.js";
import type { StreamLoader } from "../loader.js";
import {
  type DumpHeader,
  element,
  markupOfModel,
  namespaceOfTitle,
  readDumpHeader,
  TEMPLATE_NAMESPACE,
} from "./mediawiki-site.js";
import { DamageAfter } from "./record.js";
import { unescapeBytes } from "./xml-text.js";

// Content has its angle brackets escaped, so a tag can be found by searching for its bytes.
const tag = (text: string) => Buffer.from(text);
const PAGE = tag("<page>");
const PAGE_END = tag("</page>");
const REVISION = tag("<revision>");
const REVISION_END = tag("</revision>");
const TEXT = tag("<text");
const TEXT_END = tag("</text>");

interface Revision {
  start: number;
  end: number;
  /** The elements before the text. */
  header: string;
  textStart: number;
}

/** The newest whole revision, and where the last whole one ends. Histories come in either order. */
function findRevision(page: Buffer): { newest?: Revision; end: number } {
  let newest: Revision | undefined;
  let end = 0;
  for (let start = page.indexOf(REVISION); start >= 0; start = page.indexOf(REVISION, end)) {
    const close = page.indexOf(REVISION_END, start);
    if (close < 0) break;
    end = close + REVISION_END.length;
    const text = page.subarray(start, close).indexOf(TEXT);
    const textStart = text < 0 ? close : start + text;
    const header = page.toString("latin1", start, textStart);
    if (!newest || rankOf(header) >= rankOf(newest.header)) newest = { start, end, header, textStart };
  }
  return { newest, end };
}

function before(mark: string, text: string): string {
  const at = text.indexOf(mark);
  return at < 0 ? text : text.slice(0, at);
}

const revisionId = (header: string) => element(before("<contributor", header), "id");

const rankOf = (header: string) =>
  `${element(header, "timestamp") ?? ""} ${(revisionId(header) ?? "").padStart(20)}`;

/** The still escaped text; none if it is deleted or left out. */
function contentOf(page: Buffer, { textStart, end }: Revision): Buffer | undefined {
  const start = page.indexOf(62, textStart) + 1;
  const opening = page.toString("latin1", textStart, start);
  if (!opening.startsWith("<text") || opening.endsWith("/>") || opening.includes("deleted="))
    return undefined;
  const close = page.indexOf(TEXT_END, start);
  if (close < 0 || close > end) throw new Error("its text has no end tag");
  return page.subarray(start, close);
}

function decode(content: Buffer): Buffer {
  requireText(content);
  const isLiteral = content.toString("latin1", 0, 9) === "<![CDATA[";
  return isLiteral ? content.subarray(9, content.lastIndexOf("]]>")) : unescapeBytes(content);
}

const SCAN_HEADER = /^&lt;noinclude(&gt;|>)\s*(&lt;pagequality|\{\{PageQuality)/;

function markupOf(model: string | undefined, title: string, content: Buffer): Markup | undefined {
  if (model && model !== "wikitext") return markupOfModel(model);
  if (!model && /:.*\.(css|js|json)$/.test(title)) return undefined;
  // Dumps from before content models have scans too.
  return SCAN_HEADER.test(content.toString("latin1", 0, 60)) ? "proofread" : "wikitext";
}

function readPage(page: Buffer, { site, origin }: DumpHeader): Article | undefined {
  const { newest, end } = findRevision(page);
  if (!page.includes(PAGE_END, end)) throw new Error("the page is cut short");
  if (page.includes(REVISION, end) || (!newest && page.includes(TEXT)))
    throw new Error("a revision lacks a tag");
  const header = page.toString("utf8", 0, page.indexOf(REVISION));
  if (!newest || (header.includes("<redirect") && Number(element(header, "ns")) !== TEMPLATE_NAMESPACE))
    return undefined;
  const title = element(header, "title");
  if (title === undefined) throw new Error("the page has no title");
  const content = contentOf(page, newest);
  if (!content) return undefined;
  const trailer = page.toString("latin1", content.byteOffset - page.byteOffset + content.length, newest.end);
  const model = element(newest.header, "model") ?? element(before("<content>", trailer), "model");
  const markup = markupOf(model, title, content);
  if (!markup) return undefined;
  const id = element(header, "id");
  let text: Buffer | undefined;
  return {
    id,
    title,
    url: origin && id && `${origin}/wiki?curid=${id}`,
    revision: revisionId(newest.header),
    namespace: Number(element(header, "ns") ?? namespaceOfTitle(title, site)),
    site,
    markup,
    // On demand, so that a page which a filter leaves out costs nothing.
    get text() {
      return (text ??= decode(content));
    },
  };
}

export const mediawikiXml: StreamLoader<DumpHeader> = {
  name: "mediawiki-xml",
  detect: (head) =>
    /^\s*(<[?!][^]*?)?<(mediawiki[\s>]|page>)/.test(head) || /<\/revision>\s*<\/page>/.test(head),
  prepare: readDumpHeader,
  nextRecord: (bytes, from) => bytes.indexOf(PAGE, from + 1),
  *parse(record, header, endsInput) {
    const isPage = PAGE.every((byte, at) => record[at] === byte);
    const pageEnd = record.indexOf(PAGE_END);
    // Looked for first: reading the text rewrites the record.
    const orphan = record.includes(PAGE_END, isPage ? pageEnd + 1 : 0);
    const zero = record.indexOf(0);
    if (zero >= 0 && (!isPage || pageEnd < 0 || zero < pageEnd)) throw new Error(ZERO_BYTES);
    const closed = !endsInput || !header.hasRoot || record.includes("</mediawiki>", pageEnd + 1);
    const article =
      isPage && readPage(orphan ? record.subarray(0, pageEnd + PAGE_END.length) : record, header);
    if (article) yield article;
    if (zero >= 0) throw new DamageAfter(ZERO_BYTES);
    if (orphan) throw new (isPage ? DamageAfter : Error)("it has lost its start tag");
    if (!closed) throw new (isPage ? DamageAfter : Error)("the dump is cut short");
  },
  shrink(start) {
    const { newest, end } = findRevision(start);
    if (!newest) return start;
    const header = start.subarray(0, start.indexOf(REVISION));
    return Buffer.concat([header, start.subarray(newest.start, newest.end), start.subarray(end)]);
  },
};
