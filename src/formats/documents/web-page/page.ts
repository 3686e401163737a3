// A page's HTML as a tree, within limits.
import { Parser } from "htmlparser2";
import { tooDeep, tooManyElements } from "../../xml.js";
import { isBlockTag } from "./tags.js";

export interface PageElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: PageNode[];
  parent: PageElement | null;
  /** The element before it, in the same parent. */
  previous: PageElement | null;
  holdsBlocks: boolean;
  holdsMain: boolean;
  /** The page's first-rank heading is in it. */
  holdsTitle: boolean;
}

export type PageNode = PageElement | string;

export interface WebPage {
  root: PageElement;
  /** Its `style`, `link`, `meta` and `title` elements. */
  metadata: PageElement[];
  hasMain: boolean;
  /** Old pages stand in one cell of a table, with their menu in another. */
  isLaidOutInTable: boolean;
}

/** Old pages leave their `font` tags open. The parser's time for a tag grows with the depth. */
const MAX_DEPTH = 500;
/** Of one page: its elements and attributes, and of a whole book: its tags. */
const MAX_NODES = 500_000;
const MAX_TAGS = 1_000_000;
/** In characters. A cell of data holds no more. */
const LONGEST_CELL = 500;

const METADATA = new Set(["style", "link", "meta", "title"]);
const XHTML = "http://www.w3.org/1999/xhtml";
const EPUB = "http://www.idpf.org/2007/ops";

export const isMain = ({ name, attributes }: PageElement) => name === "main" || attributes.role === "main";

/** Parses the pages of one document, which count against the limits together. */
export function createPageParser(): (html: string) => WebPage {
  let tags = 0;
  return (html) => {
    for (let at = html.indexOf("<"); at >= 0; at = html.indexOf("<", at + 1))
      if (++tags > MAX_TAGS) throw tooManyElements();
    return parsePage(html);
  };
}

function parsePage(html: string): WebPage {
  const create = (
    name: string,
    attributes: PageElement["attributes"],
    parent: PageElement | null,
  ): PageElement => ({
    name,
    attributes,
    children: [],
    parent,
    previous: null,
    holdsBlocks: false,
    holdsMain: false,
    holdsTitle: false,
  });
  const page: WebPage = {
    root: create("html", {}, null),
    metadata: [],
    hasMain: false,
    isLaidOutInTable: false,
  };
  let current = page.root;
  let lastClosed: PageElement | null = null;
  let depth = 0;
  let nodes = 0;
  /** XHTML may give its own namespace, and EPUB's, any prefix. */
  let htmlPrefix: string | undefined;
  let epubType = "epub:type";
  const text = { all: 0, inCell: -Infinity, inLongestCell: 0 };
  const count = () => {
    if (++nodes > MAX_NODES) throw tooManyElements();
  };

  function open(tag: string, attributes: PageElement["attributes"]): void {
    if (++depth > MAX_DEPTH) throw tooDeep(MAX_DEPTH);
    count();
    for (const key in attributes) {
      if (key.startsWith("xmlns:") && attributes[key] === XHTML) htmlPrefix = `${key.slice(6)}:`;
      if (key.startsWith("xmlns:") && attributes[key] === EPUB) epubType = `${key.slice(6)}:type`;
    }
    if (attributes[epubType]) attributes["epub:type"] = attributes[epubType];
    const element = create(
      htmlPrefix && tag.startsWith(htmlPrefix) ? tag.slice(htmlPrefix.length) : tag,
      attributes,
      current,
    );
    if (lastClosed?.parent === current) element.previous = lastClosed;
    if (METADATA.has(element.name)) page.metadata.push(element);
    if (/^t(?:able|[dhr])$/.test(element.name)) text.inCell = element.name === "td" ? 0 : -Infinity;
    page.hasMain ||= isMain(element);
    current.children.push(element);
    current = element;
  }

  function close(): void {
    const { name, parent, holdsBlocks, holdsMain, holdsTitle } = current;
    if (!parent) return;
    depth--;
    // An array that has grown has room for 17.
    current.children = current.children.slice();
    parent.holdsBlocks ||= holdsBlocks || isBlockTag(name);
    parent.holdsTitle ||= holdsTitle || name === "h1";
    parent.holdsMain ||= holdsMain || isMain(current);
    if (/^t(?:able|[dhr])$/.test(name)) text.inCell = -Infinity;
    lastClosed = current;
    current = parent;
  }

  function addText(written: string): void {
    const { children, name } = current;
    if (typeof children.at(-1) === "string")
      children[children.length - 1] = (children.at(-1) as string) + written;
    else children.push(written);
    if (name === "script" || name === "style") return;
    const length = written.trim().length;
    text.all += length;
    text.inLongestCell = Math.max(text.inLongestCell, (text.inCell += length));
  }

  // E-books are XML, in which <title/> and <a id="x"/> are whole elements.
  new Parser(
    { onopentag: open, onclosetag: close, ontext: addText, onattribute: count },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  ).end(html);
  page.isLaidOutInTable = text.inLongestCell > Math.max(LONGEST_CELL, text.all / 2);
  return page;
}

/** Its text, a block a line. */
export const textIn = (node: PageNode) => textParts(node, []).join("");

function textParts(node: PageNode, parts: string[]): string[] {
  if (typeof node === "string") parts.push(node.replace(/\s+/g, " "));
  else if (node.name !== "script" && node.name !== "style") {
    const edge = isBlockTag(node.name) || /^t[dh]$/.test(node.name) ? "\n" : node.name === "br" ? " " : "";
    parts.push(edge);
    for (const child of node.children) textParts(child, parts);
    parts.push(edge);
  }
  return parts;
}

/** The text right in an element, as in `title` or `style`. */
export const ownText = ({ children }: PageElement) =>
  children.filter((child) => typeof child === "string").join("");
