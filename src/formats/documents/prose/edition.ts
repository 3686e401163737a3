// What publishers and transcribers add to a work. Project Gutenberg writes in English in books of every
// language, and editors' notes travel with translations, so these words are not one language's data.
import { isFinished, isInCapitals } from "./clues.js";
import type { Passage } from "./passages.js";

/** A section of more paragraphs than this under "Footnotes" or the like, with no end, runs on into the book. */
const LONGEST_NOTES = 30;

const TRANSCRIBERS_NOTE = String.raw`(?:${[
  String.raw`(?:original |further |additional )?(?:transcriber|transcription|proofreader|preparer|scanner|redactor|e-?(?:text|book) (?:editor|producer|transcriber))['’]?s?['’]? (?:end ?)?(?:note|comment|remark|correction|amendment|change)`,
  String.raw`(?:not[ae]s?|anmerkung\w*|hinweise?|opmerking\w*|noot|uwag[ai]|poznámk[ay]) (?:\S+ ){0,2}(?:tran?s[ck]r[iy]|bewerker)`,
  String.raw`(?:liste? (?:of|des?|der)|lista de) (?:\S+ )?(?:corrections|modifications|korrekturen|änderungen|correcciones)$|korrekturen:|overzicht van aangebrachte correcties`,
  String.raw`typographical errors corrected|примечани[ея] (?:оцифров|верстальщ)`,
].join("|")})`;
const OPENS_TRANSCRIBERS_NOTE = new RegExp(String.raw`^\P{L}{0,80}${TRANSCRIBERS_NOTE}`, "iu");
/** What such a note goes on to speak of. */
const TRANSCRIBERS_TALK =
  /spelling|hyphen|punctuation|typograph|misprint|printer|italic|footnote|silently|original|this (?:e-?)?(?:text|book|file|edition)|(?:been|were|was) (?:retained|corrected|changed|preserved|added|moved)|changed to|^\W*(?:page|p\.|seite|p[aá]g\w*\.?) ?\d|transcri|table of contents|small cap|bold|cover image|schreibweise|fehler|korrigiert|gesperrt|kursiv|antiqua|fußnote|inhaltsverzeichnis|zeichensetzung|orth?ogra|tipogr|corrig|corregi|p[ou]n[ct]{1,2}ua|italique|cursiv|corsiv/i;

const ABOUT_THE_EDITION = new RegExp(
  [
    String.raw`Pro[gjy]e\w{1,4}\s+Gutenberg|gutenberg\.(?:org|net)|pgdp\.net|Distributed\s+Proofread`,
    String.raw`^(?:(?:This )?e-?(?:text|book) (?:was )?(?:prepared|produced)|Produced|Transcribed|Scanned) (?:by|from) `,
    String.raw`\bThis e-?(?:text|book) (?:was|is|has)|^Images of the original pages|^Ce(?:tte)? (?:version|livre|édition) (?:électronique|numérisée)`,
    String.raw`©|\bCopyright (?:\(c\)|\d{4}|laws are changing)|All\s+rights\s+reserved|\bISBN[ :-]+\d|creativecommons\.org`,
    String.raw`\b(?:licen[cs]ed|released|distributed|available) under (?:\S+ ){0,6}licen[cs]e`,
  ].join("|"),
  "i",
);

/** Whether a paragraph is a credit, a licence or a transcriber's note. */
export const isAboutTheEdition = (text: string) =>
  ABOUT_THE_EDITION.test(text) || OPENS_TRANSCRIBERS_NOTE.test(text);

const EDITORS_HEADING =
  /^\W{0,3}(?:li[cz]en[csz][eai]{0,2}|(?:un)?copyright|colo(?:ph|f)on|imprint|impressum|errata|(?:foot|end)notes?|(?:table of )?contents|(?:list of )?illustrations)[.:]?\W{0,3}$/i;

/** `[1] …` or `[A] …`, and anything that is all in brackets. */
const NOTE = /^(?:\[(?:\d{1,4}|[A-Za-z]|[*†‡]+)\]|\[[^[\]]*\]$)/;
/** A note's mark, a year or a page, an address, or an author as "Miller, J.". */
const CITATION = /^\P{L}{0,2}[\d*†‡↑^]|\d{2}|https?:|www\.|\bibid\b|^\p{Lu}\p{L}+, \p{Lu}\p{L}*\./iu;

const isText = ({ kind }: Passage) => kind === "paragraph" || kind === "item";
const leftOut = (passage: Passage, reason: string): Passage => ({ ...passage, kind: "left out", reason });

/** A transcriber's heading with nothing after it on its line. */
const isBareNoteHeading = (text: string) =>
  text.length < 60 && OPENS_TRANSCRIBERS_NOTE.test(text) && !/[:.—–]\s*\p{L}/u.test(text);

/** The passages of the section that opens at `start`, up to the next heading or break. */
function sectionAt(passages: Passage[], start: number): { body: Passage[]; isClosed: boolean } {
  const isStyled = passages[start]!.kind === "heading";
  const body: Passage[] = [];
  let hasText = false;
  for (let at = start + 1; at < passages.length; at++) {
    const passage = passages[at]!;
    const { kind, text } = passage;
    // A heading that is typed as a paragraph is followed by others like it.
    const isTitle = kind === "title" || (!isStyled && kind === "paragraph" && isTypedHeading(text));
    if (kind === "heading" || (hasText && (kind === "break" || isTitle))) return { body, isClosed: true };
    if (!isStyled && body.length > LONGEST_NOTES) break;
    hasText ||= kind !== "break" && text !== "";
    body.push(passage);
  }
  return { body, isClosed: false };
}

const isTypedHeading = (text: string) =>
  text.length < 60 && (isInCapitals(text) || /^\p{L}+ (?:\d+|[IVXLC]+)\.?$/u.test(text));

/** "Notes" or "Sources" may as well be the title of a chapter. What stands under it tells. */
function holdsCitations(body: Passage[]): boolean {
  const written = body.filter(({ text }) => text !== "");
  const cited = written.filter(
    ({ kind, text }) => kind !== "paragraph" || CITATION.test(text) || !isFinished(text),
  );
  return cited.length > written.length / 2;
}

/** The paragraphs after a transcriber's note that go on to speak of the edition. */
function furtherTalk(body: Passage[]): Passage[] {
  const isTalk = ({ text }: Passage) => TRANSCRIBERS_TALK.test(text);
  const end = body.findIndex(
    (one) => one.kind === "heading" || one.kind === "title" || (isText(one) && !isTalk(one)),
  );
  return end < 0 ? body : body.slice(0, end);
}

/** Leaves out credits, licences, notes, and the sections that hold them. `namesSources` tells headings like "References". */
export function withoutEditorsWork(
  passages: Passage[],
  namesSources: (heading: string) => boolean,
): Passage[] {
  const reasons = new Map<Passage, string>();
  const leaveOut = (some: Passage[], reason: string) =>
    some.forEach((passage) => reasons.set(passage, reason));
  let hasBookBegun = false;
  passages.forEach((passage, index) => {
    const { kind, text } = passage;
    if (kind === "left out" || kind === "break" || reasons.has(passage)) return;
    const isNoteHeading = isBareNoteHeading(text);
    if (isNoteHeading || ((!isText(passage) || isInCapitals(text)) && EDITORS_HEADING.test(text))) {
      const { body, isClosed } = sectionAt(passages, index);
      const endsBook = hasBookBegun && body.length <= LONGEST_NOTES;
      const first = body.findIndex(isText) + 1;
      // With no end in sight, it must not swallow the book.
      if (isClosed || endsBook || (kind === "heading" && hasBookBegun)) leaveOut(body, "editor's note");
      else if (isNoteHeading || kind === "heading")
        leaveOut([...body.slice(0, first), ...furtherTalk(body.slice(first))], "editor's note");
      if (kind !== "heading") leaveOut([passage], "editor's note");
    } else if (OPENS_TRANSCRIBERS_NOTE.test(text)) {
      leaveOut([passage, ...furtherTalk(sectionAt(passages, index).body)], "editor's note");
    } else if (kind === "heading" || kind === "title") {
      const body = text.length < 60 && namesSources(text) ? sectionAt(passages, index).body : [];
      if (holdsCitations(body)) leaveOut(body, "notes and sources");
    } else if (ABOUT_THE_EDITION.test(text) || NOTE.test(text)) {
      const goesOn = !hasBookBegun && !NOTE.test(text);
      leaveOut(
        [passage, ...(goesOn ? furtherTalk(passages.slice(index + 1, index + LONGEST_NOTES)) : [])],
        "editor's note",
      );
    } else {
      hasBookBegun ||= isFinished(text);
    }
  });
  return passages.map((passage) => {
    const reason = reasons.get(passage);
    return reason && passage.kind !== "left out" && passage.kind !== "break"
      ? leftOut(passage, reason)
      : passage;
  });
}
