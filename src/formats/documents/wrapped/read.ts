// Text whose lines were broken at a margin, as in Project Gutenberg's books.
import { quantile } from "../../../core/base/quantile.js";
import { areNumberedInTurn } from "../../../core/markup/typing.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf } from "../article.js";
import { FRAME_REASON, frameAmong, GUTENBERG_START, isFrameLine, isGutenbergs } from "../gutenberg.js";
import { ProseBuilder } from "../prose/builder.js";
import { hasInnerStop, isFinished, isInCapitals, isWrittenAsTitle } from "../prose/clues.js";
import { isAboutTheEdition } from "../prose/edition.js";
import { Wrapping } from "../prose/wrapping.js";
import { singleSpaced } from "./margin.js";
import { indentOf, isSetOff, paragraphsIn } from "./paragraphs.js";

/** Lines with no blank one between them. */
interface Run {
  blanksBefore: number;
  lines: string[];
  /** The lines as one. */
  text: string;
}

/** A chapter's number and title, or its summary, are no longer than this. */
const LONGEST_TITLE = 400;
/** In lines. */
const LONGEST_HEADING = 2;
/** So many chapters show that the line under each number is its title. */
const FEW_CHAPTERS = 3;

/** `[Illustration: …]` or `[Footnote 1: …]` on lines of its own. It may hold paragraphs, and brackets. */
const INSERTION = /^ *\[(?:[^[\]]|\[[^[\]]{0,200}\]){0,10000}\] *$/gm;
/** Aozora Bunko's key to its signs, and its credits. */
const AOZORA_NOTES =
  /^-{20,}\n【テキスト中に現れる記号について】[^]{0,5000}?\n-{20,}$|^底本：[^]{0,5000}(?![^])/gm;
const asInsertion = (note: string) => `\n[${note.replace(/[[\]]/g, "")}]\n`;
const INLINE_INSERTION =
  /\[\p{Ll}\]|\[\p{L}{2,20}(?: \w{1,4})?[:\]](?:(?<=:)[^[\]]{0,2000}\])?|\[Transcriber[^[\]]{0,2000}\]|※［＃[^［］]{0,200}］/gu;
/** At a paragraph's start, it is beside the text and not within a sentence. */
const SIDENOTE = /^\[(?:Sidenote|Illustration):?([^[\]]{0,2000})\] (?=\P{L}{0,2}\p{Lu}\P{Lu})/u;
/** `toll(1)`, `toll{1}` and `toll*`. A paragraph that starts with the same mark is the note. */
const NOTE_MARKS = /(?<=[\p{L}\p{P}])[({]\d{1,3}[)}]|[*†](?<=\s[^\s*]{1,40}.)(?![\p{L}*])/gu;
const EMPHASIS = /(?<![\p{L}\p{N}_])_(?=[^\s_])([^_]+)_(?![\p{L}\p{N}_])/gu;
/** Underscores that are left, and the marks that some editions use for bold or spaced letters. */
const OTHER_MARKS = /_+|[=*~^](?=[\p{L}{])|(?<=\S)[=*~]/gu;
/** Wider than any space between words or sentences: the line is a table's. */
const COLUMN_GAP = /(?<=\S) {5,}/g;
const DRAWN_BOX = /^\s*(?:\+[-=]{3}|\|.*\|$|[\u2500-\u257f])/;

const NUMBERED_TITLE = /^(?:\p{L}+ )?(?:\d{1,3}|[IVXLC]{2,8}|[IVX](?=\.?$))(?:\.?$|[.:] ?[—–-]* ?\p{Lu})/u;
const BARE_NUMBER = /^(?:\p{L}+ )?(?:\d{1,3}|[IVXLC]{1,8})\.?$/u;
const NAMED_NUMBER = /^\p{Lu}\p{L}{2,} (?:\d{1,3}|[IVXLC]{1,8})[.:]/u;
/** "In Which We Meet the Miller." */
const TITLE_CASE = /^\p{Lu}\S*(?: \p{Ll}{1,3})*(?: \p{Lu}\S*(?: \p{Ll}{1,3})*){3,}(?<=\p{Lu}\S*)$/u;
/** How chapters and title pages were worded, in Project Gutenberg's own language. */
const SUMMARY = /^(?:How|In which|Wherein|Of|Concerning|Containing|Showing) /i;
const IMPRINT =
  /^(?:(?:first |re)?(?:printed|published)|by|illustrated|translated|edited|author of|with .*illustr)/i;

/** A frame's line is a run by itself, and a new page starts a new run. */
function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  let blanks = Infinity;
  /** A frame's line may go on in the next, until its closing stars. */
  let frame: "open" | "closed" | undefined;
  for (const written of text.replaceAll("\f", "\n\n").split("\n")) {
    const line = written.trimEnd().replaceAll("\t", "    ");
    const startsFrame = isFrameLine(line);
    if (line && (blanks > 0 || startsFrame || frame === "closed"))
      runs.push({ blanksBefore: blanks, lines: [], text: "" });
    if (line) runs.at(-1)!.lines.push(line);
    const isInFrame: boolean = startsFrame || (frame === "open" && line !== "");
    frame = !isInFrame ? undefined : startsFrame && /^\s*\*{3}.*[^*]$/.test(line) ? "open" : "closed";
    blanks = line ? 0 : blanks + 1;
  }
  return runs.map((run) => ({ ...run, text: run.lines.map((line) => line.trim()).join(" ") }));
}

/** Two or more blank lines part a section from the next. */
function sectionsOf(runs: Run[]): Run[][] {
  const sections: Run[][] = [];
  for (const run of runs) {
    if (run.blanksBefore > 1 || sections.length === 0) sections.push([run]);
    else sections.at(-1)!.push(run);
  }
  return sections;
}

const opensSpeech = (text: string) => /^[\p{Pi}\p{Pf}\p{Pd}"'„‚「『]/u.test(text);

/** Whether a line alone is a title, although it may end in a full stop. */
function isTitle({ lines, text }: Run): boolean {
  if (lines.length > 1 || text.length > LONGEST_TITLE || opensSpeech(text) || /[,;:?!]$/.test(text))
    return false;
  return (
    isInCapitals(text) ||
    NUMBERED_TITLE.test(text) ||
    TITLE_CASE.test(text) ||
    (!isFinished(text) && isWrittenAsTitle(text))
  );
}

const isSentence = (run: Run) =>
  isFinished(run.text) &&
  !isTitle(run) &&
  !isWrittenAsTitle(run.text) &&
  !IMPRINT.test(run.text) &&
  !isAboutTheEdition(run.text);

/** "CHAPTER II. How the cat…", and the line under a bare "CHAPTER II" where that is no short opening paragraph. */
function numberedHeadingsIn(runs: Run[]): Run[] {
  const isShort = ({ lines, text }: Run) => lines.length <= LONGEST_HEADING && !opensSpeech(text);
  const underNumbers = runs.filter(
    (run, at) => run.blanksBefore === 1 && BARE_NUMBER.test(runs[at - 1]?.text ?? ""),
  );
  const single = underNumbers.filter((run) => isShort(run) && !/[.?!]\W*\s/.test(run.text));
  const areTitles = single.length >= Math.max(FEW_CHAPTERS, 0.7 * underNumbers.length);
  return [
    ...runs.filter((run) => isShort(run) && NAMED_NUMBER.test(run.text)),
    ...single.filter(({ text }) => areTitles || SUMMARY.test(text) || isWrittenAsTitle(text)),
  ];
}

/** Project Gutenberg sets four blank lines before a chapter's heading, and two after it. */
function isChapterHeading(section: Run[], next: Run[] | undefined): boolean {
  const { blanksBefore } = section[0]!;
  const isFramed = blanksBefore > 2 && blanksBefore < Infinity && next?.[0]!.blanksBefore === 2;
  return isFramed && section.length <= 4 && section.map(({ text }) => text).join("").length <= LONGEST_TITLE;
}

/** What stands before the running text, but for short opening paragraphs. */
function titlePageOf(sections: Run[][], isRunningText: (run: Run) => boolean): Run[] {
  const body = sections.findIndex((section) => section.some(isRunningText));
  return sections.slice(0, Math.max(0, body)).flatMap((section, at) => {
    const sentences = section.filter(isSentence);
    const isChapter = section.some(({ text }) => NAMED_NUMBER.test(`${text}.`) || BARE_NUMBER.test(text));
    const standsApart =
      !isChapter && sections[at + 1]![0]!.blanksBefore > 2 && sentences.length <= section.length / 2;
    return standsApart
      ? section
      : section.filter((run) => !isSentence(run) && !(isChapter && isFinished(run.text)));
  });
}

function paragraphOf(lines: string[], width: number, wrapping: Wrapping, prose: ProseBuilder): string {
  return [...wrapping.withBreaks(lines, width), lines.at(-1)!.trim()]
    .join("")
    .replace(SIDENOTE, (_, note: string) => {
      prose.count("editor's note", note);
      return "";
    })
    .replace(COLUMN_GAP, (gap, at) => (at < 5 ? " " : `${prose.mark("tab")} ${prose.mark("tab")}`))
    .replace(INLINE_INSERTION, (found) =>
      /^\[P(?:g|age) /.test(found) ? found : prose.mark("editor's note"),
    )
    .replace(EMPHASIS, "$1")
    .replace(OTHER_MARKS, () => prose.mark("stray markup"));
}

function readBook(runs: Run[], prose: ProseBuilder): void {
  const wrapping = new Wrapping(
    runs.map(({ lines }) => lines),
    prose,
  );
  /** The spaces before a line that goes on with a paragraph. */
  const further = runs.flatMap(({ lines }) => lines.slice(1));
  const margin = quantile(
    (further.length > 0 ? further : runs.map(({ lines }) => lines[0]!)).map(indentOf),
    0.25,
  );
  const isIndented = ({ lines }: Run) => indentOf(lines[0]!) > margin + 1;
  const setOff = new Set(runs.filter(({ lines }) => isSetOff(lines, margin, wrapping)));
  const running = new Set(
    runs.filter((run) => run.lines.length > 1 && !setOff.has(run) && !isAboutTheEdition(run.text)),
  );
  const indentsParagraphs = [...running].filter(isIndented).length > running.size / 2;
  const sections = sectionsOf(runs);
  const items = new Set(
    runs.filter(({ text }, at) => {
      const isInTurn =
        areNumberedInTurn(runs[at - 1]?.text, text) || areNumberedInTurn(text, runs[at + 1]?.text);
      return isInTurn && !isWrittenAsTitle(text);
    }),
  );
  const titles = new Set([
    ...titlePageOf(sections, (run) => running.has(run) || (hasInnerStop(run.text) && run.text.length > 100)),
    ...sections
      .filter((section, at) => isChapterHeading(section, sections[at + 1]) && !section.every(isSentence))
      .flat(),
    ...numberedHeadingsIn(runs),
    ...runs.filter((run) => isTitle(run) && !items.has(run)),
  ]);

  const noteMarks = new Set<string>();
  for (const run of runs) {
    const { lines, text } = run;
    const isDisplayed = lines.length === 1 && !indentsParagraphs && isIndented(run) && !items.has(run);
    if (run.blanksBefore > 1) prose.endNotes();
    if (/^\[.*\]$/.test(text))
      prose.leaveOut("editor's note", text.replace(/^\[(?:Illustration:? ?)?|\]$/g, ""));
    else if (noteMarks.delete(/^[({]\d+[)}]|^[*†](?! ?\*)/.exec(text)?.[0] ?? ""))
      prose.leaveOut("footnote", text);
    else if (lines.length > 1 && lines.every((line) => DRAWN_BOX.test(line))) prose.leaveOut("table", text);
    else if (titles.has(run)) prose.add("title", text);
    else if (isDisplayed && !isFinished(text) && text.length < 40) prose.add("title", text);
    else if (isDisplayed || setOff.has(run)) prose.leaveOut("verse", text);
    else {
      const width = wrapping.widthOf(lines);
      for (const paragraph of paragraphsIn(lines, wrapping))
        prose.add("paragraph", paragraphOf(paragraph, width, wrapping, prose));
      for (const mark of text.match(NOTE_MARKS) ?? []) noteMarks.add(mark);
    }
  }
}

export function parseWrappedText(text: string, prose: ProseBuilder): void {
  // An insertion becomes one line, whatever it holds.
  const runs = runsOf(
    text.replace(AOZORA_NOTES, asInsertion).replace(INSERTION, (found) => found.replace(/\s+/g, " ").trim()),
  );
  const isFrame = frameAmong(runs.map(({ lines }) => lines.join("\n")));
  let book: Run[] = [];
  runs.forEach((run, at) => {
    if (isFrame[at]) prose.count(FRAME_REASON, run.text);
    else book.push(book.length > 0 ? run : { ...run, blanksBefore: Infinity });
    if (book.length === 0 || isFrame[at + 1] === false) return;
    readBook(book, prose);
    book = [];
  });
}

/** A line such as `Title: …`, with the indented lines that go on with it. */
const headerField = (header: string, name: string) =>
  new RegExp(String.raw`^${name}:(.*(?:\n +\S.*)*)`, "im").exec(header)?.[1];

/** A book that is cut short gives what it has, and then says so. */
export function* readWrapped(file: WholeFile): Generator<Article> {
  const text = singleSpaced(file.text());
  const start = text.search(GUTENBERG_START);
  const header = text.slice(0, start >= 0 ? start : isGutenbergs(text) ? 20_000 : 0);
  const prose = new ProseBuilder(file.language);
  parseWrappedText(text, prose);
  const [title, author] = ["Title", "Authors?"].map((name) => headerField(header, name));
  yield articleOf(file, prose, { title, author, source: text });
  if (start >= 0 && !/^\W{0,5}END OF .{0,20}PROJECT GUTENBERG/im.test(text))
    throw new Error("the book is cut short before Project Gutenberg's closing line");
}
