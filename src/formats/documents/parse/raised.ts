import { GAP } from "../../../core/markup/gaps.js";
import type { Manuscript } from "./manuscript.js";

const NOTE_NUMBER = /^[[(]?(?:\d{1,4}|[*†‡]+)[\])]?$|^\[\p{L}{1,3}\]$/u;

export const isNoteNumber = (text: string) => NOTE_NUMBER.test(text.trim());

/** Writes a superscript. A number after punctuation is a footnote's; after a letter it may be an exponent. */
export function writeRaised(manuscript: Manuscript, text: string): void {
  const shown = text.replaceAll(GAP, "").trim();
  const isNote = isNoteNumber(shown) && (!/^\d/.test(shown) || /[\p{Po}\p{Pf}]$/u.test(manuscript.tail));
  if (shown === "") manuscript.write(text);
  else if (isNote) manuscript.gap();
  else manuscript.hole("<sup>");
}
