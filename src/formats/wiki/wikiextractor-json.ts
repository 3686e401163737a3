import { asText, hasJsonKey, jsonLoader } from "./json.js";
import { holdsSentenceRecords } from "../lines.js";
import { guessNamespace } from "./title-namespace.js";

export const wikiextractorJson = jsonLoader({
  name: "wikiextractor-json",
  detect: (head) => hasJsonKey(head, "text") && !holdsSentenceRecords(head),
  *articles({ id, title, url, revid, wiki, text }, language) {
    if (typeof text !== "string") throw new Error('it has no "text"');
    if ([id, title, url].every((name) => asText(name) === undefined)) {
      throw new Error('it has no "id", "title" or "url", so the cap cannot be kept');
    }
    yield {
      id: asText(id),
      title: asText(title),
      url: asText(url),
      revision: asText(revid),
      namespace: guessNamespace(asText(title), asText(url), language),
      site: { wiki: asText(wiki) },
      markup: "wikiextractor",
      text,
    };
  },
});
