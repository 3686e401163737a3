// Constructs that hold no prose: comments, switches and tables.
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

const SWITCH = /__(?:[A-Z\x80-\xff][A-Z_\x80-\xff]{1,80}?|notoc|toc|forcetoc|noeditsection)__/y;

/** `__NOTOC__` and its translations. */
export const magicWord: Rule = ({ source, out, document }, at, limit) => {
  const end = source.match(SWITCH, at);
  if (end < 0 || end > limit) return NO_MATCH;
  if (source.chars.startsWith("__DISAMBIG__", at)) document.excluded = true;
  out.gap();
  return end;
};

const HEADING = /\n(?===)/g;

/** `{| … |}`. One that a template closes, or nothing, is taken to reach the next heading. */
export const table: Rule = (scanner, at, limit) => {
  const { source } = scanner;
  if (source.chars[at + 1] !== "|") return NO_MATCH;
  const end = source.endOfPair("table", at, limit);
  if (end < 0 && /[^:]/.test(scanner.out.tail())) {
    scanner.hole("stray markup");
    return at + 2;
  }
  scanner.block("table");
  if (end >= 0) return end;
  const heading = source.search(HEADING, at);
  return heading < 0 ? limit : Math.min(heading - 1, limit);
};
