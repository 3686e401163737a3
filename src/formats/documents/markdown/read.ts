// Markdown is turned into HTML, since it may hold any, and read as a page is.
import MarkdownIt from "markdown-it";
import { columnsOf } from "../../../core/base/columns.js";
import { NOTE } from "../../../core/markup/gaps.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { FORCED_BREAK } from "../prose/forced-breaks.js";
import { Wrapping } from "../prose/wrapping.js";
import { parseWebPages } from "../web-page/read.js";
import { frontMatterOf } from "./front-matter.js";

type Token = ReturnType<MarkdownIt["parse"]>[number];

/** The parser passes over whatever lies deeper. A list takes two levels. */
const MAX_NESTING = 100;

const markdownIt = new MarkdownIt({ html: true });
// Only the end of an address is looked at, and a long one may be used any number of times.
markdownIt.normalizeLink = (address) => address.slice(-100);
markdownIt.renderer.rules.link_open = (tokens, at) =>
  `<a href="${markdownIt.utils.escapeHtml(tokens[at]!.attrGet("href") ?? "")}">`;
markdownIt.renderer.rules.image = (tokens, at) =>
  `<img src="picture" alt="${markdownIt.utils.escapeHtml(tokens[at]!.content.slice(0, 100))}">`;

/** With its further lines and its indented paragraphs. */
const FOOTNOTE = /^\[\^[^\]\s]{1,80}\]:(.*(?:\n(?:.+|\n(?= {4}|\t))){0,500})/gm;

/** What a site's templates do not show, or show as code. */
const TEMPLATE_BLOCK =
  /\{(?:%-?|\{[<%]) *(comment|highlight|capture|if|unless)\b(?:(?!\{(?:%-?|\{[<%]) *\1\b)[^]){0,20000}?\{(?:%-?|\{[<%]) *(?:end|\/)\1 *(?:-?%|[>%]\})\}/g;
/** The text of a box, which is indented as code is. */
const BOX = /^(?:!!!|\?\?\?\+?) \w.*((?:\n+(?: {4}|\t).*){1,500})/gm;

/** What GitHub, site generators and pandoc add to Markdown, and what becomes of it. */
const EXTENSIONS: [RegExp, string][] = [
  // A footnote's mark.
  [/\[\^[^\]\s]{1,80}\]|\^\[[^[\]]{1,2000}\]/g, NOTE],
  // A term, above its definition.
  [/^.+\n\n?: {1,3}(?=\S)/gm, "\n- "],
  // The fence or the label of a box, and the box before a task.
  [/^(?::::|!!! ).*|\[![A-Z]{3,12}\]|(?<=^ {0,12}[-*+] )\[[ xX]\] /gm, ""],
  // Words between single tildes are struck out too.
  [/(?<=^|\s)~(?=[^\s~\d])([^~]{1,500})(?<=\S)~(?!~)/g, "~~$1~~"],
];

/** Signs that some programs show as they are and others as something else. */
const UNKNOWN_SYNTAX = new RegExp(
  [
    // A template's tag, an attribute, a suggested change, a formula, a comment, an emoji.
    String.raw`\{[{%][^{}]{0,500}[%}]\}|\{[#.+=>~-][^{}]{0,500}\}|\$\$[^$]{1,2000}\$\$|\$(?=[^\s\d$])[^$\n]{1,200}\$`,
    String.raw`%%[^%]{1,2000}%%|(?<![\w:]):[a-z][a-z\d_+-]{1,30}:(?![\w:])`,
    // Whatever else stands in braces or between doubled signs, a directive, a citation, TeX.
    String.raw`\{[^{}\n]{0,200}\}|\+\+[^+\s][^+]{0,200}\+\+|<%[^<>]{0,500}%>|%\w{1,40}%|(?<![\w:]):\w{1,30}\[|\[-?@[^[\]]{1,200}\](?!\()`,
    String.raw`\\\([^()]{1,200}\\\)|\\[a-zA-Z]{2,}`,
    // As in "2*3*4" or a word with a letter left out.
    String.raw`(?<=[\p{LC}\d])\*(?=[\p{LC}\d])`,
  ].join("|"),
  "gu",
);
/** What is left of emphasis that does not close, of links that lead nowhere, of highlights and of raised text. */
const STRAY_MARKS = /\]\[|\*+|==|\^|\|\||(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])/gu;

const TAG = /<(\/?)([a-z][a-z\d-]*)(?:\s[^<>]*)?>/gi;
/** Within a line, any other tag may well be a word in angle brackets. */
const INLINE_TAGS = new Set(
  "a abbr b bdi bdo big br cite code del dfn em font i img ins kbd mark q rb rp rt ruby s samp small span strike strong sub sup tt u wbr".split(
    " ",
  ),
);
const NEVER_CLOSED = /^(?:area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|p|source|t[dhr]|track|wbr)$/;

const shownText = (token: Token) =>
  token.type === "text" || token.type === "code_inline" ? token.content : "";

/** The children of a paragraph, line by line. */
function linesOf({ children }: Token): Token[][] {
  const lines: Token[][] = [[]];
  for (const child of children ?? []) {
    lines.at(-1)!.push(child);
    if (child.type === "softbreak") lines.push([]);
  }
  return lines;
}

/** What each line shows, indented to the length that it has with its markup. */
function shownLinesOf(paragraph: Token): string[] {
  const written = paragraph.content.split("\n");
  const lines = linesOf(paragraph).map((line) => line.map(shownText).join("").trim());
  if (written.length !== lines.length) return lines;
  return lines.map((line, at) => " ".repeat(Math.max(0, columnsOf(written[at]!) - columnsOf(line))) + line);
}

/** A line break is a space, unless a word is broken there, or the two lines may not be one sentence. */
function settleLineBreaks(paragraphs: Token[], prose: ProseBuilder): void {
  const shown = paragraphs.map(shownLinesOf);
  const wrapping = new Wrapping(shown, prose);
  paragraphs.forEach((paragraph, index) => {
    const lines = linesOf(paragraph);
    wrapping.withBreaks(shown[index]!).forEach((joined, at) => {
      const line = shown[index]![at]!.trim();
      const lineBreak = lines[at]!.at(-1)!;
      const last = lines[at]!.findLast(shownText);
      if (joined.endsWith(`${FORCED_BREAK} `)) return void (lineBreak.type = "hardbreak");
      // Otherwise its hyphen was the printer's.
      if (last && !joined.startsWith(line)) last.content = last.content.slice(0, -1);
      Object.assign(lineBreak, { type: "text", content: joined.slice(line.length) });
    });
  });
}

function markHoles(tokens: Token[], markdown: string, prose: ProseBuilder): void {
  const closed = new Set(markdown.toLowerCase().match(/(?<=<\/)[a-z][a-z\d-]*/g));
  const withHoles = (html: string, isKnown: (name: string) => boolean) =>
    html.replace(TAG, (tag, _, written: string) => {
      const name = written.toLowerCase();
      return isKnown(name) && (closed.has(name) || NEVER_CLOSED.test(name)) ? tag : prose.mark("unknown tag");
    });
  for (const token of tokens) {
    if (token.type === "html_block") token.content = withHoles(token.content, () => true);
    // GitHub strikes out what stands between two ranges such as "3~5".
    const hasTildes = /~[^~]*~/.test(token.content);
    for (const child of token.children ?? []) {
      if (child.type === "html_inline")
        child.content = withHoles(child.content, (name) => INLINE_TAGS.has(name));
      if (child.type !== "text") continue;
      child.content = child.content.replace(STRAY_MARKS, () => prose.mark("stray markup"));
      if (hasTildes) child.content = child.content.replaceAll("~", () => prose.mark("tilde"));
    }
  }
}

export function parseMarkdown(markdown: string, prose: ProseBuilder): void {
  const withoutNotes = markdown.replace(FOOTNOTE, (_, note: string) => {
    prose.count("footnote", note);
    return "";
  });
  const withoutBlocks = withoutNotes
    .replace(TEMPLATE_BLOCK, (block) => {
      prose.count("template", block.replace(/\{[^{}]*\}+/g, " "));
      return prose.mark("unknown markup");
    })
    .replace(BOX, (_, text: string) => text.replace(/^(?: {4}|\t)/gm, ""));
  const common = EXTENSIONS.reduce((text, [pattern, shown]) => text.replace(pattern, shown), withoutBlocks);
  const tokens = markdownIt.parse(
    common.replace(UNKNOWN_SYNTAX, () => prose.mark("unknown markup")),
    {},
  );
  if (tokens.some(({ level }) => level >= MAX_NESTING - 1))
    throw new Error(`its lists or quotes are nested over ${MAX_NESTING / 2 - 1} deep`);
  markHoles(tokens, common, prose);
  settleLineBreaks(
    tokens.filter(({ type }) => type === "inline"),
    prose,
  );
  parseWebPages([markdownIt.renderer.render(tokens, markdownIt.options, {})], prose);
}

export async function readMarkdown(file: WholeFile): Promise<Article> {
  const source = file.text();
  const { length, title, author, fields } = await frontMatterOf(source);
  const text = source.slice(length);
  const prose = new ProseBuilder(file.language);
  parseMarkdown(text, prose);
  return articleOf(file, prose, {
    title: title ?? /^\s*# (.+)/.exec(text)?.[1],
    author,
    source: `${fields}\n${source}`,
  });
}
