// What a cue's rows show. Only a tag that is known to change nothing but the looks is passed over.
import { decodeHTML } from "entities";
import { HOLE } from "../../../core/holes.js";

type Mark = (cause: string) => string;

/** Ruby's reading may hold tags, and needs no end tag. */
const READING = /<r[tp](?:[. ][^<>]*)?>(?:(?!<\/?(?:r[tpb]|ruby)\b)[^])*(?:<\/r[tp]>)?/gi;
const STRUCK_OUT = /<(s|strike|del)\b[^<>]*>[^]*?(?:<\/\1>|$)/gi;
/** With WebVTT's times of single words, and MicroDVD's codes. */
const LOOKS =
  /<\/?(?:[ibu]|em|strong|c|ruby|rb)(?:\.[^<>\s]*)?>|<\/?(?:font|span|v|lang)(?:[. ][^<>]*)?>|<[\d:.]{5,14}>|\{[ycfs]:[^{}]*\}|\{\/?[ibu]\}/gi;
const UNKNOWN_TAG = /<[^<>]*>|\{[^{}]*\}|\\[a-z]/gi;
const DIRECTION_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

const OVERRIDES = /\{[^{}\\]*(\\[^{}]*)\}/g;
/** SubStation's tags for the font, colours, place and motion. */
const KNOWN_OVERRIDE =
  /^(?:[ibusqap]\d*$|an\d|[xy]?(?:bord|shad)|be|blur|f(?:n|s|e|r|a[xyd])|[1-4]?c(?:&|$)|[2-4]a|1a|alpha|pos|move|org|i?clip|pbo|t\(|r)/;
/** Struck out, a drawing, unseen, or sung. */
const UNREAD_OVERRIDE = /^(?:s1|p[1-9]|(?:1a|alpha)&?H?F[\dA-F]|[kK][fo]?\d)/;
const PLACED = /\{[^{}]*\\(?:an[4-9]|a(?:[5-79]|1[01])|pos|move)/;

export const isPlaced = (row: string) => PLACED.test(row);

/** Each row as it is shown. A tag may reach over several. */
export function shownRows(rows: string[], mark: Mark): string[] {
  const written = rows.join("\n");
  const overrides = [...written.matchAll(OVERRIDES)].flatMap(([, tags]) => tags!.split("\\").slice(1));
  if (overrides.some((tag) => UNREAD_OVERRIDE.test(tag) || !KNOWN_OVERRIDE.test(tag.trim()))) {
    // Its last mark still says whether a sentence ends here.
    const stop = /[.?!。？！]$/.exec(written.replace(OVERRIDES, "").trim())?.[0] ?? "";
    return rows.map((_, at) => (at === 0 ? mark("unknown tag") + stop : ""));
  }
  const keepingRows = (text: string) => (found: string) => text + found.replace(/[^\n]/g, "");
  const untagged = written
    .replaceAll(HOLE, mark("damaged subtitle"))
    .replace(READING, keepingRows(""))
    .replace(STRUCK_OUT, keepingRows(mark("struck out text")))
    .replace(OVERRIDES, keepingRows(""))
    .replace(LOOKS, keepingRows(""))
    .replaceAll("\\h", " ")
    .replace(UNKNOWN_TAG, keepingRows(mark("unknown tag")));
  return untagged
    .split("\n")
    .map((row) => decodeHTML(row).replace(DIRECTION_MARKS, "").replace(/\s+/g, " ").trim());
}
