import type { Article } from "../../core/types.js";
import { huggingfaceHtml } from "./huggingface-text.js";
import { asText, hasJsonKey, jsonLoader, type JsonObject } from "./json.js";

/** A row of the Hugging Face data set `wikimedia/wikipedia`. */
export function* huggingfaceArticles(row: JsonObject): Iterable<Article> {
  const id = asText(row.id);
  const title = asText(row.title);
  const url = asText(row.url);
  const { text } = row;
  if (typeof text !== "string") throw new Error('it has no "text"');
  if (!id && !title && !url) throw new Error('it has no "id", "title" or "url", so the cap cannot be kept');
  let html: string | undefined;
  yield {
    id,
    title,
    url,
    markup: "html",
    // On demand, so that a row which a filter leaves out costs nothing.
    get text() {
      return (html ??= huggingfaceHtml(text));
    },
  };
}

const LINK_BY_TITLE = /"url"\s*:\s*"https?:[^"?]*\/wiki\\?\/[^"?]+"/;
const REPEATS_TITLE = /"title"\s*:\s*"([^"]+)",\s*"text"\s*:\s*"\1\\n/;

/** WikiExtractor has the same keys, but links by page id, and either names the revision or repeats the title. */
export const huggingfaceJson = jsonLoader({
  name: "huggingface-json",
  detect: (head) =>
    hasJsonKey(head, "text") &&
    LINK_BY_TITLE.test(head) &&
    head.includes("\\n\\n") &&
    !hasJsonKey(head, "revid", "revision") &&
    !REPEATS_TITLE.test(head),
  articles: huggingfaceArticles,
});
