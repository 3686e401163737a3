import { decodeUtf8 } from "../../core/base/bytes.js";
import { keyOf } from "../../core/base/hash.js";
import type { Article } from "../../core/types.js";
import { normalTitle, wikiName } from "../../core/languages/wikis.js";

/** The database that a host's name stands for, where the two differ: incubator.wikimedia.org is `incubatorwiki`. */
const databaseOfHost = (name: string) =>
  name === "wikisource.org"
    ? "sourceswiki"
    : name.replace(/^www(?:\.)?(wikidata|mediawiki)(?:\.org)?$|^(\w+)wikimedia$/, "$1$2wiki");

/** A dump names its wiki by the database, and text made from it only by the pages' address. */
function wikiNames({ site, url }: Article, defaultWiki: string): string[] {
  const host = wikiName(url);
  const first = wikiName(site?.wiki) ?? site?.wiki ?? host ?? defaultWiki;
  return host === undefined ? [first] : [...new Set([first, host, databaseOfHost(host)])];
}

const textOf = ({ text }: Article) => (typeof text === "string" ? text : decodeUtf8(text));

/** The keys by which the cap knows an article, its title's first. A match on any is the same article. */
export function articleKeys(article: Article, defaultWiki: string): number[] {
  const title = normalTitle(article.title ?? "");
  const id = String(article.id ?? "").trim();
  const keys: number[] = [];
  for (const wiki of wikiNames(article, defaultWiki)) {
    if (title) keys.push(keyOf(`${wiki} title ${title}`));
    if (id && id !== "0") keys.push(keyOf(`${wiki} id ${id}`));
  }
  if (keys.length === 0) keys.push(keyOf(article.url ?? textOf(article)));
  return keys;
}

export const titleKey = (title: string) => keyOf(normalTitle(title));

/** Only formats that are not under the cap name their file, and a line has nothing to tell it by. */
export const isUncapped = ({ file, id, title, url, markup }: Article) =>
  file !== undefined || !(id ?? title ?? url ?? markup);
