import { NEWLINE } from "../output.js";
import { NO_MATCH, type Rule } from "../scanner.js";

const SPACES_AND_LINE_END = /[ \t]*(?:\r?\n)?/y;

/** `<!-- … -->`. One that is alone on its line takes the line with it, and so ends no paragraph. */
export const comment: Rule = (scanner, at, limit) => {
  const { source, out } = scanner;
  if (!source.chars.startsWith("<!--", at)) return NO_MATCH;
  const end = source.endOfComment(at);
  if (end < 0 || end > limit) {
    scanner.block("unclosed comment");
    return limit;
  }
  if (out.last() === NEWLINE) return Math.min(source.match(SPACES_AND_LINE_END, end), limit);
  out.gap();
  return end;
};
