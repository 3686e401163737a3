import { decodeLatin1, decodeUtf8, encodeUtf8 } from "../../base/bytes.js";

/** Tags whose content is not wikitext of this page, so that brackets in it pair with nothing outside. */
const OPAQUE_TAGS =
  "ref|nowiki|math|chem|ce|pre|source|syntaxhighlight|score|gallery|timeline|hiero|maplink|section|templatestyles";
const OPAQUE = String.raw`<(?=!--|(?:${OPAQUE_TAGS})[ \t\n/>])`;

/** Each matches a construct's opener, its closer, and the start of what hides them. */
const TOKENS = {
  template: new RegExp(String.raw`\{\{|\}\}|${OPAQUE}`, "gi"),
  link: new RegExp(String.raw`\[\[|\]\]|${OPAQUE}`, "gi"),
  table: new RegExp(String.raw`\{(?<!\{\{)\||\n[ \t]*\|\}(?!\})|${OPAQUE}`, "gi"),
};

type Paired = keyof typeof TOKENS;

const OPAQUE_HERE = new RegExp(OPAQUE, "iy");
const TAG = /<\/?[a-zA-Z][a-zA-Z\d]*(?=[ \t\r\n/>])/y;
const TAG_END = /[^<>]*>/y;
const COMMENT_END = /-->/g;
const closingTags = new Map<string, RegExp>();

export interface Tag {
  name: string;
  closing: boolean;
  selfClosing: boolean;
  start: number;
  end: number;
}

/**
 * A page's wikitext, and where its constructs end. Searches that reach far are remembered, which keeps the
 * time linear however many openers are never closed.
 */
export class WikitextSource {
  readonly bytes: Uint8Array;
  /** One character for each byte, so that patterns run natively and their offsets are those of `bytes`. */
  readonly chars: string;
  private readonly allPairs: Partial<Record<Paired, Map<number, number>>> = {};
  private readonly searches = new Map<RegExp, { from: number; end: number }>();

  constructor(text: string | Uint8Array) {
    this.bytes = typeof text === "string" ? encodeUtf8(text) : text;
    this.chars = decodeLatin1(this.bytes);
  }

  decode(start: number, end: number): string {
    return decodeUtf8(this.bytes, start, end);
  }

  /** The end of a sticky pattern's match at a position, or -1. */
  match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.chars) ? pattern.lastIndex : -1;
  }

  /** The end of a global pattern's next match, or -1. */
  search(pattern: RegExp, from: number): number {
    let last = this.searches.get(pattern);
    if (!last) this.searches.set(pattern, (last = { from: Infinity, end: -1 }));
    if (from < last.from || (last.end >= 0 && from >= last.end)) {
      last.from = from;
      last.end = this.match(pattern, from);
    }
    return last.end;
  }

  /** The end of the construct that opens at `start`, or -1 if it is not closed by `limit`. */
  endOfPair(kind: Paired, start: number, limit: number): number {
    if (!this.allPairs[kind]) {
      const end = this.walkPair(TOKENS[kind], start);
      if (end >= 0 && end <= limit) return end;
    }
    const end = (this.allPairs[kind] ??= this.walkAllPairs(TOKENS[kind])).get(start) ?? -1;
    return end <= limit ? end : -1;
  }

  tagAt(start: number): Tag | undefined {
    const nameEnd = this.match(TAG, start);
    const end = nameEnd < 0 ? -1 : this.match(TAG_END, nameEnd);
    if (end < 0) return undefined;
    const closing = this.chars[start + 1] === "/";
    const name = this.chars.slice(start + (closing ? 2 : 1), nameEnd).toLowerCase();
    return { name, closing, selfClosing: this.chars[end - 2] === "/", start, end };
  }

  /** The end of the first tag that closes this one, or -1. */
  endOfElement({ name, end, selfClosing }: Tag): number {
    if (selfClosing) return end;
    let pattern = closingTags.get(name);
    if (!pattern) closingTags.set(name, (pattern = new RegExp(`</${name}[ \\t\\r\\n]*>`, "gi")));
    return this.search(pattern, end);
  }

  /** The end of the comment that starts here, or -1. */
  endOfComment(start: number): number {
    return this.search(COMMENT_END, start + 4);
  }

  /** Where to go on from the `<` of a comment or of a tag with opaque content. */
  private skipOpaque(start: number): number {
    if (this.chars[start + 1] === "!") return Math.max(this.endOfComment(start), start + 1);
    const tag = this.tagAt(start);
    return Math.max(tag ? this.endOfElement(tag) : -1, start + 1);
  }

  /** Where to go on from a `<`: after its comment or opaque element, if it starts one. */
  skipAngle(start: number): number {
    return this.match(OPAQUE_HERE, start) < 0 ? start + 1 : this.skipOpaque(start);
  }

  private walkPair(tokens: RegExp, start: number): number {
    let depth = 1;
    for (let at = start + 2; (at = this.match(tokens, at)) >= 0;) {
      const last = this.chars[at - 1];
      if (last === "<") at = this.skipOpaque(at - 1);
      else if (last !== "}" && last !== "]") depth++;
      else if (--depth === 0) return at;
    }
    return -1;
  }

  private walkAllPairs(tokens: RegExp): Map<number, number> {
    const ends = new Map<number, number>();
    const open: number[] = [];
    for (let at = 0; (at = this.match(tokens, at)) >= 0;) {
      const last = this.chars[at - 1];
      if (last === "<") at = this.skipOpaque(at - 1);
      else if (last !== "}" && last !== "]") open.push(at - 2);
      else if (open.length) ends.set(open.pop()!, at);
    }
    return ends;
  }
}
