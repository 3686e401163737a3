// How the start of a text file shows its format. Every run that reads text loads this file, and no parser.
import { withNewlines } from "../bytes/encoding.js";
import { looksLikeText } from "../lines.js";
import { hasMargin, singleSpaced } from "./margin.js";
import { MEDIAWIKI_MARKS, showsWikipedia } from "./wikipedia.js";

const countOf = (pattern: RegExp, text: string) => text.match(pattern)?.length ?? 0;

export const looksLikeSubtitles = (head: string) =>
  /^\s*(?:WEBVTT(?:\s|$)|(?:\d+\s+)?[\d:]{3,10}[.,]\d+(?: *--> *\d|,\d+:\d\d:\d\d\.\d{3}\r?\n))/.test(head);

/** One whole page that no wiki made. Bare fragments are what Wikipedia's API gives, so they stay under the cap. */
export function looksLikeWebPage(head: string): boolean {
  const isWhole = /^\s*</.test(head) && /<(?:!doctype\s+html|html|body)[\s>]/i.test(head);
  return isWhole && countOf(/^<html[\s>]/gim, head) < 2 && !MEDIAWIKI_MARKS.test(head);
}

export const GUTENBERG_START = /^ ?\*{3} ?START OF .{0,20}PROJECT GUTENBERG/im;
const isGutenbergs = (head: string) =>
  GUTENBERG_START.test(head) || /^\W*(?:The )?Project Gutenberg(?:'s| E-?(?:book|text))/i.test(head);

/** Files of lines have comments after `#` and dialogue after `-`, so neither shows Markdown by itself. */
const MARKDOWN_SIGNS = [
  /^---\r?\n[\w-]+:/,
  /(?:^|\n\r?\n)#{1,6} \S.*\r?\n\r?\n/,
  /(?:^|\n\r?\n)#{2,6} \S/,
  /^\S.*\r?\n(?:={3,}|-{3,})\r?$/m,
  /\]\([^\s()]{1,300}[ )]/,
  /^(?:```|~~~)/m,
  /\*\*\p{L}[^*\n]{0,200}\*\*/u,
  /^\|? ?:?-{3,}:? ?\|/m,
  /\n\r?\n(?:[*>]|1\.) \S/,
];

export function looksLikeMarkdown(head: string, name: string): boolean {
  if (head.includes("\0") && !looksLikeText(head)) return false;
  // Markdown may start with HTML, but a name alone must not take a page or a fragment from under the cap.
  const isHtml = /^\s*</.test(head) && /<\/p>|<html|mw-parser-output/i.test(head);
  if (isHtml && (MEDIAWIKI_MARKS.test(head) || !/\n\r?\n#{1,6} \S/.test(head))) return false;
  if (/\.(?:md|markdown|mdown|mkd)(?:\.gz|\.bz2)?$/i.test(name)) return true;
  return !isGutenbergs(head) && MARKDOWN_SIGNS.filter((sign) => sign.test(head)).length >= 2;
}

/** A pasted Wikipedia article is taken too, whatever its lines, so that its reader can refuse it. */
export function looksWrapped(head: string, name: string): boolean {
  if (!looksLikeText(head) || /\.[ct]sv$/i.test(name)) return false;
  if (showsWikipedia({ source: head })) return true;
  return !/^\s*[<{]/.test(head) && (isGutenbergs(head) || hasMargin(singleSpaced(withNewlines(head))));
}
