import type { WikitextSource } from "./source.js";
import type { WikiDialect } from "./wiki.js";

const STARTS_WITH_HASH = /(?:\xef\xbb\xbf)?[ \t\r\n]*(?:#|\xef\xbc\x83)/y;
/** In a language whose word is not known: one word and a link, and no further item of a numbered list. */
const LIKE_REDIRECT = /^[\p{L}\p{M}_]+ ?:? ?\[\[[^\]]+\]\]\s*(?:$|\{\{|\[\[)/u;

const TEMPLATE_OR_LITERAL = /\{\{(?!\{)|<(?=!--|nowiki|pre)/g;
const NAME = /[^|{}]*/y;

export function isRedirect(source: WikitextSource, wiki: WikiDialect): boolean {
  const start = source.match(STARTS_WITH_HASH, 0);
  if (start < 0) return false;
  const opening = source.decode(start, start + 1000);
  return wiki.redirect.test(opening) || LIKE_REDIRECT.test(opening);
}

/** Looks also where the scanner does not: in other templates, tables and footnotes. */
export function holdsExcludingTemplate(source: WikitextSource, wiki: WikiDialect): boolean {
  for (let at = 0; (at = source.match(TEMPLATE_OR_LITERAL, at)) >= 0;) {
    if (source.chars[at - 1] === "<") at = source.skipAngle(at - 1);
    else if (wiki.templatesFor({}).of(source, at, source.match(NAME, at)).kind === "excluding") return true;
  }
  return false;
}
