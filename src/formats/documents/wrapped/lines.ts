import { columnsOf } from "../../../core/base/columns.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import {
  continuesSentence,
  lineBreakBetween,
  startsWithCapital,
} from "../../../core/markup/sentence-edges.js";
import type { ProseBuilder } from "../prose/builder.js";
import { mayEndInTitle } from "../prose/passages.js";

/** How a text was wrapped. */
export interface Wrapping {
  /** The columns of a full line. */
  width: number;
  /** The spaces before a line that goes on with a paragraph. */
  margin: number;
}

/** Nobody wraps lines this wide: each is a paragraph. */
const WIDEST = 250;
/** A line is full if, with the next word, it would reach this share of the width. Typists are not exact. */
const FULL_SHARE = 0.75;
/** These scripts part phrases with spaces and words with nothing, so a line break may be either. */
const AMBIGUOUS_BREAK = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]$/u;

/** Wider than any space between words or sentences: the line is a table's. */
const COLUMN_GAP = / {5,}/g;

const indentOf = (line: string) => line.length - line.trimStart().length;

function quantile(values: number[], share: number): number {
  return Uint32Array.from(values).sort()[Math.floor(values.length * share)] ?? 0;
}

export function wrappingOf(lines: string[]): Wrapping {
  const written = lines.filter(Boolean);
  const continuing = lines.filter((line, index) => line && lines[index - 1]);
  const lengths = written.map(columnsOf);
  return { width: quantile(lengths, 0.9), margin: quantile(continuing.map(indentOf), 0.25) };
}

function isFull(line: string, next: string, { width }: Wrapping): boolean {
  const nextWord = Math.max(0, next.trimStart().indexOf(" "));
  return width <= WIDEST && columnsOf(line) + nextWord >= FULL_SHARE * width;
}

/** Cuts a run of lines where an indent, or a short line that ends a sentence, shows a new paragraph. */
export function paragraphsIn(lines: string[], wrapping: Wrapping): string[][] {
  const paragraphs: string[][] = [];
  lines.forEach((line, index) => {
    const before = lines[index - 1];
    const isIndented = before && indentOf(line) > indentOf(before) + 1;
    const mayEnd =
      before && (endsSentence(before) || before.endsWith(":")) && !continuesSentence(line.trimStart());
    const isShort = before && !isFull(before, line, wrapping) && !mayEndInTitle(before, line);
    const isNew = !before || wrapping.width > WIDEST || (mayEnd && (isIndented || isShort));
    if (isNew) paragraphs.push([line]);
    else paragraphs.at(-1)!.push(line);
  });
  return paragraphs;
}

/** Verse, tables and addresses: lines that are all indented, or that the writer broke and not the margin. */
export function isSetOff(lines: string[], wrapping: Wrapping): boolean {
  if (lines.length < 2) return false;
  if (lines.every((line) => indentOf(line) > wrapping.margin + 1)) return true;
  const broken = lines.slice(0, -1);
  if (broken.every(endsSentence)) return false;
  const hasCapitals = lines.length > 3 && lines.every((line) => /^\P{L}{0,12}\p{Lu}/u.test(line));
  const isRagged =
    lines.length > 2 && broken.every((line, index) => !isFull(line, lines[index + 1]!, wrapping));
  return wrapping.width <= WIDEST && (hasCapitals || isRagged);
}

export const isIndented = (line: string, { margin }: Wrapping) => indentOf(line) > margin + 1;

/** One paragraph's lines as one, with a hole at each break that may not be a mere space. */
export function joinedLines(lines: string[], wrapping: Wrapping, prose: ProseBuilder): string {
  return lines
    .map((line, index) => {
      const text = line.trimStart().replace(COLUMN_GAP, () => `${prose.mark("tab")} ${prose.mark("tab")}`);
      const next = lines[index + 1]?.trimStart();
      if (next === undefined) return text;
      // "nar-row" is one word and "well-known" two, and only a dictionary could tell.
      if (/\p{L}[-‐\xad¬]$/u.test(text.slice(-3))) return text + prose.mark("word broken at a line's end");
      // A page's header stands in the middle of a sentence, on a short line of its own.
      const mayBeHeader = index > 0 && startsWithCapital(text) && /[\p{L}\p{N}]$/u.test(text.slice(-2));
      const isSure =
        (continuesSentence(next) && !mayBeHeader) || endsSentence(text) || isFull(line, next, wrapping);
      if (!isSure || AMBIGUOUS_BREAK.test(text.slice(-1))) return `${text}${prose.mark("line break")} `;
      return text + lineBreakBetween(text.at(-1)!, next[0]!);
    })
    .join("");
}
