import { endsSentence } from "../../languages/sentence-end.js";
import type { DocumentBuilder } from "../document-builder.js";
import { lineBreakBetween, startsWithCapital } from "../sentence-edges.js";
import { GAP } from "../gaps.js";
import { BLOCK, MAYBE_BLOCK, SPACE_BYTE } from "./output.js";

const MARK_LENGTH = 2;
const INVISIBLE_START = new RegExp(`^[${GAP}\\s\\u200e\\u200f]*`);
const STANDS_ALONE = new RegExp(`^${MAYBE_BLOCK}[${MAYBE_BLOCK}${GAP}\\uFFFC\\uE000-\\uF8FF\\s]*$`);
const HAS_MARKS = new RegExp(`[${GAP}${BLOCK}]`);
const BLOCK_MARKS = new RegExp(`${BLOCK}(..)`, "g");

/** Turns the scanner's output into blocks: wikitext tells their kind by the first character of a line. */
export class LineReader {
  private paragraph: string[] = [];
  /** Whether a line that shows nothing, such as a picture's, came after the paragraph's last. */
  private afterHiddenLine = false;

  /** `rejoin` is given for transcriptions, where indenting is mere layout and lines end within words. */
  constructor(
    private readonly document: DocumentBuilder,
    private readonly needsItems: boolean,
    private readonly rejoin?: (lines: string) => string,
  ) {}

  read(lines: string[]): void {
    for (const line of lines) this.line(line);
    this.endParagraph();
  }

  private line(written: string): void {
    const line = withoutInvisibleStart(written);
    if (!line) {
      if (written.includes(GAP)) this.afterHiddenLine = true;
      else this.endParagraph();
    } else if (line[0] === "=" && this.heading(line)) return;
    else if ("*#:;".includes(line[0]!)) this.item(line);
    else if (line[0] === "|" || line[0] === "!") this.interrupt(this.document.mark("table"));
    else if (line.startsWith("----")) this.rule(line);
    else if (written[0] === " " && !this.rejoin && !isMarked(line))
      this.interrupt(this.document.mark("<pre>"));
    else this.prose(line);
  }

  private heading(written: string): boolean {
    const line = withoutMarks(written).trimEnd();
    let level = 0;
    while (level < 6 && line[level] === "=" && line.at(-1 - level) === "=") level++;
    if (!level && line[1] !== "=") return false;
    this.endParagraph();
    // A heading with something after it shows its signs, but is no more prose for that.
    if (level) this.document.heading(line.slice(level, -level), level);
    else this.interrupt(this.document.mark("stray markup"));
    return true;
  }

  private item(line: string): void {
    this.endParagraph();
    if (!this.needsItems && this.document.isSettled) return;
    let level = 1;
    while (level < line.length && "*#:;".includes(line[level]!)) level++;
    const text = line.slice(level);
    this.document.item(text.includes(BLOCK) ? this.flattened(text) : text, level);
  }

  /** An item stays one line: its line breaks become spaces, and other blocks in it holes. */
  private flattened(text: string): string {
    const lineBreak = this.document.mark("<br>");
    return text.replace(BLOCK_MARKS, (_, mark: string) => (mark === lineBreak ? " " : mark));
  }

  private rule(line: string): void {
    this.endParagraph();
    this.prose(line.replace(/^-+/, ""));
  }

  private prose(line: string): void {
    if (!line.includes(BLOCK)) return this.run(line);
    line.split(BLOCK).forEach((part, index) => {
      if (index) this.interrupt(part.slice(0, MARK_LENGTH));
      this.run(withoutInvisibleStart(index ? part.slice(MARK_LENGTH) : part));
    });
  }

  private run(text: string): void {
    if (!text) return;
    if (text[0] === MAYBE_BLOCK && STANDS_ALONE.test(text))
      return this.interrupt(text.slice(1, 1 + MARK_LENGTH));
    if (this.afterHiddenLine && this.paragraph.length && startsWithCapital(text)) {
      const finished = endsSentence(this.paragraph.at(-1)!.replaceAll(GAP, ""));
      if (finished) this.endParagraph();
      else this.interrupt(this.document.mark("line break"));
    }
    this.afterHiddenLine = false;
    this.paragraph.push(text);
  }

  private interrupt(mark: string): void {
    this.endParagraph();
    this.document.interrupt(mark);
  }

  private endParagraph(): void {
    const lines = this.paragraph;
    if (!lines.length) return;
    this.paragraph = [];
    this.document.paragraph(lines.length === 1 ? lines[0]! : this.joined(lines));
  }

  private joined(lines: string[]): string {
    const text = lines.map((line) => line.trimEnd()).join("\n");
    const whole = this.rejoin?.(text) ?? text;
    return whole.replace(/\n/g, (_, at: number) =>
      lineBreakBetween(whole[whole[at - 1] === GAP ? at - 2 : at - 1] ?? "", whole[at + 1] ?? ""),
    );
  }
}

function withoutInvisibleStart(line: string): string {
  if (!line) return line;
  const first = line.charCodeAt(0);
  return first > SPACE_BYTE && first < 0x7f ? line : line.replace(INVISIBLE_START, "");
}

function withoutMarks(line: string): string {
  return HAS_MARKS.test(line) ? line.replace(BLOCK_MARKS, " ").replaceAll(GAP, "") : line;
}

function isMarked(line: string): boolean {
  return line[0] === BLOCK || line[0] === MAYBE_BLOCK;
}
