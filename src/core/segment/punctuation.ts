import { escapePattern } from "../base/pattern.js";

/** Full stops and marks of scripts that use them for nothing else, so that no space need follow. */
export const UNSPACED_TERMINATORS = "。｡！？।॥؟۔։።፧፨။។៕།༎᠃᠉᙮᱾᱿꓿꘎꘏꛳꛷꯫꧉܀܁܂߹";

export const TERMINATORS = `.!?…‼‽⁇⁈⁉．\u037E${UNSPACED_TERMINATORS}`;

/** These often end a title or a quotation whose sentence goes on. */
export const LIVELY_MARKS = "!?！？؟፧…";

export const OPENING_BRACKETS = "([（［「『｢《〈【〔";
export const CLOSING_BRACKETS = ")]）］」』｣》〉】〕";
export const ROUND_OR_SQUARE = ")]）］";
export const TITLE_BRACKETS = "《〈";
export const DOUBLE_QUOTES = '"“”„«»';
export const CLOSERS = `${CLOSING_BRACKETS}"“”«»'‘’‹›`;

export const LINE_BREAKS = "\n\r\v\f\u2028\u2029";
/** Direction marks and zero-width characters, which often stand on either side of a full stop. */
export const INVISIBLES =
  "\u00AD\u061C\u200B\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u2060\u2063\u2066\u2067\u2068\u2069";

/** The start of the run of invisible characters that ends before `index`. */
export function skipBackInvisibles(text: string, index: number): number {
  while (text.charCodeAt(index - 1) > 0x7f && INVISIBLES.includes(text.charAt(index - 1))) index--;
  return index;
}

/** The source of a pattern, for use without the `u` flag, that matches any one of these marks. */
export function anyOfMarks(marks: Iterable<string>): string {
  const all = [...marks];
  const single = all.filter((mark) => mark.length === 1).map(escapePattern);
  const longer = all.filter((mark) => mark.length > 1).map(escapePattern);
  return `(?:${[...longer, `[${single.join("").replaceAll("-", "\\-")}]`].join("|")})`;
}
