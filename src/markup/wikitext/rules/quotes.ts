import { NO_MATCH, type Rule } from "../scanner.js";

/** `''italic''`, `'''bold'''` */
export const quotes: Rule = (scanner, at, limit) => {
  let end = at + 1;
  while (end < limit && scanner.source.chars[end] === "'") end++;
  if (end - at === 1) return NO_MATCH;
  scanner.emphasis.add(end - at, scanner.out);
  return end;
};
