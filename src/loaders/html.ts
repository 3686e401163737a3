import { PAGE_MARK } from "../input/tar.js";
import { pageFacts } from "./html-facts.js";
import type { StreamLoader } from "./loader.js";
import { textOf } from "./record.js";

const WHOLE_PAGE = /<(!doctype\s+html|html|body)[\s>]/i;
const FIRST_TAG =
  /^\s*<(!--|\?xml|!doctype|(html|head|body|div|section|p|table|figure|style|link|meta|span|h\d)[\s>])/i;

/** What starts each of several pages in one input. */
const PAGE_STARTS = {
  archive: [PAGE_MARK],
  pages: ["<html", "<HTML"],
  fragments: ['<div class="mw-parser-output"', '<div class="mw-content-', '<section data-mw-section-id="0"'],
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

function nextPage(bytes: Buffer, from: number, { kind }: Context): number {
  let searched = bytes;
  for (const mark of PAGE_STARTS[kind]) {
    let at = searched.indexOf(mark, from + 1);
    while (at >= 0 && !startsPage(bytes, at, kind)) at = searched.indexOf(mark, at + 1);
    if (at >= 0) searched = bytes.subarray(0, at);
  }
  return searched === bytes ? -1 : searched.length;
}

/** Rendered pages, whole or as the fragments that the API gives. */
export const html: StreamLoader<Context> = {
  name: "html",
  detect: (head) =>
    (FIRST_TAG.test(head) && (WHOLE_PAGE.test(head) || /<\/p>|mw-parser-output/i.test(head))) ||
    /^(<!doctype html|<\/html>\s*$)/im.test(head),
  prepare: (head, inputName) => ({
    kind: head.startsWith(PAGE_MARK) ? "archive" : WHOLE_PAGE.test(head) ? "pages" : "fragments",
    inputName,
  }),
  nextRecord: nextPage,
  lacksEndMarks: true,
  *parse(record, { inputName }) {
    const page = textOf(record);
    const isWhole = /<(head|body)[\s>]/i.test(page);
    if (isWhole && !/<\/(body|html)\s*>/i.test(page)) throw new Error("the page is cut short");
    // What stands before the first page: a doctype, a comment.
    if (!isWhole && !/<(p|div|section)[\s>]/i.test(page)) return;
    const archived = page.startsWith(PAGE_MARK) && page.slice(PAGE_MARK.length, page.indexOf("-->"));
    const facts = pageFacts(page, archived || inputName);
    if (facts) yield { ...facts, text: page };
  },
};
