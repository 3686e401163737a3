import { encodeUtf8 } from "../../base/bytes.js";
import { endsSentence } from "../../languages/sentence-end.js";
import type { DocumentBuilder } from "../document-builder.js";
import { TIGHT_NOTE } from "../gaps.js";
import type { CallingPage } from "../preprocessor/magic-words.js";
import { continuesSentence } from "../sentence-edges.js";
import { BLOCK, LINK_END, LINK_START, MAYBE_BLOCK, type Output, SPACE_BYTE } from "./output.js";
import type { WikitextSource } from "./source.js";
import type { WikiDialect } from "./wiki.js";

/** Reads the construct at `at`, writes what it shows and returns its end; or returns `NO_MATCH`. */
export type Rule = (scanner: Scanner, at: number, limit: number) => number;

export const NO_MATCH = -1;

/** Links and text templates that are nested deeper are a hole. */
const MAX_DEPTH = 20;
const LINK_OPENER = /\[\[/g;

export interface PageOptions {
  /** A page of a scan: the proofread-page content model. */
  proofread?: boolean;
  /** Any page of Wikisource. */
  transcribed?: boolean;
  /** With `false`, list items may be left out. */
  needsItems?: boolean;
  /** The document gets `links`. */
  needsLinks?: boolean;
  /** For the templates that show its name. */
  page?: CallingPage;
}

/** Rules by the character that starts their construct, each list in the order of trial. */
export class Grammar {
  readonly starts = new Set<number>();
  readonly rules: Rule[][] = Array.from({ length: 256 }, () => []);

  constructor(rules: [characters: string, rule: Rule][]) {
    for (const [characters, rule] of rules) {
      for (const byte of encodeUtf8(characters)) {
        this.starts.add(byte);
        this.rules[byte]!.push(rule);
      }
    }
  }
}

/** Hands each construct that the output's kernel does not read itself to its rule. */
export class Scanner {
  private depth = 0;
  /** Bytes that nested scans may still read: a template that repeats its argument must not blow up a page. */
  private allowance: number;

  constructor(
    private readonly grammar: Grammar,
    readonly wiki: WikiDialect,
    readonly options: PageOptions,
    readonly source: WikitextSource,
    readonly out: Output,
    readonly document: DocumentBuilder,
    /** If given, it gets the place of each call that no table knows. */
    readonly calls?: [start: number, end: number][],
  ) {
    this.allowance = 2 * MAX_DEPTH * source.bytes.length;
  }

  scan(start: number, limit: number): void {
    if (this.depth > MAX_DEPTH || limit - start > this.allowance) return this.hole("deep nesting");
    this.allowance -= limit - start;
    this.depth++;
    let at = this.copyPlain(start, limit);
    while (at < limit) at = this.copyPlain(this.construct(at, limit), limit);
    this.depth--;
  }

  /** Marks what `show` writes as a link, if links are wanted. */
  link(href: (() => string) | undefined, show: () => void): void {
    if (!href || !this.options.needsLinks) return show();
    this.out.text(LINK_START + href() + LINK_START);
    show();
    this.out.text(LINK_END);
  }

  /** A footnote or a label, which ends at `end`, shows nothing of the sentence. */
  note(end: number): void {
    this.out.gap();
    if ((this.source.bytes[end] ?? 0) > SPACE_BYTE) this.out.text(TIGHT_NOTE);
  }

  /** Visible text is missing here. */
  hole(cause: string): void {
    this.out.mark(this.document.mark(cause));
  }

  /** A hole within a line, but a block if it is alone on its line. */
  holeOrBlock(cause: string): void {
    this.out.text(MAYBE_BLOCK);
    this.hole(cause);
  }

  /** Something that is no prose ends the paragraph here. */
  block(cause: string): void {
    this.out.text(BLOCK);
    this.hole(cause);
  }

  /** Whether the construct that ends at `end` stands between sentences, like a footnote. */
  isBetweenSentences(end: number): boolean {
    return endsSentence(this.out.tail()) && !this.goesOnAt(end);
  }

  /** The same, or first on its line. */
  isOutsideSentence(end: number): boolean {
    const before = this.out.tail();
    return (before === "" || endsSentence(before)) && !this.goesOnAt(end);
  }

  private copyPlain(at: number, limit: number): number {
    if (!this.options.needsLinks) return this.out.copyPlain(at, limit);
    // The kernel would read plain links itself, and mark none.
    const opened = this.source.search(LINK_OPENER, at);
    return this.out.copyPlain(at, opened < 0 ? limit : Math.min(Math.max(at, opened - 2), limit));
  }

  private goesOnAt(at: number): boolean {
    return continuesSentence(this.source.decode(at, at + 6).trimStart());
  }

  private construct(at: number, limit: number): number {
    const byte = this.source.bytes[at]!;
    for (const rule of this.grammar.rules[byte]!) {
      const end = rule(this, at, limit);
      if (end !== NO_MATCH) return end;
    }
    this.out.byte(byte);
    return at + 1;
  }
}
