import { NO_MATCH, type Rule } from "../scanner.js";

const SWITCH = /__(?:[A-Z\x80-\xff][A-Z_\x80-\xff]{1,80}?|notoc|toc|forcetoc|noeditsection)__/y;

/** `__NOTOC__` and its translations. */
export const magicWord: Rule = ({ source, out, document }, at, limit) => {
  const end = source.match(SWITCH, at);
  if (end < 0 || end > limit) return NO_MATCH;
  if (source.chars.startsWith("__DISAMBIG__", at)) document.excluded = true;
  out.gap();
  return end;
};
