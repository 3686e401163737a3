import { languageOf } from "./index.js";

/** The wiki's code for a language code or a Common Voice locale: `sv-SE` → `sv`, `nb-NO` → `no`. */
export const wikiCode = (language: string): string => languageOf(language).wiki;

const databaseOf = (wiki: string, project: string) =>
  wiki.replaceAll("-", "_") + (project === "wikipedia" ? "wiki" : project);

/** `en` → `enwiki`; with the project `wikisource`, `enwikisource`. */
export function databaseName(language: string, project = "wikipedia"): string {
  return databaseOf(wikiCode(language), project);
}

/** The wiki's name in the keys of articles that name none. Ledgers store those, so it never changes. */
export function ledgerWikiName(language: string, project = "wikipedia"): string {
  return databaseOf(languageOf(language).ledgerWiki, project);
}

const WIKIMEDIA_HOST = /^([a-z-]+)\.(?:m\.)?(wik[a-z]+)\.org$/;

/** Each article asks, and those in a row are mostly of one wiki. */
let last: { place: string; name?: string } = { place: "" };

/** One name for a wiki, from its database name, its host or a page's URL; none if it is none of these. */
export function wikiName(nameOrUrl: string | undefined): string | undefined {
  if (!nameOrUrl) return undefined;
  const place = /^https?:\/\/[^/]+\//.exec(nameOrUrl)?.[0] ?? nameOrUrl;
  if (place !== last.place) last = { place, name: nameOfPlace(place) };
  return last.name;
}

function nameOfPlace(place: string): string | undefined {
  const name = place.trim().toLowerCase();
  if (/^[a-z_-]+wik[a-z]+$/.test(name)) return name.replaceAll("-", "_");
  const host = /^(?:[a-z]+:)?(?:\/\/)?([a-z\d-]+(?:\.[a-z\d-]+)+)(?:[:/?]|$)/.exec(name)?.[1];
  const [, code, project] = WIKIMEDIA_HOST.exec(host ?? "") ?? [];
  return code ? ledgerWikiName(code, project) : host;
}

/** ASCII words with one space between them. */
export const PLAIN_TITLE = /^[!-^`-~]+(?: [!-^`-~]+)*$/;

/** A title as MediaWiki compares it: underscores are spaces, and the first letter has no case. */
export function normalTitle(title: string): string {
  const spaced = PLAIN_TITLE.test(title)
    ? title
    : title
        .normalize("NFC")
        .replace(/[\u200e\u200f\u202a-\u202e]/g, "")
        .replace(/[\s_]+/g, " ")
        .trim();
  if (spaced === "") return spaced;
  const first = String.fromCodePoint(spaced.codePointAt(0)!);
  return first.toUpperCase() + spaced.slice(first.length);
}

/** An article's address within a text: by its title, its id or a revision's, also on the mobile site. */
export const WIKIPEDIA_ARTICLE =
  /(?:https?:\/\/)?\b[a-z-]{2,12}\.(?:m\.)?wikipedia\.org\/(?:(?:wiki|(?:zh|sr)-\w+)\/|[\w/.]{0,12}\?)[^ \t\n"<>]+/i;

/** The article that a text names by its Wikipedia address, if it names one. */
export function wikipediaArticleIn(text = ""): { url: string; title?: string; id?: string } | undefined {
  const address = WIKIPEDIA_ARTICLE.exec(text)?.[0];
  if (address === undefined) return undefined;
  const url = new URL(/^https?:/i.test(address) ? address : `https://${address}`);
  const inPath = /^\/(?:wiki|\w+-\w+)\/(.+)/.exec(url.pathname)?.[1]?.replace(/[+&]/g, encodeURIComponent);
  const title = new URLSearchParams(inPath ? `title=${inPath}` : url.search).get("title") ?? undefined;
  return {
    url: url.origin + url.pathname + url.search,
    title,
    id: url.searchParams.get("curid") ?? undefined,
  };
}
