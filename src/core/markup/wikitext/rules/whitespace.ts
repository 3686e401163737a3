import { NEWLINE } from "../output.js";
import type { Rule } from "../scanner.js";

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
