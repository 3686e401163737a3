import { HOLE_MARKS, holeMark, holesIn } from "../../../core/holes.js";
import { languageOf } from "../../../core/languages/index.js";
import { apparatusTest } from "../../../core/markup/apparatus.js";
import { citedSourceMarker } from "../../../core/markup/cited-sources.js";
import { GAP, NOTE, partAtNotes, TIGHT_NOTE } from "../../../core/markup/gaps.js";
import { tidy } from "../../../core/markup/tidy.js";
import { ListMarks, mendTyping } from "../../../core/markup/typing.js";
import type { Block, Document, LeftOut } from "../../../core/types.js";
import { FRAME_REASON, frameAmong } from "../gutenberg.js";
import { Clues, isFinished } from "./clues.js";
import { withoutEditorsWork } from "./edition.js";
import { FORCED_BREAK, partedAtBreaks } from "./forced-breaks.js";
import { blocksOf, type Passage } from "./passages.js";
import { speakersAmong, withoutSpeaker } from "./speakers.js";

/** The last characters of a text are all that a reader needs of it. */
const LAST_PIECES = 8;

/** `[1]`, `[A]` or `[*]` right after a word, and the page numbers of a printed edition. */
const NOTE_MARK = /(?<=\S)\[(?:\d{1,4}|[A-Z]|[*†‡]+)\]|\[(?:Pg|Page|p\.) ?[\divxlc]{1,8}\]|\{\d{1,4}\}/g;

/** Of a script that parts its words by spaces. */
const SPACED_LETTER = String.raw`(?![\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{M}]`;
/** A note where the space of a sentence should be shows that the text is not as it was meant. */
const NOTE_FOR_SPACE = new RegExp(`${SPACED_LETTER}[,;:]?${TIGHT_NOTE}${SPACED_LETTER}`, "u");

const UNSEEN = new RegExp(`[${GAP}${TIGHT_NOTE}]`, "g");
const withoutGaps = (text: string) => text.replace(UNSEEN, "").replaceAll(FORCED_BREAK, " ");
const plainText = (text: string) => withoutGaps(text).replace(HOLE_MARKS, "").replace(/\s+/g, " ").trim();
const isText = ({ kind }: Passage) => kind === "paragraph" || kind === "item";

/**
 * Every reader of documents writes to one of these, block by block, and marks what it cannot read as a hole.
 * Which blocks are prose, and where a sentence may be cut in two, is decided at the end, when all are known.
 */
export class ProseBuilder {
  private readonly passages: Passage[] = [];
  private readonly beside: LeftOut[] = [];
  private readonly marks = new Map<string, string>();
  private readonly causes: string[] = [];
  /** The text of the block that is being written. */
  private readonly pieces: string[] = [];

  constructor(readonly language = "und") {}

  /** The mark of a hole, to put into a text. */
  readonly mark = (cause: string): string => {
    if (!this.marks.has(cause)) this.marks.set(cause, holeMark(this.causes.push(cause) - 1));
    return this.marks.get(cause)!;
  };

  causeOf(mark: string): string {
    return holesIn(mark, this.causes)[0]!;
  }

  write(text: string): void {
    this.pieces.push(text);
  }

  /** Stands for something that is shown and cannot be read. Its sentence is dropped. */
  hole(cause: string): void {
    this.write(this.mark(cause));
  }

  /** Stands for something that is not shown. */
  gap(): void {
    this.write(GAP);
  }

  /** Stands for a footnote's mark, which nobody reads out. It may be all that parts two words. */
  note(): void {
    this.write(NOTE);
  }

  /** A break that the author forced. Within a sentence, it may part verses or the lines of an address. */
  lineBreak(): void {
    this.write(`${FORCED_BREAK} `);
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
    return withoutGaps(this.pieces.slice(-LAST_PIECES).join("")).trimEnd();
  }

  /** Nothing but spaces is in the block so far. */
  get isEmpty(): boolean {
    return this.pieces.every((piece) => withoutGaps(piece).trim() === "");
  }

  get endsInSpace(): boolean {
    return /\s/.test(this.pieces.at(-1)?.at(-1) ?? "");
  }

  /** Ends the block. A `level` is a heading's rank, or a list item's depth. */
  end(kind: Passage["kind"] = "paragraph", level = 1): void {
    const text = mendTyping(this.partedAtNotes(this.takeFrom(0)).trim());
    if (withoutGaps(text).trim() !== "") this.passages.push({ kind, level, text });
  }

  /** Ends a paragraph that the next cannot go on with, as where someone else speaks. */
  endTurn(): void {
    const count = this.passages.length;
    this.end();
    if (this.passages.length > count) this.passages.at(-1)!.isClosed = true;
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
    this.passages.push({ kind: "left out", level: 0, text: plainText(this.takeFrom(0) + text), reason });
  }

  /** Counts text that is not read and stands beside the block that is being written, as a footnote does. */
  count(reason: string, text: string): void {
    this.beside.push({ text: plainText(text), reason });
  }

  /** A section of notes ends with its chapter, even if the next has no heading. */
  endNotes(): void {
    this.end();
    this.passages.push({ kind: "break", level: 0, text: "" });
  }

  /** All that the reader gave, prose or not, a block a line. */
  allText(): string {
    this.end();
    return [...this.passages, ...this.beside]
      .map(({ text }) => withoutGaps(text.replaceAll(FORCED_BREAK, "\n")))
      .join("\n");
  }

  finish(): Document {
    this.end();
    const book = this.withoutFrame(this.passages);
    const clues = new Clues(
      this.language,
      book.filter(isText).flatMap(({ text }) => text.split(FORCED_BREAK)),
    );
    const parted = book.flatMap((passage) => {
      if (!isText(passage)) return { ...passage, text: passage.text.replaceAll(FORCED_BREAK, " ") };
      return partedAtBreaks(passage.text, clues, this.mark).map((text) => ({ ...passage, text }));
    });
    const ownWork = withoutEditorsWork(this.tidied(parted), apparatusTest(this.language, {}));
    const passages = this.withoutLabels(ownWork);
    const blocks = blocksOf(passages, clues, this.mark);
    const leftOut = [...leftOutOf(passages, blocks), ...this.beside].filter(({ text }) =>
      /\p{L}/u.test(text),
    );
    return { blocks, holes: this.causes, leftOut };
  }

  private partedAtNotes(text: string): string {
    return partAtNotes(text, () => this.mark("footnote within a word"), NOTE_FOR_SPACE);
  }

  private withoutFrame(passages: Passage[]): Passage[] {
    const read = passages.filter(({ kind }) => kind !== "left out" && kind !== "break");
    const isFrame = frameAmong(read.map(({ text }) => withoutGaps(text)));
    const frame = new Set(read.filter((_, at) => isFrame[at]));
    return passages.map((one) => (frame.has(one) ? { ...one, kind: "left out", reason: FRAME_REASON } : one));
  }

  /** A paragraph that is nothing but holes, such as a formula, stands between the others as a table does. */
  private tidied(passages: Passage[]): Passage[] {
    const markCitedSources = citedSourceMarker(this.language);
    return passages.flatMap((passage): Passage | [] => {
      if (passage.kind === "left out" || passage.kind === "break") return passage;
      const unmarked = this.partedAtNotes(passage.text.replace(NOTE_MARK, NOTE));
      const cited = markCitedSources(unmarked, () => this.mark("footnote as a word"));
      const text = tidy(cited, () => this.mark("stray markup"));
      if (text === "") return [];
      const firstHole = /^[\s.,;]*$/.test(text.replace(HOLE_MARKS, "")) && text.match(HOLE_MARKS)?.[0];
      if (!firstHole || !isText(passage)) return { ...passage, text };
      return { kind: "left out", level: 0, text: "", reason: this.causeOf(firstHole) };
    });
  }

  /** Without the number, bullet or speaker's name before each. */
  private withoutLabels(passages: Passage[]): Passage[] {
    const written = passages.filter(isText).map(({ text }) => text);
    const marks = new ListMarks(written, Boolean(languageOf(this.language).sentences.ordinal_digits));
    const texts = written.map((text, at) => marks.takenOff(text, () => written[at - 1]));
    const speakers = speakersAmong(texts);
    let at = 0;
    return passages.map((one) =>
      isText(one) ? { ...one, text: withoutSpeaker(texts[at++]!, speakers) } : one,
    );
  }
}

/** Whatever is neither a paragraph nor a mere heading. */
function leftOutOf(passages: Passage[], blocks: Block[]): LeftOut[] {
  const unread: Omit<Passage, "level">[] = [
    ...passages.filter(({ kind }) => kind === "left out" || kind === "title"),
    ...blocks.filter(({ kind, text }) => kind === "item" || (kind === "heading" && isFinished(text))),
  ];
  return unread.map(({ kind, text, reason }) => ({
    text: plainText(text),
    reason: reason ?? (kind === "item" ? "list item" : "heading"),
  }));
}
