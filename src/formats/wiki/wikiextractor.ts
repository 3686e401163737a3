import { encodeUtf8, indexOfBytes } from "../../core/base/bytes.js";
import { recordText } from "../bytes/encoding.js";
import type { StreamLoader } from "../loader.js";
import { DamageAfter } from "./record.js";
import { guessNamespace } from "./namespaces.js";
import { unescapeText } from "./mediawiki-xml.js";
import { asText, hasJsonKey, jsonLoader } from "./json.js";
import { holdsSentenceRecords } from "../lines.js";

const DOC_START = encodeUtf8("\n<doc ");

/** The title comes last, and old versions leave quotes in it unescaped. */
function attributes(tag: string): Record<string, string> {
  const found = tag.matchAll(/(\w+)="(.*?)"(?= \w+="|\s*>\s*$)/g);
  return Object.fromEntries([...found].map(([, name, value]) => [name!, unescapeText(value!)]));
}

export const wikiextractorDoc: StreamLoader<string | undefined> = {
  name: "wikiextractor-doc",
  detect: (head) => /^\s*<doc [^\n]*\b(id|title)="/.test(head) || /^<\/doc>\s*^<doc id="/m.test(head),
  prepare: (_head, _name, { language }) => language,
  nextRecord: (bytes, from) => indexOfBytes(bytes, DOC_START, from) + 1 || -1,
  *parse(record, language) {
    const doc = recordText(record).trim();
    if (doc === "") return;
    const bodyStart = doc.indexOf("\n") + 1;
    const bodyEnd = doc.indexOf("\n</doc>");
    if (!doc.startsWith("<doc ")) throw new Error("it is text outside any <doc>");
    if (bodyEnd < 0) throw new Error("it has no </doc>");
    const { id, title, url, revid, wiki } = attributes(doc.slice(0, bodyStart));
    const namespace = guessNamespace(title, url, language);
    yield {
      id,
      title,
      url,
      revision: revid,
      namespace,
      site: { wiki },
      markup: "wikiextractor",
      text: doc.slice(bodyStart, bodyEnd),
    };
    if (bodyEnd + "\n</doc>".length < doc.length) throw new DamageAfter("it is text outside any <doc>");
  },
};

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
