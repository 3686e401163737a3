import { decodeUtf8, indexOfBytes, writeUtf8 } from "../../base/bytes.js";
import { Kernel } from "../../kernels/kernel.js";
import { GAP, TIGHT_NOTE } from "../gaps.js";
import { LinkIndex } from "../links.js";
import { linesOf } from "../tidy.js";

/** Where links are wanted, the scanner writes LINK_START, the address, LINK_START, the label and LINK_END. */
export const LINK_START = "\x05";
export const LINK_END = "\x06";

const MARKS = new RegExp(`${LINK_START}([^${LINK_START}]*)${LINK_START}|${LINK_END}`, "g");

export const withoutLinkMarks = (text: string) => text.replace(MARKS, "");

/** The links that are marked in a page's lines. */
export function indexOfLinks(lines: string[]): LinkIndex {
  const links = new LinkIndex();
  const text = lines.join("\n");
  let done = 0;
  for (const { 0: mark, 1: href, index } of text.matchAll(MARKS)) {
    links.addText(text.slice(done, index));
    if (href === undefined) links.endLink();
    else links.startLink(href);
    done = index + mark.length;
  }
  links.addText(text.slice(done));
  return links;
}

/** Precedes a hole's mark if the thing is a block of its own when it is alone on its line. */
export const MAYBE_BLOCK = "\u0002";
/** Precedes the mark of a thing that ends the paragraph wherever it stands. */
export const BLOCK = "\u0003";

/** Precedes the hole of a call that the wiki's own definitions may fill. */
export const CALL = "\u0004";

export const NEWLINE = 0x0a;
export const SPACE_BYTE = 0x20;
const LOOK_BACK = 16;
const UNSEEN = new RegExp(`[${GAP}${TIGHT_NOTE}${LINK_END}]`, "g");

/** V8 takes fresh memory from the system for each string of over 128 KB, which costs more than decoding it. */
const STRETCH_BYTES = 32 * 1024;

interface Functions {
  stopAt(code: number): void;
  beginPage(output: number): void;
  copyPlain(at: number, limit: number, to: number): number;
  written(): number;
  gap(end: number): number;
  endEmphasis(end: number): number;
}

/** The visible text of a page as UTF-8, still in wikitext's lines. It lies in a kernel, after a copy of the page. */
export class Output {
  private readonly kernel = new Kernel<Functions>("wikitext");
  private start = 0;
  private end = 0;

  /** `starts` are the characters that may start a rule's construct. */
  constructor(starts: Iterable<number>) {
    for (const code of starts) this.kernel.exports.stopAt(code);
  }

  beginPage(page: Uint8Array): void {
    this.start = this.end = this.kernel.load(page);
    this.kernel.exports.beginPage(this.start);
  }

  /** Writes what the page shows from `at` up to the next construct that needs a rule, and gives its place. */
  copyPlain(at: number, limit: number): number {
    const { kernel } = this;
    kernel.reserve(this.end + limit - at);
    const stop = kernel.exports.copyPlain(kernel.free + at, kernel.free + limit, this.end);
    this.end = kernel.exports.written();
    return stop - kernel.free;
  }

  byte(byte: number): void {
    this.kernel.reserve(this.end);
    this.kernel.bytes[this.end++] = byte;
  }

  takeBackByte(): void {
    this.end--;
  }

  text(text: string): void {
    this.kernel.reserve(this.end + 3 * text.length);
    if (text.length === 1 && text < "\x80") this.byte(text.charCodeAt(0));
    else if (text) this.end += writeUtf8(text, this.kernel.bytes, this.end);
  }

  /** Writes a hole's mark, whose two characters take three bytes each. */
  mark(mark: string): void {
    this.kernel.reserve(this.end);
    const { bytes } = this.kernel;
    for (let index = 0; index < mark.length; index++) {
      const code = mark.charCodeAt(index);
      bytes[this.end++] = 0xe0 | (code >> 12);
      bytes[this.end++] = 0x80 | ((code >> 6) & 0x3f);
      bytes[this.end++] = 0x80 | (code & 0x3f);
    }
  }

  /** Notes that something invisible stood here. */
  gap(): void {
    this.kernel.reserve(this.end);
    this.end = this.kernel.exports.gap(this.end);
  }

  /** Bold and italics end with their line. */
  endEmphasis(): void {
    this.kernel.reserve(this.end);
    this.end = this.kernel.exports.endEmphasis(this.end);
  }

  /** Before the first byte, a line end. */
  last(): number {
    return this.kernel.bytes[this.end - 1]!;
  }

  /** The end of the current line, without the spaces and gaps that trail it. */
  tail(): string {
    const start = Math.max(this.start, this.end - LOOK_BACK);
    const recent = decodeUtf8(this.kernel.bytes, start, this.end);
    return recent
      .slice(recent.lastIndexOf("\n") + 1)
      .replace(UNSEEN, "")
      .trimEnd();
  }

  lines(): string[] {
    const bytes = this.kernel.bytes.subarray(this.start, this.end);
    const lines: string[] = [];
    for (let start = 0, end; start <= bytes.length; start = end + 1) {
      end = indexOfBytes(bytes, NEWLINE, start + STRETCH_BYTES);
      if (end < 0) end = bytes.length;
      linesOf(decodeUtf8(bytes, start, end), lines);
    }
    return lines;
  }
}
