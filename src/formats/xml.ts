// XML for every format that is made of it: names by namespace, limits on depth and size, and no entities.
import { Parser } from "htmlparser2";
import type { Zip } from "./packing/zip.js";

export interface XmlElement {
  /** With the reader's own prefix for its namespace: `w:p`. In a namespace that it does not know: `{URI}p`. */
  name: string;
  /** Named likewise. One without a prefix is in no namespace, and keeps its bare name. */
  attributes: Readonly<Record<string, string | undefined>>;
  children: readonly XmlNode[];
}

export type XmlNode = XmlElement | string;

/** For each namespace's URI, the prefix by which a reader knows it, whatever the file calls it. It may be "". */
export type Namespaces = Readonly<Record<string, string>>;

/** Is given each element as it ends. If it says true, the element is left out of the tree, which saves memory. */
export type TakeElement = (element: XmlElement, parent: string) => boolean;

const MAX_DEPTH = 256;
/** Elements, attributes and texts that are held at once. Each takes about a hundred bytes. */
const MAX_NODES = 2_000_000;

const NO_ATTRIBUTES = Object.freeze({});
const NO_CHILDREN = Object.freeze([]);

export const tooDeep = (most: number) => new Error(`its elements are nested over ${most} deep`);
export const tooManyElements = () => new Error("it has too many elements. Save it in parts");

/** The prefixes that are declared at the parser's place. */
class Prefixes {
  private readonly uris = new Map<string, string[]>();
  private names = new Map<string, string>();

  private readonly usual: Set<string>;

  constructor(private readonly known: Namespaces) {
    this.usual = new Set([...Object.values(known), "xml", "xmlns"]);
  }

  declare(prefix: string, uri: string): void {
    if (!this.uris.get(prefix)?.push(uri)) this.uris.set(prefix, [uri]);
    this.names = new Map();
  }

  forget(prefix: string): void {
    this.uris.get(prefix)!.pop();
    this.names = new Map();
  }

  resolve(written: string): string {
    let name = this.names.get(written);
    if (name !== undefined) return name;
    const colon = written.indexOf(":");
    const local = written.slice(colon + 1);
    const uri = this.uris.get(written.slice(0, Math.max(0, colon)))?.at(-1);
    if (!uri?.includes(":")) name = this.undeclared(written.slice(0, colon + 1), local);
    else if (!Object.hasOwn(this.known, uri)) name = `{${uri.slice(0, 200)}}${local}`;
    else name = this.known[uri] ? `${this.known[uri]}:${local}` : local;
    if (this.names.size < 1000) this.names.set(written, name);
    return name;
  }

  /** Simple programs declare no namespace, or no true one, and use the usual prefixes. */
  private undeclared(prefix: string, local: string): string {
    return this.usual.has("") && !this.usual.has(prefix.slice(0, -1)) ? local : prefix + local;
  }
}

/** The root element. It throws, with the reason, if the XML is damaged or over a limit. */
export function parseXml(xml: string, namespaces: Namespaces = {}, take?: TakeElement): XmlElement {
  const prefixes = new Prefixes(namespaces);
  const open: { element: XmlElement; declared?: string[]; firstChild: number; heldBefore: number }[] = [];
  /** The children so far of all open elements. */
  const nodes: XmlNode[] = [];
  let held = 0;
  let heldBeforeTag = 0;
  let root: XmlElement | undefined;
  const damaged = () => new Error("its XML is damaged or cut short");
  const hold = () => {
    if (++held > MAX_NODES) throw tooManyElements();
  };

  function openElement(tag: string, written: Record<string, string>): void {
    if (open.length === MAX_DEPTH) throw tooDeep(MAX_DEPTH);
    let declared: string[] | undefined;
    let attributes: Record<string, string> | undefined;
    for (const key in written) {
      if (key !== "xmlns" && !key.startsWith("xmlns:")) continue;
      (declared ??= []).push(key.slice(6));
      prefixes.declare(key.slice(6), written[key]!);
    }
    for (const key in written)
      (attributes ??= {})[key.includes(":") ? prefixes.resolve(key) : key] = written[key]!;
    const element = {
      name: prefixes.resolve(tag),
      attributes: attributes ?? NO_ATTRIBUTES,
      children: NO_CHILDREN,
    };
    open.push({ element, declared, firstChild: nodes.length, heldBefore: heldBeforeTag });
  }

  /** The parser would pass over an end tag that closes no element, or several. */
  class StrictParser extends Parser {
    override onclosetag(start: number, end: number): void {
      const depth = open.length;
      super.onclosetag(start, end);
      if (open.length !== depth - 1) throw damaged();
    }
  }

  function closeElement(): void {
    const { element, declared, firstChild, heldBefore } = open.pop()!;
    if (nodes.length > firstChild) element.children = nodes.splice(firstChild);
    for (const prefix of declared ?? NO_CHILDREN) prefixes.forget(prefix);
    const parent = open.at(-1)?.element.name;
    if (parent === undefined) root ??= element;
    else if (take?.(element, parent)) held = heldBefore;
    else nodes.push(element);
  }

  const parser = new StrictParser(
    {
      onopentagname() {
        heldBeforeTag = held;
        hold();
      },
      onattribute: hold,
      onopentag: openElement,
      onclosetag: closeElement,
      ontext(text) {
        if (open.length === 0) return;
        const last = nodes.length > open.at(-1)!.firstChild ? nodes.at(-1) : undefined;
        hold();
        if (typeof last === "string") nodes[nodes.length - 1] = last + text;
        else nodes.push(text);
      },
      onprocessinginstruction(_, instruction) {
        if (/^!(?:doctype[^]*<!)?entity/i.test(instruction))
          throw new Error("its XML defines entities, which are not read");
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (!root || open.length > 0) throw damaged();
  return root;
}

export const elementsOf = (parent: XmlElement | undefined) =>
  (parent?.children ?? []).filter((node) => typeof node !== "string");

/** The first child of this name. */
export const childOf = (parent: XmlElement | undefined, name: string) =>
  parent?.children.find((node): node is XmlElement => typeof node !== "string" && node.name === name);

/** The elements of this name at any depth, in order. */
export function findAll(
  parent: XmlElement | undefined,
  name: string,
  found: XmlElement[] = [],
): XmlElement[] {
  for (const node of parent?.children ?? NO_CHILDREN) {
    if (typeof node === "string") continue;
    if (node.name === name) found.push(node);
    findAll(node, name, found);
  }
  return found;
}

/** The text of the first element of this name, at any depth. */
export const textNamed = (parent: XmlElement | undefined, name: string) => textOf(findAll(parent, name)[0]);

/** All the text within it. */
export const textOf = (node: XmlNode | undefined): string =>
  typeof node === "string" ? node : (node?.children.map(textOf).join("") ?? "");

/** A zip's member as XML, or nothing if there is none of that name. */
export async function xmlMember(
  zip: Pick<Zip, "member">,
  name: string | undefined,
  namespaces: Namespaces,
  take?: TakeElement,
): Promise<XmlElement | undefined> {
  const xml = name === undefined ? undefined : await zip.member(name);
  if (xml === undefined) return undefined;
  try {
    return parseXml(xml, namespaces, take);
  } catch (error) {
    if (error instanceof Error) error.message = `in ${name}, ${error.message}`;
    throw error;
  }
}

/** The member that a link in another member leads to. */
export function linkedMember(from: string, link: string): string {
  const parts = link.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const part of link.replace(/[?#].*/s, "").split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  try {
    return decodeURIComponent(parts.join("/"));
  } catch {
    return parts.join("/");
  }
}
