import { asNumber, asText, hasJsonKey, jsonLoader } from "./json.js";
import { markupOfModel } from "./namespaces.js";

/** The search index's dumps: an action line, then the page. Its `text` is flattened, with the references in it. */
export const cirrus = jsonLoader({
  name: "cirrus",
  detect: (head) => /^\s*\{\s*"index"\s*:\s*\{/.test(head) || hasJsonKey(head, "source_text"),
  *articles(record) {
    if (record.index !== undefined && record.title === undefined) return;
    const { source_text: text } = record;
    const name = asText(record.title);
    if (!name) throw new Error('it has no "title", so the cap cannot be kept');
    if (typeof text !== "string") throw new Error('it has no "source_text"');
    const markup = markupOfModel(asText(record.content_model));
    const prefix = asText(record.namespace_text);
    if (!markup) return;
    yield {
      id: asText(record.page_id),
      title: prefix ? `${prefix}:${name}` : name,
      revision: asText(record.version),
      namespace: asNumber(record.namespace),
      site: { wiki: asText(record.wiki), language: asText(record.language) },
      markup,
      text,
    };
  },
});
