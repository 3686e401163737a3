import { wikiCode } from "../../../core/languages/wikis.js";
import { type ActionApi, type ApiPage } from "../api.js";
import { type Wiki, wikiDatabase, wikiOrigin } from "../wiki.js";

export const CATEGORY_NAMESPACE = 14;

/** `|` separates titles in a request. None of these can be part of one. */
const NOT_A_TITLE = /^$|[|\p{Cc}]/u;

export type ExistingPage = ApiPage & { pageid: number };

/** The page that each title leads to, after redirects. Titles that lead nowhere are absent. */
export async function lookUp(
  api: ActionApi,
  titles: string[],
  html: boolean,
): Promise<Map<string, ExistingPage>> {
  const valid = titles.filter((title) => !NOT_A_TITLE.test(title));
  const found = new Map<string, ExistingPage>();
  if (valid.length === 0) return found;
  const parts = api.query({
    titles: valid.join("|"),
    redirects: 1,
    converttitles: 1,
    prop: "revisions|pageprops|info",
    ppprop: "disambiguation",
    inprop: "url",
    rvprop: html ? "ids" : "ids|content",
    rvslots: "main",
  });
  const renamed = new Map<string, string>();
  const byTitle = new Map<string, ApiPage>();
  // Long pages spread a batch over several replies, each with some of a page's fields.
  for await (const { normalized = [], converted = [], redirects = [], pages = {} } of parts) {
    for (const { from, to } of [...normalized, ...converted, ...redirects]) renamed.set(from, to);
    for (const page of Object.values(pages)) byTitle.set(page.title, { ...byTitle.get(page.title), ...page });
  }
  for (const asked of valid) {
    let title = asked.normalize("NFC");
    for (let hops = 0; renamed.has(title) && hops < renamed.size; hops++) title = renamed.get(title)!;
    const page = byTitle.get(title);
    if (page?.pageid && !("missing" in page || "redirect" in page)) found.set(asked, page as ExistingPage);
  }
  return found;
}

/** Why a page that exists is not wanted, if it is not. */
export function objection(page: ApiPage): string | undefined {
  if (page.ns === CATEGORY_NAMESPACE) return "is a category: give it with --category";
  if (page.ns !== 0) return "is not an article";
  return page.pageprops?.disambiguation === undefined ? undefined : "is a disambiguation page";
}

/** A page's wikitext or HTML, with its revision and address; none if its text is hidden or gone. */
export async function contentOf(api: ActionApi, wiki: Wiki, page: ExistingPage, html: boolean) {
  const latest = page.revisions?.[0];
  const rendered = html && latest ? await api.html(page.title) : undefined;
  const text = html ? rendered?.text : latest?.slots?.main?.["*"];
  if (text === undefined) return undefined;
  const url =
    page.fullurl ?? `${wikiOrigin(wiki)}/wiki/${encodeURIComponent(page.title.replaceAll(" ", "_"))}`;
  return { text, url, revision: rendered?.revision ?? latest?.revid };
}

/** The same as a line in Wikimedia Enterprise's shape. */
export async function articleLine(api: ActionApi, wiki: Wiki, page: ExistingPage, html: boolean) {
  const content = await contentOf(api, wiki, page, html);
  if (!content) return undefined;
  const article = {
    name: page.title,
    identifier: page.pageid,
    url: content.url,
    namespace: { identifier: page.ns },
    is_part_of: { identifier: wikiDatabase(wiki) },
    in_language: { identifier: wikiCode(wiki.language) },
    version: { identifier: content.revision },
    article_body: html ? { html: content.text } : { wikitext: content.text },
  };
  return `${JSON.stringify(article)}\n`;
}
