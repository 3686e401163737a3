import { HOLE } from "../../../holes.js";
import { GAP, TIGHT_NOTE } from "../../gaps.js";
import { withoutLinkMarks } from "../output.js";
import { mayBeNote, type Wording, wordingOf } from "./notes.js";

/** The start of a list item, a heading, a table's row or a rule. */
const NO_PROSE = /^(?:[*#:;|!]|==|----)/;
const FOOTNOTES = /<ref[^<>]*\/>|<ref[\s>](?:(?!<ref)[^])*?<\/ref>/gi;
const UNSEEN = new RegExp(`[${GAP}${TIGHT_NOTE}]`, "g");

/** The prose that a call shows. */
export interface Shown extends Wording {
  /** As the scanner writes them. */
  paragraphs: string[];
  /** Their text, without the scanner's marks. */
  text: string;
  /** Not even something invisible, such as a footnote or a category, is there. */
  isBlank: boolean;
}

export const visibleText = (scanned: string) => withoutLinkMarks(scanned).replace(UNSEEN, "");

/**
 * Judges an expansion by the `lines` that the scanner makes of it. There is no result unless it is whole prose.
 * `given` holds the call's arguments and the page's title.
 */
export function shownBy(wikitext: string, lines: string[], given: string): Shown | undefined {
  if (lines.some((line) => line.includes(HOLE) || NO_PROSE.test(visibleText(line)))) return undefined;
  const paragraphs = lines
    .map((line) => (visibleText(line).trim() || lines.length === 1 ? line : ""))
    .join("\n")
    .split(/\n\n+/)
    .filter(Boolean)
    // The gap lets the space give way to punctuation.
    .map((paragraph) => paragraph.replaceAll("\n", ` ${GAP}`));
  const text = visibleText(paragraphs.join(" ")).trim();
  const wording = wordingOf(text, given);
  if (text && mayBeNote(wikitext.replace(FOOTNOTES, ""), text, wording)) return undefined;
  return { ...wording, paragraphs, text, isBlank: wikitext.trim() === "" };
}
