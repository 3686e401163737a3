import { HOLE_MARKS } from "../../../core/holes.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import type { Document, LeftOut } from "../../../core/types.js";
import { apparatusTest } from "../../../core/markup/apparatus.js";
import { citedSourceMarker } from "../../../core/markup/cited-sources.js";
import { DocumentBuilder } from "../../../core/markup/document-builder.js";
import { GAP } from "../../../core/markup/gaps.js";
import { isAboutTheEdition, isEditorsHeading, unframedBooks } from "./edition.js";
import { addPassages, type Passage } from "./passages.js";

/** The last characters of a text are all that `endsSentence` needs. */
const LAST_PIECES = 8;
/** Books rank their headings carelessly, so any heading at all ends a section of notes. */
const LOWEST_RANK = 9;

const plainText = (text: string) =>
  text.replace(HOLE_MARKS, "").replaceAll(GAP, "").replace(/\s+/g, " ").trim();

/**
 * Every reader of documents writes to one of these, block by block, and marks what it cannot read as a hole.
 * Which blocks are prose, and where a sentence may be cut in two, is decided at the end, when all are known.
 */
export class ProseBuilder {
  private readonly builder: DocumentBuilder;
  private readonly opensNotes: (heading: string) => boolean;
  private readonly passages: Passage[] = [];
  /** The text of the block that is being written. */
  private pieces: string[] = [];
  private readonly leftOut: LeftOut[] = [];
  private isInNotes = false;

  constructor(readonly language = "und") {
    const isApparatus = apparatusTest(language, {});
    this.opensNotes = (heading) => isApparatus(heading) || isEditorsHeading(heading);
    this.builder = new DocumentBuilder(this.opensNotes, citedSourceMarker(language));
  }

  mark(cause: string): string {
    return this.builder.mark(cause);
  }

  write(text: string): void {
    this.pieces.push(text);
  }

  hole(cause: string): void {
    this.write(this.mark(cause));
  }

  /** Stands for something that nobody reads out, such as a footnote's number. */
  gap(): void {
    this.write(GAP);
  }

  /** A place in the block that is being written, for `takeFrom`. */
  get place(): number {
    return this.pieces.length;
  }

  /** Takes back what was written since that place. */
  takeFrom(place: number): string {
    return this.pieces.splice(place).join("");
  }

  /** The end of the block so far. */
  get tail(): string {
    return this.pieces.slice(-LAST_PIECES).join("").replaceAll(GAP, "").trimEnd();
  }

  /** Nothing but spaces is in the block so far. */
  get isEmpty(): boolean {
    return this.pieces.every((piece) => piece.trim() === "");
  }

  get endsInSpace(): boolean {
    return /\s/.test(this.pieces.at(-1)?.at(-1) ?? "");
  }

  /** Ends the block. A `level` is a heading's rank, or a list item's depth. */
  end(kind: Passage["kind"] = "paragraph", level = 1): void {
    const text = this.takeFrom(0).trim();
    if (text.replaceAll(GAP, "").trim() === "") return;
    this.passages.push({ kind, level, text });
    if (kind === "heading") this.isInNotes = this.opensNotes(text);
  }

  add(kind: Passage["kind"], text: string, level?: number): void {
    this.write(text);
    this.end(kind, level);
  }

  /**
   * Ends a block that is not read, such as a table or a note. It may stand in the middle of a sentence. What was
   * written of it, and `text`, are counted under the reason.
   */
  leaveOut(reason: string, text = ""): void {
    const shown = plainText(this.takeFrom(0) + text);
    if (/\p{L}/u.test(shown)) this.leftOut.push({ text: shown, reason });
    this.add("left out", this.mark(reason));
  }

  /** All that the reader gave, prose or not, a block a line. */
  allText(): string {
    this.end();
    return [...this.passages, ...this.leftOut].map(({ text }) => plainText(text)).join("\n");
  }

  /** A break that the author forced. Within a sentence, it may part verses or the lines of an address. */
  lineBreak(): void {
    const { tail } = this;
    if (tail === "" || endsSentence(tail)) this.write(" ");
    else this.write(`${this.mark("line break")} `);
  }

  /** A section of notes ends with its chapter, even if the next has no heading. */
  endNotes(): void {
    if (this.isInNotes) this.passages.push({ kind: "heading", level: LOWEST_RANK, text: "" });
    this.isInNotes = false;
  }

  finish(): Document {
    this.end();
    const book = unframedBooks(this.passages, ({ text }) => text).flat();
    addPassages(
      book.map((passage) => this.withoutEditorsWork(passage)),
      this.builder,
    );
    return { ...this.builder.finish(), leftOut: this.leftOut };
  }

  private withoutEditorsWork(passage: Passage): Passage {
    const { kind, text } = passage;
    if (kind === "heading") return this.opensNotes(text) ? { ...passage, level: LOWEST_RANK } : passage;
    return isAboutTheEdition(text)
      ? { ...passage, kind: "left out", text: this.mark("editor's note") }
      : passage;
  }
}
