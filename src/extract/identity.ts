import { keyOf } from "../hash.js";
import type { Article } from "../types.js";
import { normalTitle, wikiName } from "../wikis.js";

let last: { named?: string; origin?: string; wiki?: string } = {};

/** Articles in a row are mostly of one wiki, and naming it costs more than hashing them. */
function wikiOf({ site, url }: Article): string | undefined {
  const named = site?.wiki;
  const isSame = named === last.named && (named || (last.origin && url?.startsWith(last.origin)));
  if (!isSame) {
    const origin = /^https?:\/\/[^/]+\//.exec(url ?? "")?.[0];
    last = { named, origin, wiki: wikiName(named) ?? named ?? wikiName(url) };
  }
  return last.wiki;
}

/** The keys by which the cap knows an article, its title's first. A match on either is the same article. */
export function articleKeys(article: Article, defaultWiki: string): number[] {
  const wiki = wikiOf(article) ?? defaultWiki;
  const title = normalTitle(article.title ?? "");
  const id = String(article.id ?? "").trim();
  const keys: number[] = [];
  if (title) keys.push(keyOf(`${wiki} title ${title}`));
  if (id && id !== "0") keys.push(keyOf(`${wiki} id ${id}`));
  if (keys.length === 0) keys.push(keyOf(article.url ?? Buffer.from(article.text).toString()));
  return keys;
}

export const titleKey = (title: string) => keyOf(normalTitle(title));
