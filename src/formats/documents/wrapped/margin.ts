import { quantile } from "../../../core/base/quantile.js";
import { columnsOf } from "../../../core/base/columns.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { Clues, hasInnerStop, isFinished } from "../prose/clues.js";

/** A line that stops within a sentence, and the line below it. */
interface LineBreak {
  line: string;
  next: string;
}

/** In columns. */
const NARROWEST = 20;
const WIDEST = 250;
/** One or two lines of this length that break off are no chance. Shorter ones must be many. */
const USUAL_WIDTH = 50;
const MANY_LINES = 5;
/** No sentence of a wrapped text is likely to have more. */
const MOST_LINES = 20;
/** So many characters show a text's layout. */
const SAMPLE = 65_536;

const DRAWN_TABLE = /^\s*[|+\u2500-\u257f]/;

/** Whether the next word would have passed the margin, roughly: people also break lines by eye. */
function isAtMargin({ line, next }: LineBreak, width: number): boolean {
  const length = columnsOf(line);
  return length <= 1.1 * width && length + Math.max(0, next.indexOf(" ")) >= 0.85 * width;
}

/**
 * Whether lines were broken at a margin. A list of sentences without full stops has unfinished lines too, but
 * of any length, and its sentences end neither within a line nor before a blank one.
 */
export function hasMargin(head: string): boolean {
  const lines = head.split("\n").map((line) => (DRAWN_TABLE.test(line) ? "" : line.trimEnd()));
  const written = lines.filter(Boolean);
  const breaks = lines.flatMap((line, index) => {
    const next = lines[index + 1]?.trimStart();
    return line && next && !endsSentence(line) ? [{ line, next }] : [];
  });
  // Only these show the margin. Titles, verses and items break off too, but before a capital or a number.
  const continued = breaks.filter(({ next }) => /^[\p{Ll}\p{Lo}]/u.test(next));
  const lengths = continued.map(({ line }) => columnsOf(line)).sort((a, b) => a - b);
  const width = lengths[Math.floor(lengths.length * 0.8)] ?? 0;
  if (width < NARROWEST || width > WIDEST) return false;

  const full = continued.filter((lineBreak) => isAtMargin(lineBreak, width));
  const stops = lines.filter(
    (line, index) => hasInnerStop(line) || (endsSentence(line) && !lines[index + 1]),
  );
  const isPlainCase =
    width >= USUAL_WIDTH && full.some(({ next }) => /^\p{Ll}/u.test(next)) && !/^\s*\p{Ll}/u.test(head);
  return (
    full.length >= Math.max(0.08 * written.length, 0.7 * continued.length) &&
    (isPlainCase || (full.length >= MANY_LINES && stops.length > 1)) &&
    stops.length >= breaks.filter((lineBreak) => isAtMargin(lineBreak, width)).length / 6 &&
    written.filter((line) => columnsOf(line) > 1.2 * width).length <= 0.05 * written.length &&
    written.filter((line) => /\S\t/.test(line)).length < written.length / 2
  );
}

/** Whether sentences end anywhere in lines of roughly one length, as where a margin was measured in print. */
export function endsWithinLines(head: string): boolean {
  const lines = head.split("\n").filter((line) => /\p{L}/u.test(line) && !line.includes("\t"));
  const lengths = lines.filter((line) => !isFinished(line)).map(columnsOf);
  const within = lines.filter(hasInnerStop).length;
  const finished = lines.filter(isFinished).map(columnsOf);
  // A paragraph's last line is short. In a list that is sorted by length, none is.
  const hasShortEnds = quantile(finished, 0.25) < 0.75 * quantile(lengths, 0.25);
  return (
    lengths.length >= Math.max(MOST_LINES, 0.6 * lines.length) &&
    Math.min(within, finished.length) >= 0.04 * lines.length &&
    (within >= finished.length || hasShortEnds) &&
    quantile(lengths, 0.2) >= Math.max(NARROWEST, 0.65 * quantile(lengths, 0.95))
  );
}

/** Whether a line that has no stop is likely to go on in the next, whatever the lengths of the others. */
function breaksOff({ line, next }: LineBreak, clues: Clues): boolean {
  if (clues.continues(next)) return true;
  if (clues.opensSentence(next)) return false;
  if (clues.needsMore(line)) return true;
  const isLong = columnsOf(line) >= Math.max(2 * NARROWEST, 0.8 * columnsOf(next));
  return (
    (isLong || (columnsOf(line) >= NARROWEST && hasInnerStop(line))) &&
    (hasInnerStop(line) || hasInnerStop(next))
  );
}

/**
 * Whether sentences run over several lines in a text that shows no one margin: it is short, or wrapped only in
 * part. A list has the odd line without its stop too, but in it a small letter is as common after a stop.
 */
export function hasBrokenSentences(head: string, language: string): boolean {
  const lines = head
    .split("\n")
    .map((line) => (DRAWN_TABLE.test(line) || /\S\t/.test(line) ? "" : line.trim()));
  const written = lines.filter(Boolean);
  const breaks = lines.flatMap((line, at) => (line && lines[at + 1] ? [{ line, next: lines[at + 1]! }] : []));
  if (breaks.every(({ line }) => isFinished(line))) return false;
  const clues = new Clues(language, written);
  let broken = 0;
  /** The lines of the open sentence so far. */
  let open = 0;
  lines.forEach((line, at) => {
    const next = lines[at + 1];
    const mayOpen = open > 0 || (line !== "" && !clues.continues(line));
    if (isFinished(line) && open > 0 && open < MOST_LINES) broken += open + 1;
    open = mayOpen && next && !isFinished(line) && breaksOff({ line, next }, clues) ? open + 1 : 0;
  });
  const smallAfterStop = breaks.filter(({ line, next }) => isFinished(line) && clues.continues(next)).length;
  // A long file may be too long to be read whole, so a few such sentences must not decide.
  const isShortProse =
    head.length < SAMPLE / 2 && written.filter(hasInnerStop).length >= 0.3 * written.length;
  return broken > 10 * smallAfterStop && (isShortProse || broken >= 0.3 * written.length);
}

/** Scans and careless conversions put a blank line after every wrapped line. Any other text stays as it is. */
export function singleSpaced(text: string): string {
  const lines = text.slice(0, SAMPLE).split("\n");
  const written = lines.filter((line) => line.trim());
  const adjacent = lines.filter((line, index) => line.trim() && lines[index + 1]?.trim());
  if (adjacent.length > 0.05 * written.length) return text;
  const closed = (spaced: string) => spaced.replace(/\n[ \t]*\n/g, "\n");
  return hasMargin(closed(lines.join("\n"))) ? closed(text) : text;
}
