import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf, headerField } from "../article.js";
import { GUTENBERG_START } from "../gutenberg.js";
import { ProseBuilder } from "../prose/builder.js";
import { isAboutTheEdition, isEditorsHeading, unframedBooks } from "../prose/edition.js";
import { isIndented, isSetOff, joinedLines, type Wrapping, wrappingOf, paragraphsIn } from "./lines.js";
import { singleSpaced } from "./margin.js";

/** Runs of lines, one blank line apart. Two or more blank lines part a section from the next. */
interface TextSection {
  blanksBefore: number;
  runs: string[][];
}

/** A chapter's number and title, or its summary, are no longer than this. */
const LONGEST_TITLE = 400;
/** In lines. */
const LONGEST_HEADING = 2;
/** A section of more paragraphs than this under "Footnotes" or the like runs on into the book itself. */
const LONGEST_NOTES = 30;

/** `[Illustration: …]` or `[Footnote 1: …]` on lines of its own. It may hold paragraphs, and brackets. */
const INSERTION = /^ *\[(?:[^[\]]|\[[^[\]]{0,200}\]){0,10000}\] *$/gm;
const INLINE_INSERTION = /\[\p{L}{2,20}(?: \w{1,4})?[:\]](?:(?<=:)[^[\]]{0,2000}\])?/gu;
const EMPHASIS = /(?<![\p{L}\p{N}_])_(?=[^\s_])([^_]+)_(?![\p{L}\p{N}_])/gu;
/** Underscores that are left, and the marks that some editions use for bold or spaced letters. */
const OTHER_MARKS = /_+|[=*~](?=\p{L})|(?<=\S)[=*~]/gu;
const SHORT_TITLE = /^\p{Lu}[^\p{Sentence_Terminal}…]{0,40}$/u;
const NUMBERED_TITLE = /^(?:\p{L}+ )?(?:\d{1,3}|[IVXLC]{2,8}|[IVX](?=\.?$))(?:\.?$|[.:] ?[—–-]* ?\p{Lu})/u;

const BARE_NUMBER = /^(?:\p{L}+ )?(?:\d{1,3}|[IVXLC]{1,8})\.?$/u;
const NAMED_NUMBER = /^\p{Lu}\p{L}{2,} (?:\d{1,3}|[IVXLC]{1,8})[.:]/u;
/** "In Which We Meet the Miller." */
const TITLE_CASE = /^\p{Lu}\S*(?: \p{Ll}{1,3})*(?: \p{Lu}\S*(?: \p{Ll}{1,3})*){3,}(?<=\p{Lu}\S*)$/u;

function sectionsOf(lines: string[]): TextSection[] {
  const sections: TextSection[] = [];
  let blanks = Infinity;
  for (const line of lines) {
    if (line && blanks > 1) sections.push({ blanksBefore: blanks, runs: [] });
    if (line && blanks > 0) sections.at(-1)!.runs.push([]);
    if (line) sections.at(-1)!.runs.at(-1)!.push(line);
    blanks = line ? 0 : blanks + 1;
  }
  return sections;
}

const opensSpeech = (text: string) => /^\s*[\p{Pi}\p{Pf}\p{Pd}"'„‚「『]/u.test(text);

/** Whether a line alone is a title, although it may end in a full stop. */
function isTitle(line: string): boolean {
  if (opensSpeech(line) || /[,;:?!]$/.test(line)) return false;
  const isInCapitals = /\p{Lu}{2}/u.test(line) && !/\p{Ll}/u.test(line);
  return isInCapitals || NUMBERED_TITLE.test(line) || SHORT_TITLE.test(line) || TITLE_CASE.test(line);
}

/** A heading that only its first words show: "CHAPTER II. How the cat…", or the line under a bare "CHAPTER II". */
function isNumberedHeading(run: string[], before: string[] = []): boolean {
  if (run.length > LONGEST_HEADING || opensSpeech(run[0]!)) return false;
  const followsNumber = before.length === 1 && BARE_NUMBER.test(before[0]!.trim());
  return NAMED_NUMBER.test(run[0]!.trim()) || (followsNumber && !/[.?!]\W*\s/.test(run.join(" ")));
}

/** Project Gutenberg sets four blank lines before a chapter's heading, and two after it. */
function isChapterHeading({ blanksBefore, runs }: TextSection, next: TextSection | undefined): boolean {
  const isFramed = blanksBefore > 2 && blanksBefore < Infinity && next?.blanksBefore === 2;
  return isFramed && runs.length <= 4 && runs.flat().join("").length <= LONGEST_TITLE;
}

function readRun(run: string[], wrapping: Wrapping, indentsParagraphs: boolean, prose: ProseBuilder): void {
  const isDisplayed = run.length === 1 && !indentsParagraphs && isIndented(run[0]!, wrapping);
  if (run.length === 1 && isTitle(run[0]!.trim())) return prose.add("title", run[0]!);
  if (isDisplayed || isSetOff(run, wrapping)) return prose.leaveOut("verse", run.join(" "));
  for (const lines of paragraphsIn(run, wrapping)) {
    const text = joinedLines(lines, wrapping, prose)
      .replace(INLINE_INSERTION, (found) =>
        /^\[P(?:g|age) /.test(found) ? found : prose.mark("editor's note"),
      )
      .replace(EMPHASIS, "$1")
      .replace(OTHER_MARKS, () => prose.mark("stray markup"));
    prose.add("paragraph", text);
  }
}

function readBook(book: string, prose: ProseBuilder): void {
  const lines = book
    .replace(INSERTION, "[]")
    .split("\n")
    .map((line) => line.trimEnd().replaceAll("\t", "    "));
  const wrapping = wrappingOf(lines);
  const sections = sectionsOf(lines);
  const running = sections
    .flatMap(({ runs }) => runs)
    .filter((run) => run.length > 1 && !isSetOff(run, wrapping) && !isAboutTheEdition(run.join(" ")));
  const indentsParagraphs =
    running.filter(([first]) => isIndented(first!, wrapping)).length > running.length / 2;
  // What stands before the first section with a paragraph of two lines is the title page.
  const bodyStart = sections.findIndex(({ runs }) => runs.includes(running[0]!));
  sections.forEach((section, index) => {
    const { runs } = section;
    if (index < bodyStart || isChapterHeading(section, sections[index + 1])) {
      for (const run of runs) prose.add("title", run.join(" "));
      return;
    }

    for (const [place, run] of runs.entries()) {
      const mayBeHeading = place === 0 ? index > 0 : run.length === 1 && index > bodyStart;
      if (mayBeHeading && runs.length - place <= LONGEST_NOTES && isEditorsHeading(run[0]!.trim())) return;
      if (isNumberedHeading(run, runs[place - 1])) prose.add("title", run.join(" "));
      else readRun(run, wrapping, indentsParagraphs, prose);
    }
  });
}

/** Text whose lines were broken at a margin, as in Project Gutenberg's books. */
export function parseWrappedText(text: string, prose: ProseBuilder): void {
  for (const lines of unframedBooks(text.split("\n"), (line) => line)) readBook(lines.join("\n"), prose);
}

export function* readWrapped(file: WholeFile): Generator<Article> {
  const text = singleSpaced(file.text());
  const start = text.search(GUTENBERG_START);
  const header = text.slice(0, Math.max(0, start));
  const prose = new ProseBuilder(file.language);
  parseWrappedText(text, prose);
  yield articleOf(file, prose, {
    title: headerField(header, "Title"),
    author: headerField(header, "Authors?"),
    source: text,
  });
  if (start >= 0 && !/^\W{0,5}END OF .{0,20}PROJECT GUTENBERG/im.test(text))
    throw new Error("the book is cut short before Project Gutenberg's closing line");
}
