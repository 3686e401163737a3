import { GAP, TIGHT_NOTE } from "../../../core/markup/gaps.js";
import type { ProseBuilder } from "./builder.js";

const NOTE_NUMBER = /^[[(]?(?:\d{1,4}|[*†‡]+)[\])]?$|^\[\p{L}{1,3}\]$/u;

export const isNoteNumber = (text: string) => NOTE_NUMBER.test(text.trim());

/** Writes a superscript. A number after punctuation is a footnote's; after a letter it may be an exponent. */
export function writeRaised(prose: ProseBuilder, text: string): void {
  const shown = text.replaceAll(GAP, "").replaceAll(TIGHT_NOTE, "").trim();
  const isNote = isNoteNumber(shown) && (!/^\d/.test(shown) || /[\p{Po}\p{Pf}]$/u.test(prose.tail));
  if (shown === "") prose.write(text);
  else if (isNote) prose.note();
  else prose.hole("<sup>");
}
