// From a page's tree to its prose. Only elements that are known to show nothing are passed over: any other is a hole.
import { GAP } from "../../../core/markup/gaps.js";
import { lineBreakBetween } from "../../../core/markup/sentence-edges.js";
import { findWords } from "../../../core/words/index.js";
import { lookOfPicture, millimetresOf, PICTURE } from "../../runs.js";
import type { ProseBuilder } from "../prose/builder.js";
import { isNoteNumber, writeRaised } from "../prose/raised.js";
import { endBlock, isBetweenSentences, writeUnread } from "../prose/unread.js";
import { COMMENT, headingIn, headsComments, holdsComments } from "./comments.js";
import { isMain, type WebPage, type PageElement, type PageNode, textIn } from "./page.js";
import { addsText, roleOfElement } from "./roles.js";
import type { Styles } from "./style-sheets.js";
import { type ElementRole } from "./tags.js";

const ADDED = "text that a style adds";
const INITIAL = /^[\p{Pi}\p{Pf}"'„¿¡]?\p{Lu}\p{M}?['’]?$/u;
/** Such as "12", "[Pg xiv]" or "↩". */
const NUMBER = /^\P{L}*(?:\p{L}{1,5}\.? ?(?=\d|[ivxlc]+\P{L}*$))?(?:\d+\p{L}?|[ivxlc]+|\p{L})?\P{L}*$/iu;

function unwrapped(text: string): string {
  return text.replace(/\n\s*/g, (lineBreak: string, at: number) =>
    lineBreakBetween(text[at - 1] ?? "", text[at + lineBreak.length] ?? ""),
  );
}

const LETTER_IN_ALT =
  /^(?:\w+ ){0,2}(?:letter|initial|capital|cap|illuminated|decorat\w+|ornament\w*|ornate):? /i;
const NAMES_INITIAL = /drop-?_?cap|initial|lettrine/i;

const isShown = (node: PageNode) =>
  typeof node === "string" ? node.trim() !== "" : node.name === "img" || node.children.length > 0;

/** The letter that a picture shows, if it may be an ornamental first one. Which one matters little. */
function initialIn({ name, attributes, children }: PageElement, depth = 0): string | undefined {
  const { alt = "", title = "", class: classes = "", src = "" } = attributes;
  const letter = [alt, title]
    .map((text) => text.replace(LETTER_IN_ALT, "").trim())
    .find((text) => INITIAL.test(text));
  if (name === "img" && letter) return letter;
  const isNamed = NAMES_INITIAL.test(`${classes} ${name === "img" ? alt : ""} ${src.slice(-40)}`);
  const [only, other] = children.filter(isShown);
  if (!only) return isNamed ? "T" : undefined;
  if (other || typeof only === "string" || depth > 5) return undefined;
  // Project Gutenberg sets first letters as it sets small pictures, often without saying which it is.
  const mayBeOne = isNamed || (/\bfigleft\b/.test(classes) && !only.attributes.alt);
  return initialIn(only, depth + 1) ?? (mayBeOne && only.name === "img" ? "T" : undefined);
}

/** An empty element between two spaces is filled by a script or a style, unless it is a numbered anchor. */
const standsForWord = ({ name, attributes, children }: PageElement, before?: PageNode, after?: PageNode) =>
  children.length === 0 &&
  /^(?:span|i|b|em|strong|time|data)$/.test(name) &&
  !/\d/.test(attributes.id ?? attributes.title ?? "") &&
  typeof before === "string" &&
  typeof after === "string" &&
  /^\s\s$/.test(before.slice(-1) + after.slice(0, 1));

function lookOfImage(image: PageElement): string {
  const sizeOf = (name: string, inStyle: RegExp) =>
    millimetresOf(inStyle.exec(image.attributes.style ?? "")?.[1] ?? image.attributes[name]);
  const size = [sizeOf("width", /(?<!-)width:([^;]*)/), sizeOf("height", /(?<!-)height:([^;]*)/)] as const;
  return (!initialIn(image) && lookOfPicture(...size)) || PICTURE;
}

export interface WebPageOptions {
  stylesOf: (element: PageElement) => Styles | undefined;
  /** In a book, a chapter may be headed "Comments". */
  isChapter: boolean;
}

export class PageReader {
  private block: { kind: "paragraph" | "heading" | "item"; level: number } = { kind: "paragraph", level: 0 };
  /** Where a page names its main part, the rest is not read. */
  private isInMain: boolean;
  /** Where the open link leads. */
  private target: string | undefined;
  private hasText = false;
  private hasUnlinkedText = false;
  private isNote = false;
  private followsBreak = false;
  /** A first letter with looks of its own, right before this place. */
  private initial: string | undefined;
  private wordCounts: Map<string, number> | undefined;

  constructor(
    private readonly page: WebPage,
    private readonly prose: ProseBuilder,
    private readonly options: WebPageOptions,
  ) {
    this.isInMain = !page.hasMain;
  }

  read(): void {
    this.readChildren(this.page.root);
    this.endBlock();
    this.prose.endNotes();
  }

  private readChildren({ children }: PageElement): void {
    /** The rank of the heading, while in a section of readers' comments. */
    let comments = "";
    for (const [at, node] of children.entries()) {
      const heading = this.options.isChapter ? undefined : headingIn(node);
      if (heading && (!comments || heading.name <= comments))
        comments = headsComments(heading) ? heading.name : "";
      if (comments) this.leaveOut(COMMENT, node);
      else if (typeof node === "string") this.text(node);
      else if (standsForWord(node, children[at - 1], children[at + 1]) && !isBetweenSentences(this.prose))
        this.prose.hole(`<${node.name}>`);
      else this.element(node);
    }
  }

  private text(written: string): void {
    if (written.trim()) {
      this.hasText = true;
      this.followsBreak = false;
      if (this.target === undefined && /\p{L}/u.test(written)) this.hasUnlinkedText = true;
      if (
        this.initial &&
        (this.prose.endsInSpace || /^\s/.test(written)) &&
        !this.isWord(this.initial, written)
      )
        this.prose.hole("first letter that stands alone");
      this.initial = undefined;
    }
    this.prose.write(unwrapped(written));
  }

  /** A space after a large first letter may be a slip: "T he". It is none if the page shows the letter to be a word. */
  private isWord(initial: string, next: string): boolean {
    if (!this.wordCounts) {
      this.wordCounts = new Map();
      for (const word of findWords(textIn(this.page.root).toLowerCase()))
        this.wordCounts.set(word, (this.wordCounts.get(word) ?? 0) + 1);
    }
    const letter = findWords(initial.toLowerCase())[0] ?? "";
    const rest = findWords(next.slice(0, 100))[0] ?? "";
    if (/^\p{Lu}\p{Ll}/u.test(rest)) return true;
    return (this.wordCounts.get(letter) ?? 0) > 1 && !this.wordCounts.has(letter + rest.toLowerCase());
  }

  private endBlock(): void {
    const { prose, block } = this;
    const isLink =
      this.hasText && !this.hasUnlinkedText && block.kind !== "heading" && !INITIAL.test(prose.tail);
    const reason = !this.isInMain
      ? "text outside the main part"
      : this.isNote
        ? "note"
        : isLink
          ? "link"
          : undefined;
    if (reason === undefined || prose.isEmpty) endBlock(prose, block.kind, block.level);
    else prose.leaveOut(reason);
    this.hasText = this.hasUnlinkedText = this.isNote = false;
    this.initial = undefined;
  }

  private leaveOut(reason: string, node: PageNode): void {
    this.endBlock();
    const lines = textIn(node)
      .split("\n")
      .filter((line) => line.trim());
    for (const line of lines) this.prose.leaveOut(reason, line);
    if (lines.length === 0 && typeof node !== "string") this.prose.leaveOut(reason);
  }

  private element(element: PageElement): void {
    const { prose } = this;
    const { name } = element;
    const styles = this.options.stylesOf(element);
    const role = roleOfElement(
      this.page.isLaidOutInTable && /^t(?:able|[dhr])$/.test(name) ? "div" : name,
      element,
      styles,
    );
    if (role.kind === "nothing") return;
    const isBlock = ["block", "heading", "item", "box"].includes(role.kind);
    if (holdsComments(element, this.options.isChapter))
      return isBlock || element.holdsBlocks ? this.leaveOut(COMMENT, element) : this.hole(COMMENT, element);
    const initial = isBlock && element.children.length <= 6 ? initialIn(element) : undefined;
    if (initial) {
      this.endBlock();
      return prose.add("paragraph", initial);
    }
    switch (role.kind) {
      case "box":
        return this.leaveOut(role.reason, element);
      case "hole":
        return this.hole(role.reason, element);
      case "mark":
        return this.mark(element);
      case "break":
        if (this.followsBreak) this.endBlock();
        else prose.lineBreak();
        this.followsBreak = true;
        return;
    }
    const readContent = () => {
      if (addsText(styles, "before", !isBlock)) prose.hole(ADDED);
      this.readChildren(element);
      if (addsText(styles, "after", !isBlock)) prose.hole(ADDED);
    };
    if (isBlock) this.readBlock(role.kind, element, readContent);
    else if (element.holdsBlocks)
      this.within(role.kind === "link" ? element.attributes.href : this.target, readContent);
    else this.readInline(role.kind, element, readContent);
  }

  private mark(element: PageElement): void {
    const text = textIn(element).slice(0, 40).trim();
    if (text === "") this.prose.gap();
    else if (NUMBER.test(text)) this.prose.note();
    else this.prose.hole(`<${element.name}>`);
  }

  private hole(reason: string, element: PageElement): void {
    const { prose } = this;
    const text = textIn(element);
    if (element.name === "script") {
      // Within a sentence, a script may write words or a formula.
      if (!isBetweenSentences(prose) || element.attributes.type?.startsWith("math/")) prose.hole(reason);
    } else if (reason === PICTURE && !this.hasText && element.parent?.holdsBlocks && initialIn(element)) {
      prose.add("paragraph", initialIn(element)!);
    } else if (element.attributes.type !== "hidden") {
      writeUnread(prose, reason === PICTURE ? lookOfImage(element) : reason, text);
    }
  }

  private readBlock(kind: ElementRole["kind"], element: PageElement, readContent: () => void): void {
    const { block, isInMain } = this;
    this.endBlock();
    // An article's own header holds its title, and a page's the name of the site.
    if (kind === "heading" || element.name === "header")
      this.block = { kind: "heading", level: Number(element.name[1]) || 1 };
    else if (kind === "item") this.block = { kind, level: block.level + 1 };
    this.isInMain ||= isMain(element);
    readContent();
    this.endBlock();
    this.block = block;
    this.isInMain = isInMain;
  }

  private within(target: string | undefined, readContent: () => void): void {
    const outer = this.target;
    this.target = target;
    readContent();
    this.target = outer;
  }

  private readInline(kind: ElementRole["kind"], element: PageElement, readContent: () => void): void {
    const { prose } = this;
    const isFirst = !this.hasText;
    if (kind === "line" || kind === "unknown") {
      const edge = () => (kind === "line" ? prose.lineBreak() : prose.hole(`<${element.name.slice(0, 40)}>`));
      edge();
      readContent();
      return edge();
    }
    const { place } = prose;
    this.within(kind === "link" ? element.attributes.href : this.target, readContent);
    if (kind === "link") this.endLink(prose.takeFrom(place), element.attributes.href);
    else if (kind === "raised") this.endRaised(prose.takeFrom(place));
    else if (kind === "moved") this.endMoved(prose.takeFrom(place), isFirst);
    const [only, other] = element.children;
    if (isFirst && typeof only === "string" && !other && INITIAL.test(only.trim()) && element.name === "span")
      this.initial = only.trim();
  }

  /** A linked number leads to a footnote or, at the start of a block, back from one. */
  private endLink(text: string, href: string | undefined): void {
    const { prose } = this;
    if (!href?.includes("#") || !isNoteNumber(text)) return prose.write(text);
    this.isNote ||= prose.tail === "";
    // After a space it is a word, as in "see chapter 3".
    if (/^\d/.test(text) && prose.endsInSpace) prose.write(text);
    else prose.note();
  }

  private endRaised(text: string): void {
    if (this.target?.includes("#") && isNoteNumber(text))
      this.prose.write(`[${text.replace(/[[\]()]/g, "")}]`);
    else writeRaised(this.prose, text);
  }

  /** Only a first letter belongs to the line that it stands beside. */
  private endMoved(text: string, isFirst: boolean): void {
    const shown = text.replaceAll(GAP, "").trim();
    if (shown === "" || (isFirst && /^\P{L}?\p{L}\p{M}?['’]?$/u.test(shown))) this.prose.write(text);
    else if (isFirst && /^(?:\d+\.|[•◦])$/.test(shown)) this.prose.gap();
    else if (/^[[({]?\d+[\])}]?$/.test(shown) && isBetweenSentences(this.prose)) this.prose.gap();
    else writeUnread(this.prose, "text in the margin", shown);
  }
}
