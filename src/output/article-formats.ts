import type { ArticleText, Block, Origin, Section } from "../types.js";

export const ARTICLE_FORMATS = ["doc", "json", "txt", "markdown"] as const;
export type ArticleFormat = (typeof ARTICLE_FORMATS)[number];

const lineOf = ({ kind, text }: Block) => (kind === "item" ? `- ${text}` : text);
const plain = (blocks: Block[]) => blocks.map(lineOf).join("\n");

function sectionsOf(blocks: Block[]): Section[] {
  const sections: Section[] = [];
  for (const block of blocks) {
    if (block.kind === "heading") sections.push({ title: block.text, level: block.level!, text: "" });
    else if (sections.length === 0) sections.push({ title: null, level: 1, text: lineOf(block) });
    else sections.at(-1)!.text += (sections.at(-1)!.text && "\n") + lineOf(block);
  }
  return sections;
}

export function articleText(
  { id, title, url, revision }: Origin,
  blocks: Block[],
  withSections = false,
): ArticleText {
  return {
    id,
    title,
    url,
    revision,
    text: plain(blocks),
    ...(withSections && { sections: sectionsOf(blocks) }),
  };
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": " " };
const escapeText = (text: string) => text.replace(/[&<>]/g, (character) => ENTITIES[character]!);
const escapeValue = (text = "") => text.replace(/[&<>"\n]/g, (character) => ENTITIES[character]!);

/** Text that Markdown shows as it is. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|~]|&(?=#?\w+;)|^[#+=-]|(?<=^\d+)[.)]/gm, "\\$&");
}

function markdown({ title }: Origin, blocks: Block[]): string {
  const parts = blocks.map(({ kind, text, level = 1 }, at) => {
    const before = kind === "item" && blocks[at - 1]?.kind === "item" ? "\n" : "\n\n";
    const lead = {
      paragraph: "",
      heading: `${"#".repeat(Math.min(6, Math.max(2, level)))} `,
      item: `${"  ".repeat(Math.min(level, 8) - 1)}- `,
    };
    return before + lead[kind] + escapeMarkdown(text);
  });
  return `${((title ? `# ${escapeMarkdown(title)}` : "") + parts.join("")).trimStart()}\n\n`;
}

/** `doc` and `json` are WikiExtractor's layouts. */
export function formatArticle(
  format: ArticleFormat,
  origin: Origin,
  blocks: Block[],
  withSections?: boolean,
): string {
  if (format === "markdown") return markdown(origin, blocks);
  const {
    id = "",
    revision: revid = "",
    url = "",
    title = "",
    text,
    sections,
  } = articleText(origin, blocks, withSections);
  if (format === "txt") return `${text}\n\n`;
  if (format === "json") return `${JSON.stringify({ id, revid, url, title, text, sections })}\n`;
  const tag = `<doc id="${escapeValue(id)}" url="${escapeValue(url)}" title="${escapeValue(title)}">`;
  return `${tag}\n${escapeText(title)}\n\n${escapeText(text)}\n\n</doc>\n`;
}
