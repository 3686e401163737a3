// What a transcribed book has from its printer: hyphens at line ends, and page breaks within sentences.
import type { Language } from "../../languages/index.js";
import { endsSentence } from "../../languages/sentence-end.js";
import type { DocumentBuilder } from "../document-builder.js";
import { GAP } from "../gaps.js";

const BROKEN_WORD = /(?<![\p{L}\p{M}])([\p{L}\p{M}]+)([-‐¬\u00ad])\p{Cc}?\n(?=([\p{L}\p{M}]+))/gu;
const WORD = /[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)?/gu;
/** A footnote or the like within a word, where it would hide one half from the other. */
const INNER_GAP = new RegExp(String.raw`(?<=[\p{L}\p{M}])${GAP}(?=[\p{L}\p{M}‐¬\u00ad-])`, "gu");

/** Matches `first-second` if one half cannot stand alone, so that the hyphen is the printer's. */
export function wordPartPattern({ markup }: Language): RegExp | undefined {
  const parts = [
    ...markup.word_beginnings.map((beginning) => `^(?:${beginning})-`),
    ...markup.word_endings.map((ending) => `-(?:${ending})s?$`),
  ];
  return parts.length > 0 ? new RegExp(parts.join("|"), "u") : undefined;
}

/**
 * Rejoins the words that a printer broke at a line's end. The hyphen may also belong to the word, so it takes
 * evidence: the word elsewhere on the page, or a half that is no word. Otherwise it becomes a hole.
 */
export function wordJoiner(
  page: string,
  wordPart: RegExp | undefined,
  holeMark: () => string,
): (lines: string) => string {
  let words: Set<string> | undefined;

  const joint = (before: string, hyphen: string, after: string): string => {
    if (hyphen === "¬" || hyphen === "\u00ad") return "";
    words ??= new Set(page.replace(INNER_GAP, "").toLowerCase().match(WORD));
    const solid = words.has((before + after).toLowerCase());
    const hyphenated = words.has(`${before}-${after}`.toLowerCase());
    if (solid !== hyphenated) return solid ? "" : hyphen;
    if (/^\p{Lu}/u.test(after) && /\p{Ll}/u.test(before)) return hyphen;
    return !solid && wordPart?.test(`${before}-${after}`.toLowerCase()) ? "" : holeMark();
  };

  return (lines) =>
    lines
      .replace(INNER_GAP, "")
      .replace(
        BROKEN_WORD,
        (_, before: string, hyphen: string, after: string) => before + joint(before, hyphen, after),
      )
      .replace(/(?<=\S—)\n/g, "");
}

const LAST_WORD = /(\p{L}+)\.$/u;
const SHORT_TITLE = /^(?:\p{Lu}\p{Ll}{0,3}|\p{L})$/u;
const LONGEST_TITLE = 16;

/** After `Mr.`, `St.` or `J.`, the name may follow on the next page. */
function endsInTitle(text: string, { abbreviations }: Language): boolean {
  const word = LAST_WORD.exec(text.slice(-LONGEST_TITLE))?.[1] ?? "";
  return SHORT_TITLE.test(word) || abbreviations.some(({ leading }) => leading.includes(word));
}

/** Marks the sentences of a scanned page that may have begun on the page before, or go on in the next. */
export function markPageEdges(document: DocumentBuilder, language: Language): void {
  const first = document.blocks[0];
  const last = document.blocks.at(-1);
  if (first?.kind === "paragraph") first.text = document.mark("page break") + first.text;
  if (last?.kind === "paragraph" && (!endsSentence(last.text) || endsInTitle(last.text, language))) {
    last.text += document.mark("page break");
  }
}
