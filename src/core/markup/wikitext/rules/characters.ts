// Entities, and characters that are not copied as they stand.
import { decodeHTMLStrict } from "entities/decode";
import { NEWLINE } from "../output.js";
import { NO_MATCH, type Rule } from "../scanner.js";

const ENTITY = /&#?[a-zA-Z\d]{1,32};/y;

/** Literal text with its entities decoded, on one line and without control characters. */
export function literal(text: string): string {
  return decodeHTMLStrict(text).replace(/\p{Cc}/gu, " ");
}

/** `&eacute;`, `&#233;` */
export const entity: Rule = ({ source, out }, at, limit) => {
  const end = source.match(ENTITY, at);
  if (end < 0 || end > limit) return NO_MATCH;
  const name = source.chars.slice(at, end);
  const text = name === "&nbsp;" ? " " : literal(name);
  // Only a plain space at the start of a line makes it preformatted.
  if (text === " " && out.last() === NEWLINE) out.gap();
  out.text(text);
  return end;
};

/** One that no line feed follows ends its line. */
export const carriageReturn: Rule = ({ source, out }, at) => {
  if (source.bytes[at + 1] !== NEWLINE) {
    out.endEmphasis();
    out.byte(NEWLINE);
  }
  return at + 1;
};

/** Drops the control characters that have a meaning in the scanner's output. */
export const reservedCharacter: Rule = (_, at) => at + 1;
