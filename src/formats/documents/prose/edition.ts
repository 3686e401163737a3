// What publishers and transcribers add to a work. Project Gutenberg writes in English in books of every
// language, and editors' notes travel with translations, so these words are not one language's data.

const FRAME_START = /^\s*(?:\*{3} ?START OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT\s+GUTENBERG)/i;
const FRAME_END = /^\s*(?:\*{3} ?)?END OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT\s+GUTENBERG/i;
/** The oldest editions have no line for the start, but put their licence first. */
const SMALL_PRINT_END = /^[\s*]{1,8}END[* ]{1,3}THE SMALL PRINT/i;
const LONGEST_SMALL_PRINT = 600;

/** For each book among these lines or blocks, those between Project Gutenberg's header and its licence. */
export function unframedBooks<Part>(parts: Part[], textOf: (part: Part) => string): Part[][] {
  const books: Part[][] = [];
  /** None within a licence. */
  let book: Part[] | undefined = [];
  for (const [index, part] of parts.entries()) {
    const text = textOf(part);
    if (FRAME_START.test(text) || (book && index < LONGEST_SMALL_PRINT && SMALL_PRINT_END.test(text))) {
      book = [];
    } else if (FRAME_END.test(text)) {
      if (book) books.push(book);
      book = undefined;
    } else {
      book?.push(part);
    }
  }
  return book ? [...books, book] : books;
}

const TRANSCRIBERS_NOTE = String.raw`(?:transcriber['’]?s?['’]? (?:note|comment)|(?:not[ae]s?|anmerkung\w*|opmerking\w*) (?:\S+ ){1,2}(?:tran?s[ck]ri|bewerker))`;

const ABOUT_THE_EDITION = new RegExp(
  [
    String.raw`Pro[gjy]e\w{1,4}\s+Gutenberg|gutenberg\.(?:org|net)|pgdp\.net|Distributed\s+Proofread`,
    String.raw`^(?:(?:This )?e-?(?:text|book) (?:was )?(?:prepared|produced)|Produced|Transcribed|Scanned) (?:by|from) `,
    String.raw`^\W{0,3}${TRANSCRIBERS_NOTE}`,
    String.raw`©|\bCopyright (?:\(c\)|\d{4}|laws are changing)|All\s+rights\s+reserved|\bISBN[ :-]+\d|creativecommons\.org`,
    String.raw`\b(?:licen[cs]ed|released|distributed|available) under (?:\S+ ){0,6}licen[cs]e`,
  ].join("|"),
  "i",
);

/** Whether a paragraph is a credit, a licence or a transcriber's note. */
export const isAboutTheEdition = (paragraph: string) => ABOUT_THE_EDITION.test(paragraph);

const EDITORS_HEADING = new RegExp(
  String.raw`^\W{0,3}(?:${TRANSCRIBERS_NOTE}|(?:li[cz]en[csz][eai]{0,2}|(?:un)?copyright|colophon|imprint|impressum|footnotes?|(?:table of )?contents|(?:list of )?illustrations)[.:]?$)`,
  "i",
);

export const isEditorsHeading = (heading: string) => EDITORS_HEADING.test(heading);
