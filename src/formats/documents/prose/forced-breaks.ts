// What a break that the writer forced within a block reads as.
import { columnsOf } from "../../../core/base/columns.js";
import { GAP } from "../../../core/markup/gaps.js";
import {
  type Clues,
  hasInnerStop,
  isFinished,
  isListOfSentences,
  isWrittenAsTitle,
  mayEndInTitle,
} from "./clues.js";

/** Stands where the writer ended a line. Unicode keeps this code for a program's own use. */
export const FORCED_BREAK = "\ufdd1";

/** No line of verse is so long. */
const LONGEST_VERSE = 80;

/**
 * The paragraphs that a block with forced breaks holds. Such a break may part verses or the lines of an address,
 * so within a sentence it is a hole. But a title above its text, and each line of a list, stands by itself.
 */
export function partedAtBreaks(text: string, clues: Clues, mark: (cause: string) => string): string[] {
  if (!text.includes(FORCED_BREAK)) return [text];
  const lines = text
    .split(FORCED_BREAK)
    .map((line) => line.trim())
    .filter((line) => line.replaceAll(GAP, "") !== "");
  const isList = isListOfSentences(lines, 2) && !lines.some((line) => clues.continues(line));
  // Each line must stand by itself, to show that the one without a stop only lacks it.
  const isCarelessList = isList && !lines.slice(0, -1).every(isFinished);
  const paragraphs = [""];
  lines.forEach((line, at) => {
    const next = lines[at + 1];
    paragraphs[paragraphs.length - 1] += line;
    if (next === undefined) return;
    const isAboveProse = hasInnerStop(next) || columnsOf(next) > LONGEST_VERSE;
    const isTitle =
      (at === 0 || isFinished(lines[at - 1]!)) &&
      (isAboveProse ? clues.mayBeTitle(line) : isWrittenAsTitle(line));
    if (isFinished(line) && isCarelessList && !mayEndInTitle(line, next)) paragraphs.push("");
    else if (isFinished(line)) paragraphs[paragraphs.length - 1] += " ";
    else if ((isTitle || isList) && !clues.mayRunOn(line, next, true)) paragraphs.push("");
    else paragraphs[paragraphs.length - 1] += `${mark("line break")} `;
  });
  return paragraphs;
}
