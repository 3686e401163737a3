// Which of a text's line breaks a margin made, for wrapped text and Markdown.
import { quantile } from "../../../core/base/quantile.js";
import { columnsOf } from "../../../core/base/columns.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { continuesSentence, lineBreakBetween, takesNoSpace } from "../../../core/markup/sentence-edges.js";
import type { ProseBuilder } from "./builder.js";
import {
  Clues,
  endsInColon,
  endsInComma,
  endsInHyphen,
  hasInnerStop,
  isFinished,
  isListOfSentences,
} from "./clues.js";
import { FORCED_BREAK } from "./forced-breaks.js";
import { createLineEnds, type LineEnds } from "./line-ends.js";

/** In columns. Nobody wraps lines wider than this: each is a paragraph. */
const WIDEST = 250;
/** A line of this length that breaks off is no title. */
const USUAL_WIDTH = 50;
/** A line is full if, with the next word, it would reach this share of the width. Typists are not exact. */
const FULL_SHARE = 0.75;
/** A line beyond this share of the width was not wrapped with the others. */
const OVERLONG_SHARE = 1.3;

/** These scripts part phrases with spaces and words with nothing, so a line break may be either. */
const AMBIGUOUS_BREAK = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]$/u;

const longestOf = (lines: string[]) => lines.reduce((most, line) => Math.max(most, columnsOf(line)), 0);

/** How the paragraphs of one text are wrapped. Each is given as its lines, with their indents. */
export class Wrapping {
  readonly clues: Clues;
  /** The columns of a full line, or 0 if no line shows them. */
  private readonly usualWidth: number;
  private readonly endOf: LineEnds;

  constructor(
    paragraphs: string[][],
    private readonly prose: ProseBuilder,
  ) {
    const lines = paragraphs.flat().map((line) => line.trim());
    this.clues = new Clues(prose.language, lines);
    this.endOf = createLineEnds(lines);
    this.usualWidth = quantile(paragraphs.flatMap((one) => this.wrappedLinesOf(one)).map(columnsOf), 0.8);
  }

  /** A paragraph that was pasted in may have a margin of its own, and so may each page of a picture book. */
  widthOf(lines: string[]): number {
    const own = longestOf(this.wrappedLinesOf(lines));
    const longest = longestOf(lines);
    // One short line before a small letter may be a page's header, or the end of a verse.
    const width = own * OVERLONG_SHARE >= longest && lines.length > 2 ? own : Math.max(own, this.usualWidth);
    return width > WIDEST ? 0 : width;
  }

  isFull(line: string, next: string, width: number): boolean {
    const columns = columnsOf(line);
    const nextWord = takesNoSpace(line.at(-1) ?? "") ? 0 : /^\S*/.exec(next.trimStart())![0].length;
    return columns + nextWord >= FULL_SHARE * width && columns <= OVERLONG_SHARE * width;
  }

  /**
   * For each line but the last, the line with what its break reads as. Where the margin may not have made the
   * break, it is a forced one, and the builder decides.
   */
  withBreaks(lines: string[], width = this.widthOf(lines)): string[] {
    const isWrapped = this.wrappedLinesOf(lines).length > 0;
    const isList = !isWrapped && isListOfSentences(lines, 2);
    return lines.slice(0, -1).map((written, at) => {
      const line = written.trim();
      const next = lines[at + 1]!.trim();
      if (endsInHyphen(line)) return this.endOf(line, next, this.prose.mark);
      // An ornamental first letter may be a word, or begin one.
      if (at === 0 && /^\p{Lu}$/u.test(line) && this.clues.continues(next))
        return line + this.prose.mark("first letter that stands alone");
      const isFull = this.isFull(written, next, width);
      // A page's header stands in the middle of a sentence, on a short line of its own.
      const mayBeHeader = at > 0 && !isFull && /^[\p{Lu}\p{N}]/u.test(line) && /[\p{L}\p{N}]$/u.test(line);
      const interrupts = mayBeHeader && !isFinished(lines[at - 1]!) && !this.clues.needsMore(line);
      const goesOn = () =>
        this.clues.continues(next) ? !interrupts : this.goesOn(line, next, isFull, isWrapped);
      const isSure = endsSentence(line) ? !isList : goesOn();
      if (!isSure) return `${line}${FORCED_BREAK} `;
      if (AMBIGUOUS_BREAK.test(line.slice(-1))) return `${line}${this.prose.mark("line break")} `;
      return line + lineBreakBetween(line.at(-1) ?? "", next[0] ?? "");
    });
  }

  /** Whether an unfinished line surely goes on in one that does not start with a small letter. */
  private goesOn(line: string, next: string, isFull: boolean, isWrapped: boolean): boolean {
    // The line may lack its stop, or be a verse. After a comma, a colon or a dash, speech may begin.
    const opens = isFull && isWrapped ? this.clues.hasStarter(next) : this.clues.opensSentence(next);
    if (opens && !endsInColon(line))
      return isFull && isWrapped && (endsInComma(line) || !/[\p{L}\p{M}\p{N}]$/u.test(line));
    return isFull || (this.clues.needsMore(line) && (isWrapped || columnsOf(line) >= USUAL_WIDTH));
  }

  /** Those that surely break off at a margin. Without capitals, only lines of running text show that. */
  private wrappedLinesOf(lines: string[]): string[] {
    const isRunningText = lines.length > 1 && lines.some(hasInnerStop);
    const longest = isRunningText ? longestOf(lines) : 0;
    return lines.filter((line, at) => {
      const next = lines[at + 1]?.trimStart();
      if (!next || isFinished(line)) return false;
      if (this.clues.continues(next)) return true;
      const lacksCapital = /^\p{Lo}|^\p{Script=Georgian}/u.test(next) || continuesSentence(next);
      return isRunningText && lacksCapital && this.isFull(line, next, longest);
    });
  }
}
