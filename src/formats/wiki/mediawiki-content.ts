import type { Article } from "../../core/types.js";
import { asNumber, asObject, asText, hasJsonKey, jsonLoader, type JsonObject, valueAt } from "./json.js";
import { markupOfModel, TEMPLATE_NAMESPACE } from "./namespaces.js";

/** A map is an object, or a list of its entries: as pairs, or each with `key` and `value`. */
function mainSlot(slots: unknown): JsonObject | undefined {
  if (!Array.isArray(slots)) return asObject(valueAt(slots, "main"));
  const pairs = slots.map((entry: unknown) =>
    Array.isArray(entry) ? (entry as unknown[]) : [valueAt(entry, "key"), valueAt(entry, "value")],
  );
  return asObject(pairs.find(([key]) => key === "main")?.[1]);
}

/** A row of the table `mediawiki_content_current_v1`. */
export function* contentRowArticles(row: JsonObject): Iterable<Article> {
  const id = asText(row.page_id);
  const title = asText(row.page_title)?.replaceAll("_", " ");
  if (!id && !title) throw new Error('it has no "page_id" or "page_title", so the cap cannot be kept');
  const namespace = asNumber(row.page_namespace_id);
  if (row.revision_content_is_visible === false) return;
  if (row.page_redirect_target && namespace !== TEMPLATE_NAMESPACE) return;
  const slot = mainSlot(row.revision_content_slots);
  if (!slot) throw new Error('it has no main slot in "revision_content_slots"');
  const markup = markupOfModel(asText(slot.content_model));
  const text = asText(slot.content_body);
  if (!markup || !text) return;
  yield {
    id,
    title,
    revision: asText(row.revision_id),
    namespace,
    site: { wiki: asText(row.wiki_id ?? row.wiki_db) },
    markup,
    text,
  };
}

export const mediawikiContentJson = jsonLoader({
  name: "mediawiki-content-json",
  detect: (head) => hasJsonKey(head, "revision_content_slots", "page_namespace_id"),
  articles: contentRowArticles,
});
