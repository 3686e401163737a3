// What a run of lines between blank ones is: paragraphs, a list, or verse.
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { withoutListMark } from "../../../core/markup/typing.js";
import { endsInComma, isFinished, isListOfSentences, mayEndInTitle } from "../prose/clues.js";
import type { Wrapping } from "../prose/wrapping.js";

export const indentOf = (line: string) => line.length - line.trimStart().length;

export const hasListMark = (line = "") => withoutListMark(line.trimStart()) !== line.trimStart();

/** One sentence a line, each with its capital. */
function isList(lines: string[], { clues }: Wrapping): boolean {
  const opensEach = lines
    .slice(1)
    .every((line, at) => !clues.continues(line.trim()) && !mayEndInTitle(lines[at]!, line.trim()));
  return opensEach && isListOfSentences(lines, 2);
}

/** Cuts a run where an indent, an item's mark, or a short line that ends a sentence shows a new paragraph. */
export function paragraphsIn(lines: string[], wrapping: Wrapping): string[][] {
  const width = wrapping.widthOf(lines);
  if (isList(lines, wrapping) && !lines.some((line) => wrapping.clues.needsMore(line))) {
    const isWrapped = (line: string, at: number) =>
      !isFinished(line) && wrapping.isFull(line, lines[at + 1] ?? "", width);
    if (!lines.some(isWrapped)) return lines.map((line) => [line]);
  }
  const paragraphs: string[][] = [];
  lines.forEach((line, index) => {
    const before = lines[index - 1];
    if (before === undefined) return paragraphs.push([line]);
    const isIndented = indentOf(line) > indentOf(before) + 1 && !hasListMark(before);
    const mayEnd =
      (endsSentence(before) || before.endsWith(":")) && !wrapping.clues.continues(line.trimStart());
    const isShort = !wrapping.isFull(before, line, width) && !mayEndInTitle(before, line);
    const isItem = hasListMark(line) && (mayEnd || hasListMark(paragraphs.at(-1)![0]));
    if (isItem || (mayEnd && (isIndented || isShort))) paragraphs.push([line]);
    else paragraphs.at(-1)!.push(line);
  });
  return paragraphs;
}

/** Verse, tables and addresses: lines that are all indented, or that the writer broke and not the margin. */
export function isSetOff(lines: string[], margin: number, wrapping: Wrapping): boolean {
  if (lines.length < 2 || lines.slice(0, 2).some(hasListMark)) return false;
  if (lines.every((line) => indentOf(line) > margin + 1)) return true;
  const broken = lines.slice(0, -1);
  if (broken.every(endsSentence) || isList(lines, wrapping)) return false;
  const width = wrapping.widthOf(lines);
  const isRagged = broken.every((line, at) => !wrapping.isFull(line, lines[at + 1]!, width));
  const hasCapitals = lines.every((line) => /^\s*\P{L}{0,12}\p{Lu}/u.test(line));
  // A title above paragraphs of one line each has capitals too.
  const brokenWithin = broken.slice(1).some((line) => !isFinished(line)) || endsInComma(lines[0]!);
  return (
    brokenWithin &&
    ((hasCapitals && lines.length > 3) ||
      (isRagged && lines.length > 2 && lines.every((line) => line.length < 100)))
  );
}
