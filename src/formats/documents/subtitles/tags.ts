// What a cue's rows show. Only a tag that is known to change nothing but the looks is passed over.
import { decodeHTMLStrict } from "entities";
import { HOLE } from "../../../core/holes.js";

type Mark = (cause: string) => string;

/** Ruby's reading may hold tags, and needs no end tag. */
const READING = /<r[tp](?:[. ][^<>]*)?>(?:(?!<\/?(?:r[tpb]|ruby)\b)[^])*(?:<\/r[tp]>)?/gi;
const STRUCK_OUT = /<(s|strike|del)\b[^<>]*>[^]*?(?:<\/\1>|$)/gi;
/** With WebVTT's times of single words, and MicroDVD's codes. */
const LOOKS =
  /<\/?(?:[ibu]|em|strong|c|ruby|rb)(?:\.[^<>\s]*)?>|<\/?(?:font|span|v|lang)(?:[. ][^<>]*)?>|<[\d:.]{5,14}>|\{[ycfs]:[^{}]*\}|\{\/?[ibu]\}/gi;
/** A style may hide, and a font may show letters as pictures. */
const DOUBTFUL_LOOKS = /<(?:font|span)\s[^<>]{0,200}?(?:\b(?:style|class|hidden)\b|dings|symbol)[^<>]*>/gi;
const ONLY_COLOUR = /^<\w+ style=["'] *color: *(?!transparent)[#\w]+;? *["']>$/i;
const UNKNOWN_TAG = /<[^<>]*>|\{[^{}]*\}|\\[a-z]/gi;
const DIRECTION_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

const OVERRIDES = /\{[^{}\\]*(\\[^{}]*)\}/g;
/** SubStation's tags for the font, colours, place and motion. */
const KNOWN_OVERRIDE =
  /^(?:[ibusqap]\d*$|an\d|[xy]?(?:bord|shad)|be(?![a-z])|blur|f(?:n|ade?\(|(?:s|sp|sc[xy]?|e|r[xyz]?|a[xy])(?![a-z]))|[1-4]?c(?:[&H]|$)|[2-4]a|1a|alpha|pos|move|org|i?clip|pbo|t\(|r(?![a-z]))/;
/** Struck out, a drawing, unseen, or sung. */
const UNREAD_OVERRIDE =
  /^(?:s1|p[1-9]|(?:1a|alpha)&?H?F[\dA-F]|fs(?:c[xy])?0+$|fn.*(?:dings|Symbol)|[kK][fo]?\d)/;
const PLACED = /\{[^{}]*\\(?:an[4-9]|a(?:[5-79]|1[01])|pos|move)/;

/** Of text that is not read, the last mark still says whether a sentence ends there. */
const stopOf = (text: string) => /[.?!。？！]$/.exec(text.replace(UNKNOWN_TAG, "").trim())?.[0] ?? "";

export const isPlaced = (row: string) => PLACED.test(row);

/** Each row as it is shown. A tag may reach over several. */
export function shownRows(rows: string[], mark: Mark): string[] {
  const written = rows.join("\n").replace(/< ?(\/?) ?([ibu]) ?>/gi, "<$1$2>");
  const isUnread = (tag: string) => UNREAD_OVERRIDE.test(tag) || !KNOWN_OVERRIDE.test(tag.trim());
  // What such a tag does may last to the end of the cue.
  const unread = [...written.matchAll(OVERRIDES)].find(([, tags]) =>
    tags!.split("\\").slice(1).some(isUnread),
  );
  const end = unread?.index ?? written.length;
  const keepingRows = (text: string) => (found: string) => text + found.replace(/[^\n]/g, "");
  const holeIn = (cause: string) => (found: string) => keepingRows(mark(cause) + stopOf(found))(found);
  const untagged = written
    .slice(0, end)
    .replaceAll(HOLE, mark("damaged subtitle"))
    .replace(READING, keepingRows(""))
    .replace(OVERRIDES, keepingRows(""))
    .replace(DOUBTFUL_LOOKS, (tag) => (ONLY_COLOUR.test(tag) ? tag : tag.replace(/.+/g, "<s>")))
    .replace(STRUCK_OUT, holeIn("struck-out or hidden text"))
    .replace(LOOKS, keepingRows(""))
    .replaceAll("\\h", " ")
    .replace(UNKNOWN_TAG, keepingRows(mark("unknown tag")));
  return (untagged + (unread ? holeIn("unknown tag")(written.slice(end)) : ""))
    .split("\n")
    .map((row) => decodeHTMLStrict(row).replace(DIRECTION_MARKS, "").replace(/\s+/g, " ").trim());
}
