// Formats that come as plain blocks are handed on as HTML. Its parser knows reference sections, and the
// sentences that a list or a table cuts in two.

/** Where a template or a formula was cut out: two spaces, a space before a comma, an empty bracket. */
const SCAR =
  /(?<=[^\s\p{Sentence_Terminal}"”)]) (?= +\S)|(?<=["”)\p{Sentence_Terminal}]) (?= +\p{Ll})|(?<=\S) (?=[,)]|\.(?![.\p{L}\d]))|[(（](?=[ ,;)）、，])|,(?=[,.])|“(?=”)|「(?=」)/gu;

export const HOLE_ELEMENT = '<cut-template class="error"></cut-template>';

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const heading = (text: string, level = 2) => `<h${level}>${escaped(text)}</h${level}>`;

export const item = (text: string) => `<ul><li>${escaped(text)}</li></ul>`;

/** `ending` is HTML. */
export const paragraph = (text: string, ending = "") =>
  `<p>${escaped(text.trim()).replace(SCAR, `$&${HOLE_ELEMENT}`)}${ending}</p>`;

export const BOX = "<table></table>";
