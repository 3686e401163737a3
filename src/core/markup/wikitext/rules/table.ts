import { NO_MATCH, type Rule } from "../scanner.js";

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
