// Text with a sentence or a paragraph on each line is streamed. So each line is read by the habits that the
// start of its file shows, and by the few lines above it.
import { quantile } from "../../../core/base/quantile.js";
import { columnsOf } from "../../../core/base/columns.js";
import { holeMark } from "../../../core/holes.js";
import { languageOf } from "../../../core/languages/index.js";
import { ListMarks, mendTyping } from "../../../core/markup/typing.js";
import type { Article } from "../../../core/types.js";
import {
  Clues,
  endsInColon,
  endsInComma,
  hasInnerStop,
  isFinished,
  isRhymed,
  isWrittenAsTitle,
} from "./clues.js";
import { speakersAmong, withoutSpeaker } from "./speakers.js";

/** Below this share of lines with one, the writer or the script does without full stops. */
const PUNCTUATED_SHARE = 0.2;
/** With more lines than this that hold several sentences, or end in a comma, a text is no list of sentences. */
const MOST_IN_LIST = { paragraphs: 0.3, commas: 0.2 };
/** In columns. A line that a margin broke is no shorter, and a longer one is needed where many show a list. */
const NARROWEST_MARGIN = { fewLines: 32, list: 50 };
const FEW_LINES = 4;
/** So many lines without a stop show whether they end at a margin. */
const MANY_OPEN = 10;

/** The nearest line above that has words is number 1. */
export type LineAbove = (number: number) => string | undefined;

/** Two unfinished lines of one length show a margin. */
function areWrapped(line: string, next: string): boolean {
  const lengths = [columnsOf(line), columnsOf(next)];
  return Math.min(...lengths) >= Math.max(NARROWEST_MARGIN.list, 0.85 * Math.max(...lengths));
}

export class SingleLines {
  private readonly clues: Clues;
  private readonly listMarks: ListMarks;
  private readonly speakers: Set<string>;
  private readonly hasStops: boolean;
  private readonly isVerse: boolean;
  /** A list in which a missing stop or a small first letter is too common to show anything. */
  private readonly isCareless: boolean;
  /** In columns. Up to this length, a line without a full stop only lacks it. */
  private readonly longestInList: number;

  constructor(
    readonly sample: string,
    readonly language: string,
  ) {
    const written = sample.split(/[\r\n]+/).flatMap((line) => (/\p{L}/u.test(line) ? line.trim() : []));
    this.listMarks = new ListMarks(written, Boolean(languageOf(language).sentences.ordinal_digits));
    const lines = written.map((line, at) => this.listMarks.takenOff(line, () => written[at - 1]));
    const shareOf = (test: (line: string, at: number) => boolean) => lines.filter(test).length / lines.length;
    this.clues = new Clues(language, lines);
    this.speakers = speakersAmong(lines);
    this.isVerse = isRhymed(lines);
    this.hasStops = shareOf((line) => isFinished(line) || hasInnerStop(line)) >= PUNCTUATED_SHARE;
    const startsSmallAtWill =
      shareOf((line, at) => isFinished(lines[at - 1] ?? "") && this.clues.continues(line)) > 0.1;
    const lengths = lines.filter(isFinished).map(columnsOf);
    const isList =
      lengths.length > 1 &&
      shareOf(hasInnerStop) <= MOST_IN_LIST.paragraphs &&
      shareOf(endsInComma) <= MOST_IN_LIST.commas;
    const open = lines.filter((line) => !isFinished(line)).map(columnsOf);
    const width = quantile(open, 0.9);
    const isRagged = open.length >= MANY_OPEN && quantile(open, 0.4) < 0.8 * width;
    this.isCareless = isList && (startsSmallAtWill || isRagged);
    const margin = lengths.length < FEW_LINES ? NARROWEST_MARGIN.fewLines : NARROWEST_MARGIN.list;
    this.longestInList = isList
      ? Math.max(margin, (lengths.length < FEW_LINES ? 1 : 1.25) * Math.max(...lengths))
      : 0;
  }

  /** Without what typing has added, and with a hole if it may be the rest of a sentence. */
  articleOf(line: string, above: LineAbove, standsApart: boolean): Article {
    const written = line.trim();
    const own = withoutSpeaker(
      this.listMarks.takenOff(written, () => above(1)),
      this.speakers,
    );
    const text = mendTyping(own);
    // A mark or a name shows that something new begins.
    if (standsApart || own !== written || !this.hasStops || !this.mayBeRest(text, above)) return { text };
    const blocks = [{ kind: "paragraph" as const, text: holeMark(0) + text }];
    return { text, document: { blocks, holes: ["line break"] } };
  }

  private mayBeRest(text: string, above: LineAbove): boolean {
    const before = above(1);
    if (before === undefined || isFinished(before) || endsInColon(before)) return false;
    // Rules that take a line without a stop take any half of a sentence.
    if (!isFinished(text) && !hasInnerStop(text)) return false;
    if (this.isCareless && !this.isVerse)
      return (
        /[,،，、]$/.test(before) ||
        (this.clues.needsMore(before) && !endsInComma(before) && !this.clues.hasStarter(text))
      );
    if ((this.isVerse && !isWrittenAsTitle(before)) || this.mayRunOn(before, text)) return true;
    const earlier = above(2);
    if (earlier === undefined || isFinished(earlier) || endsInColon(earlier)) return false;
    if (areWrapped(earlier, before) || this.clues.continues(before)) return !this.clues.hasStarter(text);
    // A page's header may stand within the sentence.
    return (
      isWrittenAsTitle(before) &&
      (this.clues.needsMore(earlier) || hasInnerStop(earlier)) &&
      this.mayRunOn(earlier, text)
    );
  }

  private mayRunOn(line: string, next: string): boolean {
    const longest = hasInnerStop(line)
      ? Math.min(this.longestInList, NARROWEST_MARGIN.list)
      : this.longestInList;
    return this.clues.mayRunOn(line, next, columnsOf(line) <= longest);
  }
}
