import type { Markup, Site } from "../../core/types.js";
import { unescapeText } from "./xml-text.js";

/** Its redirects are read too, since a template may be called by any of its names. */
export const TEMPLATE_NAMESPACE = 10;

const CANONICAL_NAMESPACES = new Map(
  Object.entries({
    main: 0,
    talk: 1,
    user: 2,
    project: 4,
    wikipedia: 4,
    file: 6,
    image: 6,
    mediawiki: 8,
    template: 10,
    help: 12,
    category: 14,
    portal: 100,
    module: 828,
  }),
);

/** A namespace's number, from its local or its English name. */
export function namespaceNumber(name: string, site: Site | undefined): number | undefined {
  const wanted = name.toLowerCase().replaceAll("_", " ").trim();
  const local = Object.entries(site?.namespaces ?? {}).find(([, known]) => known.toLowerCase() === wanted);
  if (local) return Number(local[0]);
  const subject = CANONICAL_NAMESPACES.get(wanted.replace(/ talk$/, ""));
  return subject === undefined ? undefined : subject + Number(wanted.endsWith(" talk"));
}

/** For formats that give a page's namespace only as the prefix of its title. */
export function namespaceOfTitle(title: string | undefined, site?: Site): number {
  const prefix = /^([^:]+):/.exec(title ?? "")?.[1];
  return (prefix && namespaceNumber(prefix, site)) || 0;
}

/** None for a content model that is not prose, such as CSS, JSON or Lua. */
export function markupOfModel(model = "wikitext"): Markup | undefined {
  return model === "wikitext" ? "wikitext" : model === "proofread-page" ? "proofread" : undefined;
}

/** The text of the first element of this name. */
export function element(xml: string, name: string): string | undefined {
  const start = xml.indexOf(`<${name}>`);
  const end = xml.indexOf("<", start + 1);
  return start < 0 || end < 0 ? undefined : unescapeText(xml.slice(start + name.length + 2, end)).trim();
}

export interface DumpHeader {
  site: Site;
  /** The wiki's address, for links to its pages. */
  origin?: string;
  /** Without a root element there is no end tag to wait for. */
  hasRoot: boolean;
}

export function readDumpHeader(head: string): DumpHeader {
  const header = head.split("<page>", 1)[0]!;
  const origin = /^https?:\/\/[^/]+/.exec(element(header, "base") ?? "")?.[0];
  const names = header.matchAll(/<namespace key=["'](-?\d+)["'][^>]*(?<!\/)>([^<]+)</g);
  const site = {
    wiki: element(header, "dbname") || origin,
    language: /xml:lang=["']([\w-]+)/.exec(header)?.[1],
    namespaces: Object.fromEntries([...names].map(([, key, name]) => [key!, unescapeText(name!)])),
  };
  return { site, origin, hasRoot: header.includes("<mediawiki") };
}
