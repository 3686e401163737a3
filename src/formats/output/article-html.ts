import type { Block } from "../../core/types.js";

/** Its links do not overlap, and are in order. */
export interface LinkedBlock extends Block {
  links?: { start: number; end: number; href: string }[];
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": " " };

export const escapeText = (text: string) => text.replace(/[&<>]/g, (character) => ENTITIES[character]!);
export const escapeValue = (text = "") => text.replace(/[&<>"\n]/g, (character) => ENTITIES[character]!);

/** A block's text, with `escape` applied to all of it and `link` to each label. */
export function withLinks(
  { text, links = [] }: LinkedBlock,
  escape: (text: string) => string,
  link: (label: string, href: string) => string,
): string {
  let written = "";
  let done = 0;
  for (const { start, end, href } of links) {
    written += escape(text.slice(done, start)) + link(escape(text.slice(start, end)), href);
    done = end;
  }
  return written + escape(text.slice(done));
}

export const anchor = (label: string, href: string) => `<a href="${escapeValue(href)}">${label}</a>`;

export const headingRank = (level = 2) => Math.min(6, Math.max(2, level));

/** A line for each block. A list is closed with its last item, and a deeper one lies within its parent's item. */
export function htmlLines(blocks: Block[], textOf: (block: Block) => string): string[] {
  const depthOf = (block?: Block) => (block?.kind === "item" ? (block.level ?? 1) : 0);
  return blocks.map((block, at) => {
    const text = textOf(block);
    if (block.kind === "paragraph") return `<p>${text}</p>`;
    if (block.kind === "heading")
      return `<h${headingRank(block.level)}>${text}</h${headingRank(block.level)}>`;
    const before = depthOf(blocks[at - 1]);
    const depth = depthOf(block);
    const after = depthOf(blocks[at + 1]);
    const opening = depth > before ? "<ul><li>".repeat(depth - before) : "<li>";
    const closing = "</li></ul>".repeat(Math.max(0, depth - after));
    return opening + text + closing + (after > 0 && after <= depth ? "</li>" : "");
  });
}
