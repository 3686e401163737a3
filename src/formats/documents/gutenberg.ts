// What Project Gutenberg puts around a book, in any format.
import type { LegalNote } from "../../core/types.js";

export const GUTENBERG_START = /^ ?\*{3} ?START OF .{0,20}PROJECT GUTENBERG/im;
const FIRST_LINE =
  /^\W{0,200}(?:(?:The |A |This is a )?(?:Project Gutenberg|Distributed Proofreaders)(?:['’]s|(?: of Australia| Canada)? E-?(?:book|text))|Copyright laws are changing|Please take a look at the important information in this header)/i;

export const isGutenbergs = (head: string) => GUTENBERG_START.test(head) || FIRST_LINE.test(head);

const FRAME_START = /^\s*\*{3} ?START OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT\s+GUTENBERG/i;
const FRAME_END = /^\s*(?:\*{1,3} ?)?END OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT\s+GUTENBERG/i;
/** The oldest editions have no line for the start. Their licence stands before the book or after it. */
const SMALL_PRINT_START = /^[\s*]{1,8}START[* ]{1,3}(?:THE )?SMALL PRINT/i;
const SMALL_PRINT_END = /^[\s*]{0,8}END[* ]{1,3}THE SMALL PRINT/i;
/** What such a header is made of, and the most paragraphs between two of these. */
const HEADER_TALK =
  /Gutenberg|\be-?(?:text|book)s?\b|\bthis (?:header|file)\b|\bcopyright|\bdonations?\b|^(?:Title|Authors?|Translator|Release Date|Edition|Language|Character set encoding):/im;
const LONGEST_SILENCE = 3;

/** Whether a line opens or closes a book or its licence. */
export const isFrameLine = (line: string) =>
  [FRAME_START, FRAME_END, SMALL_PRINT_START, SMALL_PRINT_END].some((mark) => mark.test(line));

/** How many paragraphs belong to a header that has no last line. */
function lengthOfOldHeader(paragraphs: string[]): number {
  let length = 1;
  for (let at = 1; at < paragraphs.length - 1 && at <= length + LONGEST_SILENCE; at++) {
    if (isFrameLine(paragraphs[at]!)) break;
    if (HEADER_TALK.test(paragraphs[at]!)) length = at + 1;
  }
  return length;
}

/** For each paragraph of a file with one book or several, whether it is part of a header or a licence. */
export function frameAmong(paragraphs: string[]): boolean[] {
  const isFrame = paragraphs.map(() => false);
  const lastEnd = paragraphs.findLastIndex((text) => FRAME_END.test(text));
  /** Where the open book began. None within a licence. */
  let start: number | undefined = 0;
  let hasStartLine = false;
  paragraphs.forEach((text, at) => {
    const hasMore = at < lastEnd || (lastEnd < 0 && at < paragraphs.length - 1);
    const endsHeader = !hasStartLine && start !== undefined && hasMore && SMALL_PRINT_END.test(text);
    if (FRAME_START.test(text) || endsHeader) {
      isFrame.fill(true, start ?? at, at + 1);
      start = at + 1;
      hasStartLine = true;
    } else if (FRAME_END.test(text) || start === undefined) {
      isFrame[at] = true;
      start = undefined;
    }
  });
  if (!hasStartLine && FIRST_LINE.test(paragraphs[0] ?? ""))
    isFrame.fill(true, 0, lengthOfOldHeader(paragraphs));
  const smallPrint = paragraphs.findIndex((text, at) => !isFrame[at] && SMALL_PRINT_START.test(text));
  return smallPrint < 0 ? isFrame : isFrame.fill(true, smallPrint);
}

export const FRAME_REASON = "Project Gutenberg's header or licence";

/** As the header says it, today and in old editions, and as an EPUB's description does. */
const COPYRIGHTED =
  /(?:This\s+is\s+a|START\s+OF\s+TH\w+)\s+COPYRIGHTED\s+Project\s+Gutenberg|SMALL PRINT!? for COPYRIGHT PROTECTED|Copyrighted\. Read the copyright notice inside this book/i;

/** Most of its books are in the public domain. The others say so. */
export function gutenbergLegalNotes(source: string): LegalNote[] | undefined {
  if (!COPYRIGHTED.test(source)) return undefined;
  return [
    { text: "Project Gutenberg's header says that this book is copyrighted.", forbidsSubmission: true },
  ];
}
