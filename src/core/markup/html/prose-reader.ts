import type { DocumentBuilder } from "../document-builder.js";
import { isFootnoteMark } from "../elements.js";
import { GAP, NOTE, partAtNotes, TIGHT_NOTE } from "../gaps.js";
import { type LinkIndex, titleHref } from "../links.js";
import { decodedTarget } from "../names.js";
import { lineBreakBetween } from "../sentence-edges.js";
import { type Attributes, causeOf, type Role, roleOf } from "./roles.js";

interface Element {
  tag: string;
  role: Role;
}

/** Gathers the text of elements into blocks. It is told of each opening and closing, properly nested. */
export class ProseReader {
  private readonly open: Element[] = [];
  /** How many elements are open in and with the one whose content is not read. */
  private unread = 0;
  /** The text of a superscript, which tells a footnote mark from an exponent. */
  private raised: string | undefined;
  private text = "";
  private headingLevel = 0;
  private itemLevel = 0;

  constructor(
    private readonly document: DocumentBuilder,
    private readonly links?: LinkIndex,
  ) {}

  enter(tag: string, attributes: Attributes, classes: string[]): void {
    if (this.unread) return void this.unread++;
    const role = roleOf(tag, attributes, classes);
    if (role === "hidden" || role === "hole" || role === "box" || role === "raised") {
      this.unread = 1;
      if (role === "hidden" && tag === "sup") this.text += TIGHT_NOTE;
      return this.leaveOut(role, causeOf(tag, classes));
    }
    this.open.push({ tag, role });
    const href = this.links && tag === "a" ? hrefOf(attributes) : undefined;
    if (href) this.links?.startLink(href);
    if (role === "inline") return;
    this.edge(tag, role);
    if (role === "heading") this.headingLevel = Number(tag[1]);
    if (role === "item") this.itemLevel++;
  }

  leave(): void {
    if (this.unread) {
      if (--this.unread === 0 && this.raised !== undefined) this.endRaised(this.raised);
      return;
    }
    const element = this.open.pop();
    if (element?.tag === "a") this.links?.endLink();
    if (!element || element.role === "inline") return;
    this.edge(element.tag, element.role);
    if (element.role === "heading") this.headingLevel = 0;
    if (element.role === "item") this.itemLevel--;
  }

  write(text: string): void {
    if (!this.unread) this.links?.addText(text);
    if (!this.unread) this.text += text;
    else if (this.raised !== undefined) this.raised += text;
  }

  endBlock(): void {
    const written = partAtNotes(this.text, () => this.document.mark("footnote within a word"));
    this.text = "";
    if (!written.trim()) return;
    const text = written.replace(/\n[ \t\r\n]*/g, (lineBreak: string, at: number) =>
      lineBreakBetween(written[at - 1] ?? "", written[at + lineBreak.length] ?? ""),
    );
    if (this.headingLevel) this.document.heading(text, this.headingLevel);
    else if (this.itemLevel) this.document.item(text, this.itemLevel);
    else this.document.paragraph(text);
  }

  private leaveOut(role: Role, cause: string): void {
    if (role === "raised") this.raised = "";
    else if (role === "hidden") this.text += GAP;
    else if (role === "hole") this.text += this.document.mark(cause);
    else this.interrupt(cause);
  }

  private endRaised(raised: string): void {
    this.text += isFootnoteMark(raised) ? NOTE : this.document.mark("<sup>");
    this.raised = undefined;
  }

  private edge(tag: string, role: Role): void {
    if (role === "container" && (this.headingLevel || this.itemLevel)) this.text += " ";
    else if (role === "container" && tag !== "p" && tag !== "section" && tag !== "body") this.divide(tag);
    else this.endBlock();
  }

  /** Wrappers also stand around headings and whole pages, where they cut nothing. */
  private divide(tag: string): void {
    const cuts = tag === "br" || tag === "blockquote" || /[\p{L}\uFFFC]/u.test(this.text);
    if (cuts) this.interrupt(`<${tag}>`);
    else this.endBlock();
  }

  private interrupt(cause: string): void {
    this.endBlock();
    this.document.interrupt(this.document.mark(cause));
  }
}

/** An article's address in Parsoid's HTML and in the classic parser's, where a missing one has a longer form. */
const ARTICLE = /^(?:\.\/|\/wiki\/)([^?]+)|^\/w\/index\.php\?title=([^&]+)/;
const OTHER_SITE = /^(?:https?:)?\/\//i;

/** Where a link leads, in the form that wikitext's links get. None for a script or a place in the page. */
function hrefOf({ href = "" }: Attributes): string | undefined {
  if (OTHER_SITE.test(href)) return href;
  const title = ARTICLE.exec(href)?.slice(1).join("");
  return title && titleHref(decodedTarget(title).replaceAll("_", " "));
}
