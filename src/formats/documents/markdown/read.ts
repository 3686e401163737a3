import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf, headerField } from "../article.js";
import { marked } from "marked";
import { ProseBuilder } from "../prose/builder.js";
import { parseWebPages } from "../web-page/read.js";

/** What site generators and pandoc add to Markdown, and what becomes of it. */
const EXTENSIONS: [RegExp, string][] = [
  // A footnote, with its further lines and its indented paragraphs; then its mark.
  [/^\[\^[^\]\s]{1,80}\]:.*(?:\n(?:.+|\n(?= {4}|\t)))*/gm, ""],
  [/\[\^[^\]\s]{1,80}\]|\^\[[^[\]]{1,2000}\]/g, "<del></del>"],
  // A term, above its definition.
  [/^.+\n\n?: {1,3}(?=\S)/gm, "\n- "],
  // The fence or the label of a box.
  [/^(?::::|!!! ).*|\[![A-Z]{3,12}\]/gm, ""],
  // A template's tag, and a formula.
  [/\{[{%][^{}]{0,500}[%}]\}|\$\$[^$]{1,2000}\$\$/g, "<code></code>"],
];

/** A short line that ends in a word, before a capital: the two may well be separate. */
const DOUBTFUL_BREAK = /^(.{0,40}[\p{L}\p{N}](?:<\/(?:em|strong)>)?)\n(?=\p{Lu})/gmu;

export function parseMarkdown(markdown: string, prose: ProseBuilder): void {
  const common = EXTENSIONS.reduce((text, [pattern, shown]) => text.replace(pattern, shown), markdown);
  parseWebPages([marked.parse(common, { async: false }).replace(DOUBTFUL_BREAK, "$1<br>")], prose);
}

export function readMarkdown(file: WholeFile): Article {
  const whole = file.text();
  const frontMatter = /^(---|\+\+\+)\n(?=[\w-]+ ?[:=])[^]*?\n(?:\1|\.\.\.)(?:\n|$)/.exec(whole)?.[0] ?? "";
  const fields = frontMatter.replace(/^(\w+) ?=/gm, "$1:");
  const text = whole.slice(frontMatter.length);
  const title = headerField(fields, "title") ?? /^\s*# (.+)/.exec(text)?.[1];
  const author = headerField(fields, "authors?")
    ?.replace(/^- |^\[|["\]]/g, "")
    .replace(/\n *- /g, ", ");
  const prose = new ProseBuilder(file.language);
  parseMarkdown(text, prose);
  return articleOf(file, prose, { title, author, source: `${fields}\n${text}` });
}
