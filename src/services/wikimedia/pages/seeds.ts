import { UsageError } from "../../../core/errors.js";
import { parseHttpUrl, redactUrl } from "../../../node/http/url.js";
import { percentDecoded } from "../../../formats/lists/titles.js";
import { type Wiki, wikiDatabase } from "../wiki.js";

const WIKI_HOST = /^(?!www\.)([a-z-]+)\.(?:m\.)?(wikipedia|wikisource)\.org$/;

const isUrl = (seed: string) => /^https?:\/\//i.test(seed);

/** The wiki that a page's URL names. None for a title or another site. */
export function wikiOfSeed(seed: string): Wiki | undefined {
  const [, language, project] = (isUrl(seed) && WIKI_HOST.exec(parseHttpUrl(seed).hostname)) || [];
  return language ? { language, project: project as Wiki["project"] } : undefined;
}

/** The title that a user means by a title or by a page's URL, which must be of this wiki. */
export function titleOfSeed(seed: string, wiki: Wiki, apiUrl: URL): string {
  const title = isUrl(seed) ? titleInUrl(seed, wiki, apiUrl) : seed.replace(/#.*/s, "");
  return title.replace(/[\s_]+/g, " ").trim();
}

function titleInUrl(seed: string, wiki: Wiki, apiUrl: URL): string {
  const url = parseHttpUrl(seed);
  const named = wikiOfSeed(seed);
  if (named ? wikiDatabase(named) !== wikiDatabase(wiki) : url.host !== apiUrl.host) {
    throw new UsageError(
      `${redactUrl(url)} is not a page of ${wikiDatabase(wiki)}. Fetch one wiki at a time.`,
    );
  }
  // The first folder is "wiki", or a script variant such as "zh-tw".
  const inPath = /^\/(?!w\/)[^/]+\/(.+)/.exec(url.pathname)?.[1];
  const title = url.searchParams.get("title") ?? (inPath && percentDecoded(inPath));
  if (title) return title;
  throw new UsageError(`${redactUrl(url)} does not name a page. Give its title, or a URL with /wiki/ in it.`);
}
