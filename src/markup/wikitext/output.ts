import { isUtf8, transcode } from "node:buffer";
import { viewOf } from "../../byte-view.js";
import { GAP } from "../gaps.js";

/** Precedes a hole's mark if the thing is a block of its own when it is alone on its line. */
export const MAYBE_BLOCK = "\u0002";
/** Precedes the mark of a thing that ends the paragraph wherever it stands. */
export const BLOCK = "\u0003";

export const NEWLINE = 0x0a;
export const SPACE = 0x20;
const GAP_BYTE = GAP.charCodeAt(0);
const LOOK_BACK = 16;

/** After a word or a sentence, where most footnotes stand, there is nothing to mend. */
const NEEDS_NO_GAP = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte === GAP_BYTE || /[\w.!?")]/.test(String.fromCharCode(byte))),
);

/** V8 takes fresh memory from the system for each string of over 128 KB, which costs more than decoding it. */
const STRETCH_BYTES = 32 * 1024;

function decode(bytes: Buffer): string {
  // Several times faster than toString on text that is not ASCII, but only for valid input.
  return bytes.length > 512 && isUtf8(bytes)
    ? transcode(bytes, "utf8", "utf16le").toString("utf16le")
    : bytes.toString();
}

/** The visible text of a page as UTF-8, still in wikitext's lines. */
export class Output {
  bytes = Buffer.allocUnsafe(1 << 16);
  view = viewOf(this.bytes);
  length = 0;

  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + count));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
    this.view = viewOf(larger);
  }

  byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    if (text.length === 1 && text < "\x80") this.byte(text.charCodeAt(0));
    else if (text) this.length += this.bytes.write(text, this.length);
  }

  /** Writes a hole's mark, whose two characters take three bytes each. */
  mark(mark: string): void {
    for (let index = 0; index < mark.length; index++) {
      const code = mark.charCodeAt(index);
      this.byte(0xe0 | (code >> 12));
      this.byte(0x80 | ((code >> 6) & 0x3f));
      this.byte(0x80 | (code & 0x3f));
    }
  }

  insert(at: number, byte: number): void {
    this.byte(byte);
    this.bytes.copyWithin(at + 1, at, this.length - 1)[at] = byte;
  }

  /** Notes that something invisible stood here. */
  gap(): void {
    if (!NEEDS_NO_GAP[this.last()]) this.byte(GAP_BYTE);
  }

  last(): number {
    return this.length ? this.bytes[this.length - 1]! : NEWLINE;
  }

  /** The end of the current line, without the spaces and gaps that trail it. */
  tail(): string {
    const start = Math.max(0, this.length - LOOK_BACK);
    const recent = this.bytes.toString("utf8", start, this.length);
    return recent
      .slice(recent.lastIndexOf("\n") + 1)
      .replaceAll(GAP, "")
      .trimEnd();
  }

  lines(): string[] {
    const bytes = this.bytes.subarray(0, this.length);
    const lines: string[] = [];
    for (let start = 0, end; start <= bytes.length; start = end + 1) {
      end = bytes.indexOf(NEWLINE, start + STRETCH_BYTES);
      if (end < 0) end = bytes.length;
      const text = decode(bytes.subarray(start, end));
      // On text that is not Latin-1, this is faster than `split`.
      let from = 0;
      for (let to; (to = text.indexOf("\n", from)) >= 0; from = to + 1) lines.push(text.slice(from, to));
      lines.push(text.slice(from));
    }
    return lines;
  }
}
