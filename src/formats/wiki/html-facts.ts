import type { Article } from "../../core/types.js";
import { percentDecoded } from "../lists/titles.js";
import { wikiName } from "../../core/languages/wikis.js";
import { asNumber } from "./json.js";
import { markupOfModel, namespaceOfTitle } from "./mediawiki-site.js";
import { unescapeText } from "./xml-text.js";

/** The classic parser ends its output with a comment on where it was cached. */
export function parserCacheFacts(html: string): { wiki?: string; id?: string; revision?: string } {
  const start = html.lastIndexOf("Saved in parser cache with key");
  const comment = start < 0 ? "" : html.slice(start, start + 400);
  const [, wiki, id] = /key\s+(\w+):[\w-]*pcache:(?:idhash:)?(\d+)/.exec(comment) ?? [];
  return { wiki, id, revision: /revision\s+id\s+(\d+)/.exec(comment)?.[1] };
}

/** An attribute of the first tag that has `mark` as the value of another. */
function attributeBeside(head: string, mark: string, name: string): string | undefined {
  const at = head.search(new RegExp(`=["']?${mark}["'\\s>]`));
  if (at < 0) return undefined;
  const tag = head.slice(head.lastIndexOf("<", at), head.indexOf(">", at));
  const [, double, single] = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag) ?? [];
  return unescapeText(double ?? single ?? "") || undefined;
}

/** One of the settings that a skin hands to its scripts. */
function setting(head: string, name: string): string | undefined {
  const value = new RegExp(String.raw`\b${name}"?\s*[:=]\s*("(?:[^"\\]|\\.)*"|[\w!-]+)`).exec(head)?.[1];
  try {
    return value?.startsWith('"') ? (JSON.parse(value) as string) : value;
  } catch {
    return undefined;
  }
}

function textIn(html: string, opening: RegExp, closing: string): string | undefined {
  const found = opening.exec(html);
  if (!found) return undefined;
  const inner = html.slice(found.index + found[0].length, found.index + 2000).split(closing, 1)[0]!;
  return unescapeText(inner.replace(/<[^<>]*>/g, "").replace(/\s+/g, " ")).trim() || undefined;
}

const SITE_SUFFIX = /\s[-–—]\s[^-–—]*$/;

function titleOfFile(path: string): string {
  const name = percentDecoded(path.split(/[\\/]/).at(-1)!);
  return name.replace(/(\.(x?html?|txt|tar|tgz|gz|bz2))+$/i, "").replace(/ [-–—] Wikip\S+$/, "");
}

/** Which article a page is, from wherever it says so. Nothing for an edit form, a style sheet or the like. */
export function pageFacts(html: string, fileName?: string): Omit<Article, "text"> | undefined {
  const head = html.slice(0, Math.max(0, html.search(/<body[\s>]/i)));
  if ((setting(head, "wgAction") ?? "view") !== "view") return undefined;
  if (!markupOfModel(setting(head, "wgPageContentModel"))) return undefined;
  const cached = parserCacheFacts(html);
  const link = attributeBeside(head, "dc:isVersionOf", "href") ?? attributeBeside(head, "canonical", "href");
  const url = link?.replace(/^\/\//, "https://");
  const parsoidId = attributeBeside(head, "mw:pageId", "content");
  const windowTitle = textIn(head, /<title[^<>]*>/i, "</");
  const linked = /\/wiki\/([^?#]+)/.exec(url ?? "")?.[1];
  const title = (
    setting(head, "wgPageName") ??
    (linked && percentDecoded(linked)) ??
    textIn(html, /<h1\s[^<>]*firstHeading[^<>]*>/, "</h1>") ??
    (parsoidId ? windowTitle : windowTitle?.replace(SITE_SUFFIX, "")) ??
    (fileName && titleOfFile(fileName))
  )?.replaceAll("_", " ");
  const namespace =
    attributeBeside(head, "mw:pageNamespace", "content") ??
    setting(head, "wgNamespaceNumber") ??
    /^<body[^<>]*[\s"]ns-(-?\d+)/.exec(html.slice(head.length, head.length + 2000))?.[1];
  const about = /\sabout=["']([^"']*)\/revision\/(\d+)/.exec(head);
  const base = /<base\s+href=["']([^"']+)/.exec(head)?.[1];
  return {
    id: parsoidId ?? setting(head, "wgArticleId") ?? cached.id,
    title,
    url,
    revision: about?.[2] ?? setting(head, "wgRevisionId") ?? cached.revision,
    namespace: asNumber(namespace) ?? namespaceOfTitle(title),
    site: { wiki: setting(head, "wgDBname") ?? cached.wiki ?? wikiName(url ?? base ?? about?.[1]) },
    markup: "html",
  };
}
