// From what a reader found to blocks, with a hole on each side of a break that may lie within a sentence.
import { columnsOf } from "../../../core/base/columns.js";
import { HOLE } from "../../../core/holes.js";
import { startsWithCapital } from "../../../core/markup/sentence-edges.js";
import type { Block } from "../../../core/types.js";
import {
  type Clues,
  endsInColon,
  endsInComma,
  isFinished,
  isInCapitals,
  isListOfSentences,
  isRhymed,
  mayEndInTitle,
} from "./clues.js";

/** A block before it is judged. A `title` is a heading by its looks only, and a `break` ends a section. */
export interface Passage {
  kind: "paragraph" | "heading" | "title" | "item" | "left out" | "break";
  level: number;
  text: string;
  /** Its reader knows that the next does not go on with it. */
  isClosed?: boolean;
  /** Why it is left out. */
  reason?: string;
}

/** Below this share of finished paragraphs, the writer or the script does without full stops. */
const PUNCTUATED_SHARE = 0.2;
/** Lists and verse also have paragraphs that go on in the next, but not so many. */
const BROKEN_SHARE = 0.1;
const FEW_BREAKS = 3;
/** So many lines on each side show a list, or verse. */
const AROUND = 4;
/** More titles than this in a row are no page's footer and header. */
const MOST_IN_HEADER = 3;
/** In columns: of a line of verse, or a page's header. */
const SHORT_LINE = 70;

/** The reason that a reader gives where a picture may be the first letter of the next paragraph. */
const INITIAL_LETTER = "initial letter";
const LONE_LETTER = /^[\p{Pi}\p{Pf}"'„¿¡]?\p{Lu}\p{M}?['’]?$/u;
const PAGE_NUMBER = /^\P{L}{0,3}\p{Nd}{1,4}\s|\s\p{Nd}{1,4}\P{L}{0,3}$/u;

/** A number in a column of its own ends a line of the contents, or a page's header. */
const IN_CONTENTS = new RegExp(String.raw`${HOLE}. ${HOLE}.\p{Nd}{1,3}$`, "u");

/** A sentence that has begun and not ended. */
interface OpenSentence {
  /** The passage that it breaks off in. */
  text: string;
  /** Whatever comes next is its rest. */
  isSure: boolean;
  isInList: boolean;
  titlesSince: number;
}

const isText = ({ kind }: Passage) => kind === "paragraph" || kind === "item";
const isShort = (text: string) => text.length <= 2 * SHORT_LINE && columnsOf(text) <= SHORT_LINE;

/** Whether each printed line is a paragraph, as in text that was pasted or converted from a PDF. */
function isBrokenIntoLines(paragraphs: string[], clues: Clues): boolean {
  const broken = paragraphs.filter(
    (text, at) => !isFinished(text) && clues.continues(paragraphs[at + 1] ?? ""),
  );
  return broken.length >= Math.max(FEW_BREAKS, BROKEN_SHARE * paragraphs.length);
}

/** The passages of the same kind that stand right before and after one, and that one. */
function neighboursOf(passages: Passage[], index: number): string[] {
  const isAlike = (at: number) =>
    Math.abs(at - index) <= AROUND && passages[at]?.kind === passages[index]!.kind;
  let [first, last] = [index, index];
  while (isAlike(first - 1)) first--;
  while (isAlike(last + 1)) last++;
  return passages.slice(first, last + 1).map(({ text }) => text);
}

/** Verse rhymes, or has a capital after a comma. */
const isVerse = (lines: string[]) =>
  isRhymed(lines) ||
  lines.some((line, at) => isShort(line) && endsInComma(line) && startsWithCapital(lines[at + 1] ?? ""));

/** Whether a letter that stands alone may be the ornamental first one of `next`, and not a chapter's number. */
function mayBeInitial(letter: string, next: string, hasNumerals: boolean, clues: Clues): boolean {
  if (!/^[IVX]$/.test(letter) || /^\p{Lu}(?!\p{Ll})/u.test(next)) return true;
  return !hasNumerals && !clues.hasStarter(next);
}

/** An item that is a whole sentence becomes a paragraph: people number sentences, and programs make lists of dialogue. */
export function blocksOf(passages: Passage[], clues: Clues, mark: (cause: string) => string): Block[] {
  const paragraphs = passages.filter(({ kind }) => kind === "paragraph").map(({ text }) => text);
  const isInLines = isBrokenIntoLines(paragraphs, clues);
  const isPunctuated =
    isInLines || paragraphs.filter(isFinished).length >= PUNCTUATED_SHARE * paragraphs.length;
  const hasNumerals = passages.some(({ text }) => /^(?:II|IV|VI|IX|XI)\.?$/.test(text));
  const blocks: Block[] = [];
  let open: OpenSentence | undefined;
  let initial: string | undefined;
  /** What stands between the last text and the next, such as a table. */
  let between: string | undefined;

  /** Whether a text may be the rest of a sentence that began before it. */
  function isRest(text: string): boolean {
    if (initial && mayBeInitial(initial, text, hasNumerals, clues)) return true;
    if (clues.continues(text)) return open !== undefined || between !== undefined;
    if (!open || !isPunctuated) return false;
    if (endsInColon(open.text)) return between !== undefined && !/^\P{L}{0,4}\p{Lu}/u.test(text);
    return open.isSure || clues.mayRunOn(open.text, text, open.isInList && (between ?? "list") === "list");
  }

  function openedBy(index: number, wasRest: boolean): OpenSentence | undefined {
    const { kind, text, isClosed } = passages[index]!;
    const next = passages[index + 1];
    if (isClosed || IN_CONTENTS.test(text.slice(-8))) return undefined;
    if (isFinished(text)) {
      const isCut = isInLines && mayEndInTitle(text, next?.text ?? "");
      return isCut ? { text, isSure: true, isInList: false, titlesSince: 0 } : undefined;
    }
    const lines = neighboursOf(passages, index);
    const isInList = isListOfSentences(lines, kind === "item" ? 2 : undefined);
    // A list of phrases may have one full stop, at its end. It leaves the paragraph below it alone.
    if (kind === "item" && next?.kind !== "item" && (endsInComma(text) || !clues.needsMore(text)))
      return undefined;
    const isInVerse = isShort(text) && !clues.mayBeTitle(text) && isVerse(lines);
    const isSure =
      kind === "item" ? !isInList : isInLines || isInVerse || (wasRest && !isInList && /\p{L}$/u.test(text));
    return { text, isSure, isInList, titlesSince: 0 };
  }

  function addText(index: number): void {
    const { kind, level, text } = passages[index]!;
    const wasRest = isRest(text);
    const earlier = open;
    const cause = initial ? "first letter that stands alone" : (between ?? "paragraph break");
    // Without full stops, only what follows shows that a paragraph broke off.
    const last = blocks.at(-1);
    if (wasRest && open && last?.kind === "paragraph" && last.text.at(-2) !== HOLE) last.text += mark(cause);
    open = openedBy(index, wasRest);
    if (kind === "item" && (wasRest || !isFinished(text) || clues.continues(text))) {
      blocks.push({ kind, level, text });
    } else {
      const isCut = isPunctuated && open && text.at(-2) !== HOLE;
      const marked = (wasRest ? mark(cause) : "") + text + (isCut ? mark("unfinished paragraph") : "");
      blocks.push({ kind: "paragraph", text: marked });
    }
    initial = undefined;
    between = blocks.at(-1)!.kind === "item" ? "list" : undefined;
    // A page's header does not take the place of the rest.
    const mayBeHeader =
      isShort(text) &&
      (isInCapitals(text) ||
        PAGE_NUMBER.test(text) ||
        (open && clues.mayBeTitle(text)) ||
        IN_CONTENTS.test(text));
    const wasOpen = earlier && !endsInColon(earlier.text) && !clues.mayBeTitle(earlier.text);
    if (wasOpen && mayBeHeader && kind === "paragraph") open = earlier;
  }

  passages.forEach((passage, index) => {
    const { kind, level, text, reason } = passage;
    if (kind === "heading") {
      blocks.push({ kind, level, text });
      // A page's header may be styled as one, so a sentence that surely goes on stays open.
      if (!open || !clues.needsMore(open.text)) open = undefined;
      initial = between = undefined;
    } else if (reason === INITIAL_LETTER || (kind !== "item" && LONE_LETTER.test(text))) {
      initial = LONE_LETTER.test(text) ? text : "?";
    } else if (isText(passage)) {
      addText(index);
    } else if (kind !== "break") {
      between = reason ?? "heading";
      if (kind === "title" && open && ++open.titlesSince > MOST_IN_HEADER) open = undefined;
    }
  });
  return blocks;
}
