// The words of a column as lines of text. Distances are in ems.
import { quantile } from "../../../core/base/quantile.js";
import { GAP } from "../../../core/markup/gaps.js";
import { takesNoSpace } from "../../../core/markup/sentence-edges.js";
import { type Box, commonest, rightEdge } from "./geometry.js";
import { type MarkHole, WIDEST_KERN, type PrintedWord } from "./words.js";

export interface Line {
  text: string;
  left: number;
  right: number;
  baseline: number;
  /** Of most of its letters. */
  size: number;
  font: string;
  fonts: string[];
  /** When its first word was drawn. */
  order: number;
  firstWordWidth: number;
  /** Where its text starts, if a bullet or a number stood before it. */
  afterLabel?: number;
  /** It opens with a raised mark, as a footnote does. */
  opensWithMark: boolean;
  /** Those that are much wider than its other spaces. */
  gaps: { left: number; right: number }[];
  liesInGrid: boolean;
  /** A short rule stands right above it, as above footnotes. */
  followsRule: boolean;
}

const NARROWEST_SPACE = 0.16;
const CELL_GAP = 0.9;
const WIDEST_SPACE = 2;
/** In lines. A frame around the page, with a rule between its columns, is no table. */
const TALL_WALL = 30;
const RAISED = 0.15;
const INITIAL_SIZE = 1.6;
const NOTE_MARK = /^[[(]?(?:\d{1,3}|[*∗†‡§¶]+)[\])]?,?$/;
const LABEL = /^(?:[•·◦▪■□●○‣►➢✓*∗]|\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})\)|\d{1,3}(?:\.\d{1,2})*\.)$/u;
/** These are also words or marks of speech, and labels only before a tab. */
const LABEL_BEFORE_TAB = /^(?:[-–o§]|[a-z]\.)$/;
const TAB = 0.8;
/** "s o  s p a c e d": its words cannot be told from its letters. */
const SPACED_LETTERS = /(?<![^\s\p{P}])(?:[\p{Ll}\p{Lu}] ){2,}[\p{Ll}\p{Lu}](?![^\s\p{P}])/gu;

const lengthOf = ({ text }: PrintedWord) => text.length;
const sizeOf = (words: PrintedWord[]) =>
  commonest(words, ({ size }) => Math.round(size * 10) / 10, lengthOf)!;

/** Words by their baseline. Longer rows are made first, so that what is raised or lowered joins one of them. */
function rowsOf(words: PrintedWord[]): PrintedWord[][] {
  const levels: PrintedWord[][] = [];
  for (const word of words.toSorted((a, b) => a.baseline - b.baseline)) {
    const level = levels.at(-1);
    if (level && word.baseline - level[0]!.baseline < word.size / 10) level.push(word);
    else levels.push([word]);
  }
  const rows: { baseline: number; size: number; words: PrintedWord[] }[] = [];
  const weightOf = (level: PrintedWord[]) => level.reduce((sum, { left, right }) => sum + right - left, 0);
  for (const level of levels.sort((a, b) => weightOf(b) - weightOf(a))) {
    const { baseline } = level[0]!;
    const row = rows.find((other) => Math.abs(other.baseline - baseline) < 0.55 * other.size);
    if (row) row.words.push(...level);
    else rows.push({ baseline, size: sizeOf(level), words: level });
  }
  return rows.sort((a, b) => a.baseline - b.baseline).map((row) => row.words.sort((a, b) => a.left - b.left));
}

/** A shadow, or imitated bold. */
const repeats = (word: PrintedWord, before?: PrintedWord) =>
  word.text === before?.text && word.left - before.left < word.size / 6;

/** What stands between two words of a line whose spaces are about `usual` wide. */
function jointOf(before: PrintedWord, word: PrintedWord, usual: number, mark: MarkHole): string {
  const gap = (word.left - before.right) / Math.max(before.size, word.size);
  if (gap < -0.2) return mark("overprinted letter");
  if (gap < (word.followsSpace ? 0.03 : WIDEST_KERN)) return "";
  const isUnspaced = takesNoSpace(before.text.at(-1)!) && takesNoSpace(word.text[0]!);
  if (isUnspaced && gap < 0.7) return word.followsSpace ? " " : "";
  if (gap < NARROWEST_SPACE && !word.followsSpace) {
    const isBetweenLetters = /\p{L}$/u.test(before.text) && /^\p{L}/u.test(word.text);
    if (isBetweenLetters) return mark("doubtful space");
    return /^[\p{L}\p{N}]/u.test(word.text) && /[,;:]$/.test(before.text) ? " " : "";
  }
  // Spaces stretch more after punctuation. A wider gap may hold a picture, or a blank to be filled in.
  const followsStop = /[\p{Sentence_Terminal},;:]\p{P}*$/u.test(before.text);
  const widest = followsStop ? 3 * usual + 0.6 : 1.5 * usual + 0.3;
  const isDrawnApart = gap > 0.6 && word.order !== before.order + 1;
  return gap <= widest && !isDrawnApart ? " " : ` ${mark("gap in a line")} `;
}

/** A raised or lowered word. A footnote's mark is not read aloud, but an exponent is. */
function offTheLine(word: PrintedWord, textBefore: string, notes: Set<string>, mark: MarkHole): string {
  const isNote = NOTE_MARK.test(word.text) && (notes.has(word.text) || /(?:^|\p{P})\s?$/u.test(textBefore));
  return isNote ? GAP : mark("raised or lowered text");
}

type Place = Pick<Line, "left" | "right" | "baseline" | "size">;

function followsRule({ left, baseline, size }: Place, rules: Box[]): boolean {
  const isAbove = ({ top, bottom }: Box) =>
    bottom - top < 2 && top < baseline - size / 2 && top > baseline - 2.5 * size;
  return rules.some((rule) => isAbove(rule) && rule.left < left + size && rule.right > left + 2 * size);
}

function liesInGrid({ left, right, baseline, size }: Place, rules: Box[]): boolean {
  const upright = rules.filter(
    (rule) => rule.right - rule.left < 2 && rule.top < baseline - size / 2 && rule.bottom > baseline - 1,
  );
  const walls = [...new Set(upright.map((rule) => Math.round(rule.left / size)))].map((x) => x * size);
  if (walls.length < 3 || Math.min(...walls) > left + size || Math.max(...walls) < right - size) return false;
  const level = rules.filter((rule) => rule.bottom - rule.top < 2 && rule.left < right && rule.right > left);
  const floors = new Set(level.map(({ top }) => Math.round(top / size))).size;
  return floors >= 3 || upright.every(({ top, bottom }) => bottom - top < TALL_WALL * size);
}

interface PageFacts {
  rules: Box[];
  /** The marks with which the page's footnotes may begin. */
  notes: Set<string>;
  mark: MarkHole;
}

function opensWithLabel(first: string, [gap = 0, ...others]: number[]): boolean {
  if (LABEL.test(first)) return gap > WIDEST_KERN;
  return (
    LABEL_BEFORE_TAB.test(first) &&
    gap > TAB &&
    others.length > 0 &&
    others.every((other) => gap > 1.5 * other)
  );
}

function lineOf(row: PrintedWord[], { rules, notes, mark }: PageFacts): Line {
  const all = row.filter((word, at) => !repeats(word, row[at - 1]));
  const size = sizeOf(all);
  const baseline = commonest(all, (word) => word.baseline, lengthOf)!;
  const isOff = (word: PrintedWord) => Math.abs(word.baseline - baseline) > RAISED * size;
  const gapsOf = (words: PrintedWord[]) =>
    words.slice(1).map((word, at) => (word.left - words[at]!.right) / size);
  const hasLabel = opensWithLabel(all[0]!.text, gapsOf(all));
  const words = hasLabel ? all.slice(1) : all;
  const gaps = gapsOf(words);
  const spaces = gaps.filter((gap) => gap >= NARROWEST_SPACE);
  const usual = spaces.length > 1 ? Math.min(quantile(spaces, 0.3), WIDEST_SPACE) : 0.3;
  let text = "";
  all.forEach((word, at) => {
    if (at > 0) text += hasLabel && at === 1 ? " " : jointOf(all[at - 1]!, word, usual, mark);
    text += isOff(word) ? offTheLine(word, text, notes, mark) : word.text;
  });
  const first = all[0]!;
  const place = { left: first.left, right: rightEdge(all), baseline, size };
  return {
    ...place,
    text: text.replace(SPACED_LETTERS, () => mark("spaced letters")).normalize(),
    font: commonest(all, ({ font }) => font, lengthOf)!,
    fonts: [...new Set(all.map(({ font }) => font))],
    order: first.order,
    firstWordWidth: takesNoSpace(first.text[0]!) ? size : first.right - first.left,
    afterLabel: hasLabel ? all[1]!.left : undefined,
    opensWithMark: isOff(first) && NOTE_MARK.test(first.text),
    gaps: words.flatMap((word, at) =>
      gaps[at]! > Math.max(CELL_GAP, 2 * usual) ? [{ left: word.right, right: words[at + 1]!.left }] : [],
    ),
    liesInGrid: liesInGrid(place, rules),
    followsRule: followsRule(place, rules),
  };
}

/** "T" and "here" may be one word or two, so the line beside a large first letter opens with a hole. */
function placeInitial(initial: PrintedWord, lines: Line[], mark: MarkHole): void {
  const beside = lines.filter(
    ({ left, baseline, size }) =>
      Math.abs(left - initial.right) < 2 * size &&
      baseline > initial.baseline - 0.7 * initial.size &&
      baseline < initial.baseline + 1.5 * size,
  );
  if (beside[0]) beside[0].text = mark("large first letter") + beside[0].text;
  for (const line of beside) line.left = initial.left;
}

export function linesOfWords(words: PrintedWord[], facts: PageFacts): Line[] {
  const size = sizeOf(words);
  const isInitial = (word: PrintedWord) =>
    word.size > INITIAL_SIZE * size && /^\p{P}?\p{Lu}\p{M}*['’]?$/u.test(word.text);
  const lines = rowsOf(words.filter((word) => !isInitial(word))).map((row) => lineOf(row, facts));
  for (const initial of words.filter(isInitial)) placeInitial(initial, lines, facts.mark);
  return lines;
}

/** The marks that open a line in type smaller than the page's own. */
export function noteMarksOf(words: PrintedWord[]): Set<string> {
  const size = sizeOf(words);
  const opensLine = (word: PrintedWord, at: number) => (words[at - 1]?.left ?? Infinity) > word.left;
  const marks = words.filter((word, at) => opensLine(word, at) && word.size < 0.92 * size);
  return new Set(marks.map(({ text }) => /^(?:\d+|[*∗†‡§¶]+)/.exec(text)?.[0] ?? ""));
}
