import { SayableError } from "../../core/errors.js";
import type { HttpClient } from "../../node/http/client.js";
import type { ArticleFormat } from "../../formats/output/article-formats.js";
import { textBatches } from "../../node/text/read.js";
import type { Article } from "../../core/types.js";
import { ActionApi, type ApiTarget } from "../wikimedia/api.js";
import { contentOf, lookUp, objection } from "../wikimedia/pages/articles.js";
import { wikiDatabase } from "../wikimedia/wiki.js";

export interface ArticleRequest extends ApiTarget {
  title: string;
  format: ArticleFormat;
  /** Start from the rendered HTML, in which templates are expanded. It costs a second request. */
  html?: boolean;
}

/** A title that leads to no article's text. */
export class NoArticle extends SayableError {
  override name = "NoArticle";
}

async function fetchArticle(client: HttpClient, request: ArticleRequest): Promise<Article> {
  const { title, html = false } = request;
  const api = new ActionApi(client, request);
  const page = (await lookUp(api, [title], html)).get(title);
  if (!page) throw new NoArticle(`"${title}" does not exist in ${wikiDatabase(request)}.`);
  if (objection(page)) throw new NoArticle(`"${title}" is a disambiguation page, or no article.`);
  const content = await contentOf(api, request, page, html);
  if (!content) throw new NoArticle(`"${title}" has no visible text.`);
  return {
    ...content,
    id: String(page.pageid),
    title: page.title,
    revision: content.revision?.toString(),
    site: { wiki: wikiDatabase(request) },
    markup: html ? "html" : "wikitext",
  };
}

/** An article of a live wiki, as `sayable text` would write it. */
export async function formattedArticle(client: HttpClient, request: ArticleRequest): Promise<string> {
  const { language, title, format } = request;
  const inputs = [[await fetchArticle(client, request)]];
  const parts: Uint8Array[] = [];
  for await (const { result } of textBatches(
    { inputs, language, threads: 1, headings: format !== "txt" },
    format,
  )) {
    if (result) parts.push(result.bytes);
  }
  const text = Buffer.concat(parts).toString();
  if (text.length === 0) throw new NoArticle(`"${title}" has no prose that could be read.`);
  return text;
}
