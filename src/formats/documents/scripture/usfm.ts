// USFM as the elements that USX has for it, so that one reader serves both.
import { tooDeep, type XmlElement, type XmlNode } from "../../xml.js";
import { paragraphRole, spanRole } from "./styles.js";

interface OpenElement extends XmlElement {
  attributes: Record<string, string | undefined>;
  children: XmlNode[];
}

/** The space after an opening marker belongs to it. */
const MARKER = /\\\+?([a-z][a-z\d-]*)?(?:(\*)|[ \t\n]?)/gi;
const NUMBER = /\s*(\S+)\s?/y;
/** It marks a place and has no text: `\qt-s |who="…"\*`. */
const MILESTONE_END = /(?:\|[^\\]*)?\s*\\\*/y;
/** The parts of a note, each ended by the next. */
const NOTE_PART = /^(?:f(?:r|q|qa|k|l|w|p|v|t|dc)|x(?:o|op|k|q|t|ta|ot|nt|dc))$/;
const MAX_DEPTH = 32;

const isNote = ({ attributes }: XmlElement) => spanRole(attributes.style ?? "") === "note";

class UsfmTree {
  readonly top: XmlNode[] = [];
  /** The paragraph, and the spans that are open in it. */
  private open: OpenElement[] = [];
  private sidebar?: OpenElement;

  /** Text that follows no paragraph's marker is taken for a paragraph's. */
  add(node: XmlNode): void {
    if (this.open.length === 0 && typeof node === "string" && node.trim() === "") return;
    if (this.open.length === 0) this.startBlock("para", { style: "p" });
    this.open.at(-1)!.children.push(node);
  }

  addText(text: string): void {
    const shown = this.open.length > 1 ? text.replace(/\|[^]*/, "") : text;
    this.add(shown.replaceAll("~", " ").replace(/(?<!:)\/\//g, "\n"));
  }

  startBlock(name: string, attributes: OpenElement["attributes"]): void {
    this.endSpans();
    const block = { name, attributes, children: [] };
    (this.sidebar?.children ?? this.top).push(block);
    this.open = name === "chapter" ? [] : [block];
  }

  startVerse(number: string): void {
    const { style = "" } = this.open[0]?.attributes ?? {};
    const role = paragraphRole(style);
    // Typists often leave out the `\p` after a heading. A psalm's title may be a verse.
    if (role !== "prose" && role !== "verse" && role !== "table" && style !== "d")
      this.startBlock("para", { style: "p" });
    if (this.open.slice(1).some(({ attributes }) => spanRole(attributes.style ?? "") !== "text"))
      this.endSpans();
    this.add({ name: "verse", attributes: { number }, children: [] });
  }

  startSpan(style: string): void {
    if (this.open.length === MAX_DEPTH) throw tooDeep(MAX_DEPTH);
    // A cell ends the one before it, and a span one of its own kind.
    const earlier = this.open.findIndex(
      ({ attributes }, at) => at > 0 && (attributes.style === style || /^t[hc]/.test(style)),
    );
    if (earlier > 0) this.endSpans(earlier);
    const span = { name: "char", attributes: { style }, children: [] };
    this.add(span);
    this.open.push(span);
  }

  endSpan(style: string): void {
    const at = this.open.findLastIndex(({ attributes }) => attributes.style === style);
    if (at > 0) this.open.length = at;
    // Words of Jesus, for one, are closed in a later paragraph than they were opened.
    else if (spanRole(style) !== "text") this.add({ name: "unmatched", attributes: {}, children: [] });
  }

  setSidebar(isOpen: boolean): void {
    this.endSpans();
    this.open = [];
    this.sidebar = isOpen ? { name: "sidebar", attributes: {}, children: [] } : undefined;
    if (this.sidebar) this.top.push(this.sidebar);
  }

  get isInNote(): boolean {
    return this.open
      .slice(1)
      .some((span) => isNote(span) || spanRole(span.attributes.style ?? "") === "aside");
  }

  /** A note that is never closed may have swallowed some of the text. */
  endSpans(from = 1): void {
    for (const span of this.open.splice(from))
      if (spanRole(span.attributes.style ?? "") !== "text") span.name = "unmatched";
  }
}

export function parseUsfm(usfm: string): XmlNode[] {
  const tree = new UsfmTree();
  let at = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(usfm);
    if (found) at = pattern.lastIndex;
    return found;
  }

  for (let from = at, marker; (marker = take(MARKER)); from = at) {
    const [, style = "", closes] = marker;
    tree.addText(usfm.slice(from, marker.index));
    if (NOTE_PART.test(style) && tree.isInNote) tree.add(" ");
    else if (closes) tree.endSpan(style);
    else if (take(MILESTONE_END)) continue;
    else if (style === "v") tree.startVerse(take(NUMBER)?.[1] ?? "");
    else if (style === "c") tree.startBlock("chapter", { number: take(NUMBER)?.[1] });
    else if (style === "id") tree.startBlock("book", { code: take(NUMBER)?.[1] });
    else if (style === "esb" || style === "esbe") tree.setSidebar(style === "esb");
    // Some editions part their text into chunks with an empty `\s5`, also within sentences.
    else if (style === "s5") tree.add(" ");
    else if (paragraphRole(style)) tree.startBlock("para", { style });
    else tree.startSpan(style);
  }
  tree.addText(usfm.slice(at));
  tree.endSpans();
  return tree.top;
}
