/** Stands where something invisible was taken out, until `tidy` has mended the punctuation around it. */
export const GAP = "\u0001";

/* eslint-disable no-control-regex -- GAP is a control character, as no text can hold one */
const UNTIDY =
  /[\0-\x1f&<{}[\]\x7f-\xa0\xad\u061c\u1680\u2000-\u200b\u200e\u200f\u2028-\u202f\u205f-\u2069\u3000\ufeff\ufffd]| {2}|''/;
const INVISIBLE =
  /[\0\x02-\x08\x0e-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
const ODD_SPACES = /[^\S ]\s*| \s+/g;
const STRAY_MARKUP =
  /\{\{+|\}\}+|\[\[+|\]\]+|''+|<\/?[a-z!][^<>]*>|<\/?[a-z]+|<!--|&(?:#x?[\da-f]+|[a-z][a-z\d]*);|\ufffd+/gi;

const SCAR = /[ ([（,;、，；]\x01|\x01[,;]/;
const MENDS: [RegExp, string][] = [
  [/\x01(?:[,;]?\x01)+/g, GAP],
  [/\x01(?: \x01)+/g, ` ${GAP}`],
  [/ {2}/g, " "],
  [/([(（[]) ?\x01[ \x01,;:、，；]*/g, `$1${GAP}`],
  [/ ?[(（[]\x01[)）\]]/g, GAP],
  [/ ?[,;、，；]? ?\x01 ?(?=[,)）、，。]|\.(?![\p{L}\d.]))/gu, ""],
  // French sets a space before these, and then writes it after the footnote.
  [/ \x01(?=[;:!?])/g, ""],
];
/* eslint-enable no-control-regex */

/** A block's final text: one space between words, no scars, and a hole for each remnant of markup. */
export function tidy(raw: string, strayMark: () => string): string {
  if (!UNTIDY.test(raw)) return raw.trim();
  let text = raw.replace(INVISIBLE, "").replace(ODD_SPACES, " ");
  if (text.includes(GAP)) text = closeGaps(text);
  return text.replace(STRAY_MARKUP, strayMark).trim();
}

function closeGaps(text: string): string {
  const mended = SCAR.test(text)
    ? MENDS.reduce((rest, [scar, cure]) => rest.replace(scar, cure), text)
    : text;
  return mended.replaceAll(GAP, "").replace(/ {2,}/g, " ");
}
