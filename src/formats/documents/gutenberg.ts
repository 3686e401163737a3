// What Project Gutenberg puts around a book, in any format.
import type { LegalNote } from "../../core/types.js";

export const GUTENBERG_START = /^ ?\*{3} ?START OF .{0,20}PROJECT GUTENBERG/im;
export const isGutenbergs = (head: string) =>
  GUTENBERG_START.test(head) || /^\W*(?:The )?Project Gutenberg(?:'s| E-?(?:book|text))/i.test(head);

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
