import { NEWLINE } from "../output.js";
import type { Rule } from "../scanner.js";

export const lineEnd: Rule = ({ emphasis, out }, at) => {
  emphasis.endLine(out);
  out.byte(NEWLINE);
  return at + 1;
};

export const carriageReturn: Rule = (scanner, at, limit) =>
  scanner.source.bytes[at + 1] === NEWLINE ? at + 1 : lineEnd(scanner, at, limit);

/** Drops the control characters that have a meaning in the scanner's output. */
export const reservedCharacter: Rule = (_, at) => at + 1;
