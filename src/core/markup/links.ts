import { HOLE_MARKS } from "../holes.js";
import type { Document } from "../types.js";

const LETTERS = /[\p{L}\p{M}\p{N}]+/gu;

const lettersOf = (text: string) => text.match(LETTERS)?.join("") ?? "";

/** A stretch of a text that links to `href`. */
export interface TextLink {
  start: number;
  end: number;
  href: string;
}

/** It has `links` if they were asked for. */
export type LinkedDocument = Document & { links?: LinkIndex };

/** A title as WikiExtractor writes it in a link: `River%20Avon`. */
export const titleHref = (title: string) =>
  encodeURIComponent(title.trim())
    .replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/(?<!^|%2F)%2F/g, "/");

/**
 * A page's links, by their place among its letters. Cleaning changes spaces and punctuation and leaves out
 * sentences, but no letter within one. So links are found again in the finished text, and never disturb it.
 */
export class LinkIndex {
  private letters = "";
  /** `lead` and `trail` are the signs around the label's letters. */
  private readonly links: (TextLink & { lead: string; trail: string })[] = [];
  private open: { start: number; href: string; label: string } | undefined;
  /** The current block among the letters, less what `linksIn` has passed. */
  private from = 0;
  private to = 0;
  private nextLink = 0;

  addText(text: string): void {
    this.letters += lettersOf(text);
    if (this.open) this.open.label += text;
  }

  startLink(href: string): void {
    this.endLink();
    this.open = { start: this.letters.length, href, label: "" };
  }

  endLink(): void {
    if (!this.open) return;
    const { start, href, label } = this.open;
    const signs = label.trim().split(LETTERS);
    if (signs.length > 1) {
      this.links.push({ start, end: this.letters.length, href, lead: signs[0]!, trail: signs.at(-1)! });
    }
    this.open = undefined;
  }

  /** To be called with each block of the page in turn. */
  enterBlock(text: string): void {
    const pieces = text.split(HOLE_MARKS).map(lettersOf).filter(Boolean);
    this.from = this.to;
    pieces.forEach((piece, index) => {
      const at = this.letters.indexOf(piece, this.to);
      if (at < 0) return;
      if (index === 0) this.from = at;
      this.to = at + piece.length;
    });
  }

  /** The links in a text that comes next in the current block; no list if it does not stand there. */
  linksIn(text: string): TextLink[] | undefined {
    const letters = lettersOf(text);
    const found = this.letters.slice(this.from, this.to).indexOf(letters);
    if (found < 0) return undefined;
    const first = this.from + found;
    this.from = first + letters.length;
    const offsets = [...text.matchAll(LETTERS)].flatMap(({ 0: run, index }) =>
      Array.from({ length: run.length }, (_, at) => index + at),
    );
    const links: TextLink[] = [];
    for (let link; (link = this.links[this.nextLink]) && link.start < this.from; this.nextLink++) {
      if (link.end <= first) continue;
      let start = offsets[Math.max(0, link.start - first)]!;
      let end = offsets[Math.min(link.end, this.from) - first - 1]! + 1;
      if (text.endsWith(link.lead, start)) start = Math.max(start - link.lead.length, links.at(-1)?.end ?? 0);
      if (text.startsWith(link.trail, end)) end += link.trail.length;
      links.push({ start, end, href: link.href });
    }
    return links;
  }
}
