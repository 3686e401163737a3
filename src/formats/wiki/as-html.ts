// Formats that come as plain blocks are handed on as HTML. Its parser knows reference sections, and the
// sentences that a list or a table cuts in two.

const SPACE = String.raw`[ \xa0]`;
const CLOSING = String.raw`\p{Sentence_Terminal}"”)`;

/**
 * Signs that a template or a formula was cut out. Each match ends at the place of the cut. What precedes a
 * space is tested last, since that is slow.
 */
const SCAR = new RegExp(
  [
    // Two spaces, which some also type between sentences.
    String.raw`${SPACE}(?=${SPACE}+\S)(?<=[^\s${CLOSING}].)`,
    String.raw`${SPACE}(?=${SPACE}+\p{Ll})(?<=[${CLOSING}].)`,
    // A space or a comma before punctuation.
    String.raw`${SPACE}(?=[,)]|\.(?![.\p{L}\d]))(?<=\S.)| (?=;)|,(?=[,.])`,
    // Brackets and quotes that open on nothing.
    String.raw`[(（](?=[ ,;)）、，])|"(?=")|“(?=”)|「(?=」)`,
  ].join("|"),
  "gu",
);

export const HOLE_ELEMENT = '<cut-template class="error"></cut-template>';

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const heading = (text: string, level = 2) => `<h${level}>${escaped(text)}</h${level}>`;

export const item = (text: string) => `<ul><li>${escaped(text)}</li></ul>`;

/** `ending` is HTML. */
export const paragraph = (text: string, ending = "") =>
  `<p>${escaped(text.trim()).replace(SCAR, `$&${HOLE_ELEMENT}`)}${ending}</p>`;

export const BOX = "<table></table>";
