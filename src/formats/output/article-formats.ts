import type { Article, ArticleText, Block, Origin, Section } from "../../core/types.js";
import {
  anchor,
  escapeText,
  escapeValue,
  headingRank,
  htmlLines,
  type LinkedBlock,
  withLinks,
} from "./article-html.js";

export const ARTICLE_FORMATS = ["doc", "json", "txt", "markdown"] as const;
export type ArticleFormat = (typeof ARTICLE_FORMATS)[number];

/** How an article's blocks are written. */
export interface ArticleLayout {
  headings?: boolean;
  /** Each section holds its subsections. Implies `headings`. */
  sectionTree?: boolean;
  /** Keep links, as `<a href="…">`. */
  links?: boolean;
  /** Write the text as HTML. Implies `links`, `headings` and `lists`. */
  html?: boolean;
  /**
   * With `true`, `&`, `<` and `>` are escaped, in the tags of `links` and `html` too. With `false`, nowhere.
   * Default: in the text alone, where there are tags around it.
   */
  htmlSafe?: boolean;
}

const unchanged = (text: string) => text;

function linesOfBlocks(
  blocks: LinkedBlock[],
  { links, html, htmlSafe }: ArticleLayout,
  isInTags: boolean,
): string[] {
  const escapesText = htmlSafe === undefined && (isInTags || links || html);
  const textOf = (block: LinkedBlock) => withLinks(block, escapesText ? escapeText : unchanged, anchor);
  const lines = html
    ? htmlLines(blocks, textOf)
    : blocks.map((block) => (block.kind === "item" ? `- ${textOf(block)}` : textOf(block)));
  return htmlSafe ? lines.map(escapeText) : lines;
}

function sectionsOf(blocks: Block[], lines: string[]): Section[] {
  const sections: Section[] = [];
  blocks.forEach(({ kind, text, level }, at) => {
    if (kind === "heading") sections.push({ title: text, level: level!, text: "" });
    else if (sections.length === 0) sections.push({ title: null, level: 1, text: lines[at]! });
    else sections.at(-1)!.text += (sections.at(-1)!.text && "\n") + lines[at]!;
  });
  return sections;
}

/** The lead has no heading, and so no subsections. */
function asTree(sections: Section[]): Section[] {
  const top: Section[] = [];
  const open: Section[] = [];
  for (const flat of sections) {
    const section = { ...flat, sections: [] };
    while (open.length > 0 && open.at(-1)!.level >= section.level) open.pop();
    (open.at(-1)?.sections ?? top).push(section);
    if (section.title !== null) open.push(section);
  }
  return top;
}

export function articleText(
  { id, title, url, revision }: Origin,
  blocks: LinkedBlock[],
  layout: ArticleLayout = {},
): ArticleText {
  const lines = linesOfBlocks(blocks, layout, false);
  const article = { id, title, url, revision, text: lines.join("\n") };
  if (!layout.headings) return article;
  const sections = sectionsOf(blocks, lines);
  return { ...article, sections: layout.sectionTree ? asTree(sections) : sections };
}

/** Text that Markdown shows as it is. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|~]|&(?=#?\w+;)|^[#+=-]|(?<=^\d+)[.)]/gm, "\\$&");
}

const markdownLink = (label: string, href: string) => `[${label}](${href.replace(/[()\\]/g, "\\$&")})`;

function markdown({ title }: Origin, blocks: LinkedBlock[]): string {
  const parts = blocks.map((block, at) => {
    const { kind, level = 1 } = block;
    const before = kind === "item" && blocks[at - 1]?.kind === "item" ? "\n" : "\n\n";
    const lead = {
      paragraph: "",
      heading: `${"#".repeat(headingRank(level))} `,
      item: `${"  ".repeat(Math.min(level, 8) - 1)}- `,
    };
    // After an exclamation mark, a link would be a picture.
    return before + lead[kind] + withLinks(block, escapeMarkdown, markdownLink).replaceAll("![", "\\![");
  });
  return `${((title ? `# ${escapeMarkdown(title)}` : "") + parts.join("")).trimStart()}\n\n`;
}

/** `doc` and `json` are WikiExtractor's layouts. */
export function formatArticle(
  format: ArticleFormat,
  origin: Origin & Pick<Article, "site">,
  blocks: LinkedBlock[],
  layout: ArticleLayout = {},
): string {
  if (format === "markdown") return markdown(origin, blocks);
  const { id = "", revision: revid = "", url = "", title = "" } = origin;
  // The cap must know the article again, and without an address only this tells its wiki.
  const wiki = url ? undefined : origin.site?.wiki;
  if (format === "doc") {
    const named = wiki ? ` wiki="${escapeValue(wiki)}"` : "";
    const tag = `<doc id="${escapeValue(id)}" url="${escapeValue(url)}"${named} title="${escapeValue(title)}">`;
    const text = linesOfBlocks(blocks, layout, true).join("\n");
    return `${tag}\n${layout.htmlSafe === false ? title : escapeText(title)}\n\n${text}\n\n</doc>\n`;
  }
  const { text, sections } = articleText(origin, blocks, layout);
  if (format === "txt") return `${text}\n\n`;
  return `${JSON.stringify({ id, revid, url, wiki, title, text, sections })}\n`;
}
