import { recordText } from "../bytes/encoding.js";
import { pageFacts, parserCacheFacts } from "./html-facts.js";
import type { StreamLoader } from "../loader.js";

const WHOLE_PAGE = /<(!doctype\s+html|html|body)[\s>]/i;
const FIRST_TAG =
  /^\s*<(!--|\?xml|!doctype|(html|head|body|div|section|p|table|figure|style|link|meta|span|h\d)[\s>])/i;

/** What starts each of several pages in one input. */
const PAGE_STARTS = {
  pages: ["<html", "<HTML"],
  fragments: ["", "mw-content-ltr ", "mw-content-rtl "].map((name) => `<div class="${name}mw-parser-output"`),
};

interface Context {
  kind: keyof typeof PAGE_STARTS;
  inputName: string;
}

/** Within a line, the same bytes may be an example in an attribute, or a wrapper inside the page. */
function startsPage(bytes: Buffer, at: number, kind: Context["kind"]): boolean {
  const before = bytes[at - 1]!;
  return before === 10 || before === 0xbf || (kind === "pages" && (before <= 32 || before === 62));
}

function firstStart(bytes: Buffer, from: number, kind: Context["kind"]): number {
  let first = Infinity;
  for (const mark of PAGE_STARTS[kind]) {
    let at = bytes.indexOf(mark, from + 1);
    while (at >= 0 && !startsPage(bytes, at, kind)) at = bytes.indexOf(mark, at + 1);
    if (at >= 0) first = Math.min(first, at);
  }
  return first;
}

/** In ever wider windows, so that a mark which never occurs is not sought to the end for each page. */
function nextPage(bytes: Buffer, from: number, { kind }: Context): number {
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
