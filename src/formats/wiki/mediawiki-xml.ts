import {
  concatBytes,
  decodeLatin1,
  decodeUtf8,
  encodeUtf8,
  hasBytesAt,
  indexOfBytes,
  lastIndexOfBytes,
  writeUtf8,
} from "../../core/base/bytes.js";
import { Kernel } from "../../core/kernels/kernel.js";
import type { Article, Markup, Site } from "../../core/types.js";
import { requireText, ZERO_BYTES } from "../bytes/encoding.js";
import type { StreamLoader } from "../loader.js";
import { markupOfModel, namespaceOfTitle, TEMPLATE_NAMESPACE } from "./namespaces.js";
import { DamageAfter } from "./record.js";

const LONGEST_REFERENCE = "&#x0010FFFF;".length;
const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Only XML's own five entities and numbers: one from a DOCTYPE is never expanded. */
function referenced(name: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export function unescapeText(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#?\w+);/g, (whole, name: string) => referenced(name) ?? whole);
}

interface Functions {
  unescape(at: number, limit: number, to: number): number;
  written(): number;
}

let kernel: Kernel<Functions> | undefined;

/** Unescapes element content in place and makes its line ends `\n`. Most of a dump's bytes pass through here. */
function unescapeBytes(bytes: Uint8Array): Uint8Array {
  kernel ??= new Kernel("xml");
  const limit = kernel.free + bytes.length;
  const output = kernel.load(bytes);
  kernel.reserve(output + bytes.length);
  const { bytes: memory, exports } = kernel;
  let at = exports.unescape(kernel.free, limit, output);
  while (at < limit) {
    const name = /^&(#?\w+);/.exec(decodeLatin1(memory, at, at + LONGEST_REFERENCE))?.[1] ?? "";
    const character = referenced(name);
    const to = exports.written() + writeUtf8(character ?? "&", memory, exports.written());
    at = exports.unescape(at + (character ? name.length + 2 : 1), limit, to);
  }
  bytes.set(memory.subarray(output, exports.written()));
  return bytes.subarray(0, exports.written() - output);
}

/** The text of the first element of this name. */
export function element(xml: string, name: string): string | undefined {
  const start = xml.indexOf(`<${name}>`);
  const end = xml.indexOf("<", start + 1);
  return start < 0 || end < 0 ? undefined : unescapeText(xml.slice(start + name.length + 2, end)).trim();
}

interface DumpHeader {
  site: Site;
  /** The wiki's address, for links to its pages. */
  origin?: string;
  /** Without a root element there is no end tag to wait for. */
  hasRoot: boolean;
}

function readDumpHeader(head: string): DumpHeader {
  const header = head.split("<page>", 1)[0]!;
  const origin = /^https?:\/\/[^/]+/.exec(element(header, "base") ?? "")?.[0];
  const names = header.matchAll(/<namespace key=["'](-?\d+)["'][^>]*(?<!\/)>([^<]+)</g);
  const site = {
    wiki: element(header, "dbname") || origin,
    language: /xml:lang=["']([\w-]+)/.exec(header)?.[1],
    namespaces: Object.fromEntries([...names].map(([, key, name]) => [key!, unescapeText(name!)])),
  };
  return { site, origin, hasRoot: header.includes("<mediawiki") };
}

// Content has its angle brackets escaped, so a tag can be found by searching for its bytes.
const PAGE = encodeUtf8("<page>");
const PAGE_END = encodeUtf8("</page>");
const REVISION = encodeUtf8("<revision>");
const REVISION_END = encodeUtf8("</revision>");
const TEXT = encodeUtf8("<text");
const TEXT_END = encodeUtf8("</text>");
const DUMP_END = encodeUtf8("</mediawiki>");
const CDATA_END = encodeUtf8("]]>");

const has = (bytes: Uint8Array, tag: Uint8Array, from = 0) => indexOfBytes(bytes, tag, from) >= 0;

interface Revision {
  start: number;
  end: number;
  /** The elements before the text. */
  header: string;
  textStart: number;
}

/** The newest whole revision, and where the last whole one ends. Histories come in either order. */
function findRevision(page: Uint8Array): { newest?: Revision; end: number } {
  let newest: Revision | undefined;
  let end = 0;
  for (let start = indexOfBytes(page, REVISION); start >= 0; start = indexOfBytes(page, REVISION, end)) {
    const close = indexOfBytes(page, REVISION_END, start);
    if (close < 0) break;
    end = close + REVISION_END.length;
    const text = indexOfBytes(page.subarray(start, close), TEXT);
    const textStart = text < 0 ? close : start + text;
    const header = decodeLatin1(page, start, textStart);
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
function contentOf(page: Uint8Array, { textStart, end }: Revision): Uint8Array | undefined {
  const start = indexOfBytes(page, 62, textStart) + 1;
  const opening = decodeLatin1(page, textStart, start);
  if (!opening.startsWith("<text") || opening.endsWith("/>") || opening.includes("deleted="))
    return undefined;
  const close = indexOfBytes(page, TEXT_END, start);
  if (close < 0 || close > end) throw new Error("its text has no end tag");
  return page.subarray(start, close);
}

function decode(content: Uint8Array): Uint8Array {
  requireText(content);
  const isLiteral = decodeLatin1(content, 0, 9) === "<![CDATA[";
  return isLiteral ? content.subarray(9, lastIndexOfBytes(content, CDATA_END)) : unescapeBytes(content);
}

const SCAN_HEADER = /^&lt;noinclude(&gt;|>)\s*(&lt;pagequality|\{\{PageQuality)/;

function markupOf(model: string | undefined, title: string, content: Uint8Array): Markup | undefined {
  if (model && model !== "wikitext") return markupOfModel(model);
  if (!model && /:.*\.(css|js|json)$/.test(title)) return undefined;
  // Dumps from before content models have scans too.
  return SCAN_HEADER.test(decodeLatin1(content, 0, 60)) ? "proofread" : "wikitext";
}

function readPage(page: Uint8Array, { site, origin }: DumpHeader): Article | undefined {
  const { newest, end } = findRevision(page);
  if (!has(page, PAGE_END, end)) throw new Error("the page is cut short");
  if (has(page, REVISION, end) || (!newest && has(page, TEXT))) throw new Error("a revision lacks a tag");
  const header = decodeUtf8(page, 0, indexOfBytes(page, REVISION));
  if (!newest || (header.includes("<redirect") && Number(element(header, "ns")) !== TEMPLATE_NAMESPACE))
    return undefined;
  const title = element(header, "title");
  if (title === undefined) throw new Error("the page has no title");
  const content = contentOf(page, newest);
  if (!content) return undefined;
  const trailer = decodeLatin1(page, content.byteOffset - page.byteOffset + content.length, newest.end);
  const model = element(newest.header, "model") ?? element(before("<content>", trailer), "model");
  const markup = markupOf(model, title, content);
  if (!markup) return undefined;
  const id = element(header, "id");
  let text: Uint8Array | undefined;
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
  nextRecord: (bytes, from) => indexOfBytes(bytes, PAGE, from + 1),
  *parse(record, header, endsInput) {
    const isPage = hasBytesAt(record, PAGE);
    const pageEnd = indexOfBytes(record, PAGE_END);
    // Looked for first: reading the text rewrites the record.
    const orphan = has(record, PAGE_END, isPage ? pageEnd + 1 : 0);
    const zero = indexOfBytes(record, 0);
    if (zero >= 0 && (!isPage || pageEnd < 0 || zero < pageEnd)) throw new Error(ZERO_BYTES);
    const closed = !endsInput || !header.hasRoot || has(record, DUMP_END, pageEnd + 1);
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
    const header = start.subarray(0, indexOfBytes(start, REVISION));
    return concatBytes([header, start.subarray(newest.start, newest.end), start.subarray(end)]);
  },
};
