import type { FileLoader } from "../../loader.js";
import { looksLikeText } from "../../lines.js";
import { isDataCard } from "../../output/markdown.js";
import { isGutenbergs } from "../gutenberg.js";
import { MEDIAWIKI_MARKS } from "../wikipedia.js";

/** Files of lines have comments after `#` and dialogue after `-`, so neither shows Markdown by itself. */
const MARKDOWN_SIGNS = [
  /^---\r?\n[\w-]+:/,
  /(?:^|\n\r?\n)#{1,6} \S.*\r?\n\r?\n/,
  /(?:^|\n\r?\n)#{2,6} \S/,
  /^\S.*\r?\n(?:={3,}|-{3,})\r?$/m,
  /\]\([^\s()]{1,300}[ )]/,
  /^(?:```|~~~)/m,
  /\*\*\p{L}[^*\n]{0,200}\*\*/u,
  /~~\p{L}[^~\n]{0,200}~~/u,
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

export const markdown: FileLoader = {
  name: "markdown",
  capped: false,
  insteadOf: "html",
  detect: (head, { name }) => looksLikeMarkdown(head, name),
  read: async (file) =>
    isDataCard(file.text()) ? [] : [await (await import("./read.js")).readMarkdown(file)],
};
