import { HOLE } from "../../../core/holes.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import type { DocumentBuilder } from "../../../core/markup/document-builder.js";
import { GAP } from "../../../core/markup/gaps.js";
import { continuesSentence } from "../../../core/markup/sentence-edges.js";

/** A block before it is judged. A `title` is a heading by its looks only. What is `left out` has a hole for its text. */
export interface Passage {
  kind: "paragraph" | "heading" | "title" | "item" | "left out";
  level: number;
  text: string;
}

/** Below this share of finished paragraphs, the writer or the script does without full stops. */
const PUNCTUATED_SHARE = 0.2;
/** An unfinished line of this length is hardly a title, so its sentence goes on in the next. */
const LONG_LINE = 50;
/** Lists and verse also have paragraphs that go on in the next, but not so many. */
const BROKEN_SHARE = 0.1;
const FEW_BREAKS = 3;

/** `[1]`, `[A]` or `[*]` right after a word, and the page numbers of a printed edition. */
const NOTE_MARK = /(?<=\S)\[(?:\d{1,4}|[A-Z]|[*†‡]+)\]|\[(?:Pg|Page|p\.) ?[\divxlc]{1,8}\]|\{\d{1,4}\}/g;
const NOTE = /^(?:\[(?:\d{1,4}|[A-Za-z]|[*†‡]+)\]|\[[^[\]]*\]$)/;
/** Some languages close speech with a dash, after its full stop. */
const TRAILING_DASH = /[\s—–―-]{1,6}$/;

const ending = (text: string) => text.slice(-24).replaceAll(GAP, "").trimEnd();
const isFinished = (text: string) => endsSentence(ending(text).replace(TRAILING_DASH, ""));

/** Whether the next block surely holds the rest of this one's last sentence, even if it starts with a capital. */
function runsOn(text: string): boolean {
  const last = ending(text).replace(TRAILING_DASH, "");
  return (
    /[,;،，、][\p{Pf}\p{Pi}"']?$/u.test(last) || (text.length >= LONG_LINE && /[\p{L}\p{M}]$/u.test(last))
  );
}

/** Whether a line's last word may be a title such as "Mr.", with its name on the next. */
export const mayEndInTitle = (line: string, next: string) =>
  /(?:^|[\s\p{P}])\p{Lu}\p{Ll}{0,3}\.$/u.test(line.slice(-6)) && /^[\p{L}\p{N}]/u.test(next);

/** Whether each printed line is a paragraph, as in text that was pasted or converted from a PDF. */
function isBrokenIntoLines(paragraphs: string[]): boolean {
  const broken = paragraphs.filter(
    (text, index) => !isFinished(text) && continuesSentence(paragraphs[index + 1] ?? ""),
  );
  return broken.length >= Math.max(FEW_BREAKS, BROKEN_SHARE * paragraphs.length);
}

/** People number their sentences, and word processors turn the dashes of a dialogue into a list. */
function withWholeItemsAsParagraphs(passages: Passage[]): Passage[] {
  let followsWhole = true;
  return passages.map((passage) => {
    const { kind, text } = passage;
    const isWhole = kind === "item" && followsWhole && isFinished(text) && !continuesSentence(text);
    if (kind === "item") followsWhole = isFinished(text);
    else followsWhole = kind !== "paragraph" || isFinished(text) || !(runsOn(text) || text.includes(HOLE));
    return isWhole ? { ...passage, kind: "paragraph" } : passage;
  });
}

/** Hands the passages to the builder, with a hole on each side of a break that may lie within a sentence. */
export function addPassages(passages: Passage[], builder: DocumentBuilder): void {
  const paragraphs = passages.filter(({ kind }) => kind === "paragraph").map(({ text }) => text);
  const isInLines = isBrokenIntoLines(paragraphs);
  const isPunctuated =
    isInLines || paragraphs.filter(isFinished).length >= PUNCTUATED_SHARE * paragraphs.length;
  const ordered = withWholeItemsAsParagraphs(passages);
  let isOpen = false;
  /** The builder would take a paragraph that ends in "! —" for one that a left-out block cuts in two. */
  let endsInDash = false;
  for (const [index, { kind, level, text: written }] of ordered.entries()) {
    const text = written.replace(NOTE_MARK, GAP);
    if (kind === "heading") {
      builder.heading(text, level);
      isOpen = false;
    } else if (kind === "item") {
      builder.item(text, level);
      isOpen &&= !isFinished(text);
    } else if (kind === "paragraph" && !NOTE.test(text)) {
      const isCut = isInLines && (!isFinished(text) || mayEndInTitle(text, ordered[index + 1]?.text ?? ""));
      const markIf = (isBroken: boolean) => (isBroken ? builder.mark("paragraph break") : "");
      builder.paragraph(markIf(isOpen) + text + markIf(isCut));
      isOpen = isCut || (isPunctuated && !isFinished(text) && runsOn(text));
      endsInDash = isFinished(text) && TRAILING_DASH.test(ending(text));
    } else if (!endsInDash) {
      // A title opens no section, since nothing might close it. It may be a page's header, within a sentence.
      builder.interrupt(
        kind === "left out" ? text : builder.mark(kind === "title" ? "heading" : "editor's note"),
      );
    }
  }
  // Only now, since the builder tells by a paragraph's own end how the next one stands to it.
  for (const block of isPunctuated ? builder.blocks : []) {
    const isUnmarked = block.kind === "paragraph" && !isFinished(block.text) && block.text.at(-2) !== HOLE;
    if (isUnmarked) block.text += builder.mark("unfinished paragraph");
  }
}
