import { NOTE } from "../../../core/markup/gaps.js";
import { lineBreakBetween } from "../../../core/markup/sentence-edges.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { parseXml, textOf, type XmlElement, type XmlNode } from "../../xml.js";
import { articleOf } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { NO_SCRIPTURE, paragraphRole, spanRole } from "./styles.js";
import { parseUsfm } from "./usfm.js";

const COPYRIGHT =
  "Most Bible translations are copyrighted. Submit one only if it is in the public domain, or if its owner agrees.";
/** Where a book's name stands, the fullest first. */
const NAME_STYLES = ["toc1", "h", "toc2", "mt1", "mt"];

/** A line's end is a space, but not in Chinese or Japanese. Older texts type their quotes as angle brackets. */
function asShown(text: string): string {
  return text
    .replace(/[ \t\r]*\n[ \t\r\n]*/g, (found, at: number) =>
      lineBreakBetween(text[at - 1] ?? "", text[at + found.length] ?? ""),
    )
    .replaceAll("<<", "“")
    .replaceAll(">>", "”");
}

class Book {
  readonly prose: ProseBuilder;
  readonly names = new Map<string, string>();
  private hasBegun = false;
  /** None where any number may come next. */
  private nextVerse?: number = 1;
  private isVerseEmpty = false;

  constructor(
    readonly code: string,
    language?: string,
  ) {
    this.prose = new ProseBuilder(language);
  }

  addBlock(block: XmlElement): void {
    const { prose } = this;
    const { name, attributes } = block;
    const { style = "" } = attributes;
    if (name === "chapter") return this.markChapter(block);
    if (name === "verse") return prose.write(this.textIn(block));
    if (name !== "para")
      return this.leaveOut(name === "table" ? "table" : name === "sidebar" ? "note" : `<${name}>`, block);
    if (NAME_STYLES.includes(style) && !this.names.has(style)) this.names.set(style, textOf(block).trim());
    const role = paragraphRole(style) ?? `\\${style}`;
    if (role === "metadata") return;
    if (role !== "prose") return this.leaveOut(role, block);
    const text = asShown(this.textIn(block));
    // `\nb` goes on with the paragraph of the chapter before.
    if (style === "nb") prose.write(" ");
    else prose.end();
    if (this.hasBegun && !NO_SCRIPTURE.test(this.code)) prose.write(text);
    else prose.leaveOut("introduction", text);
  }

  private leaveOut(reason: string, block: XmlElement): void {
    this.prose.end();
    this.prose.leaveOut(
      reason,
      asShown(block.children.map((node) => this.textIn(node)).join(block.name === "para" ? "" : " ")),
    );
  }

  private markChapter({ attributes }: XmlElement): void {
    if (attributes.number === undefined) return;
    this.hasBegun = true;
    this.nextVerse = 1;
  }

  /** A draft may lack verses, and with them half of a sentence. */
  private markVerse({ attributes }: XmlElement): string {
    if (attributes.number === undefined) return "";
    const numbers = (attributes.number.match(/\d+/g) ?? []).map(Number);
    const [first] = numbers;
    const isInTurn =
      first === undefined || this.nextVerse === undefined || [0, 1].includes(this.nextVerse - first);
    const followsGap = !isInTurn || this.isVerseEmpty;
    this.hasBegun = this.isVerseEmpty = true;
    this.nextVerse = first === undefined ? undefined : numbers.at(-1)! + 1;
    return followsGap ? `\n${this.prose.mark("missing verse")}` : "\n";
  }

  private textIn(node: XmlNode): string {
    if (typeof node === "string") {
      this.isVerseEmpty &&= node.trim() === "";
      return node;
    }
    const { name, attributes, children } = node;
    const { style = "" } = attributes;
    if (name === "verse") return this.markVerse(node);
    if (name === "ms") return "";
    if (name === "optbreak") return "\n";
    const isContainer = ["para", "row", "cell", "ref"].includes(name);
    const role = isContainer ? "text" : ["char", "note", "figure"].includes(name) ? spanRole(style) : "hole";
    if (role === "text") return children.map((child) => this.textIn(child)).join("");
    // Its caller and its reference come first.
    if (role === "note")
      this.prose.count(style === "fig" ? "caption" : "footnote", textOf(node).replace(/^[^\p{L}]*/u, ""));
    if (role === "note" || role === "aside") return NOTE;
    this.isVerseEmpty = false;
    return this.prose.mark(style ? `\\${style}` : `<${name}>`);
  }
}

/** A file may hold several books. */
function* booksOf(file: WholeFile, blocks: readonly XmlNode[], source: string): Generator<Article> {
  const books: Book[] = [];
  for (const block of blocks) {
    if (typeof block === "string") continue;
    if (block.name === "book" || books.length === 0)
      books.push(new Book(block.attributes.code ?? "", file.language));
    if (block.name !== "book") books.at(-1)!.addBlock(block);
  }
  for (const { prose, names, code } of books) {
    const title = NAME_STYLES.map((style) => names.get(style)).find(Boolean) ?? code;
    const article = articleOf(file, prose, { title, source: prose === books[0]!.prose ? source : "" });
    yield { ...article, legalNotes: [{ text: COPYRIGHT }] };
  }
}

export function readUsfm(file: WholeFile): Generator<Article> {
  const text = file.text();
  return booksOf(file, parseUsfm(text), text.replace(/^\\\w+ /gm, ""));
}

export function readUsx(file: WholeFile): Generator<Article> {
  const text = file.text();
  return booksOf(file, parseXml(text).children, text.replaceAll("</para>", "\n"));
}
