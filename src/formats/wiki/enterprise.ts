import { decodeLatin1 } from "../../core/base/bytes.js";
import { requireNoZeros } from "../bytes/encoding.js";
import type { Article } from "../../core/types.js";
import { asNumber, asText, hasJsonKey, jsonLoader, type JsonObject, valueAt } from "./json.js";
import type { StreamLoader } from "../loader.js";
import { UnreadableInput } from "./record.js";

/** The realtime stream can send an event's key on a line of its own. */
const EVENT_KEY = /"identifier"\s*:\s*"\/\w+\//;

const hasArticleKeys = (head: string) =>
  hasJsonKey(head, "article_body", "is_part_of") ||
  (hasJsonKey(head, "name") && hasJsonKey(head, "identifier") && !hasJsonKey(head, "title")) ||
  EVENT_KEY.test(head);

function* articles(record: JsonObject): Iterable<Article> {
  const { name, identifier, url, article_body: body, event } = record;
  const change = valueAt(event, "type");
  if (change === "delete" || change === "visibility-change") return;
  if (valueAt(record, "visibility", "text") === false) return;
  if (body === undefined && (record.sections ?? record.infoboxes) !== undefined) {
    throw new UnreadableInput(
      "this is Wikimedia Enterprise's Structured Contents, which Sayable does not read. " +
        'Use the ordinary snapshot, whose records have an "article_body"',
    );
  }
  if (body === undefined && name !== undefined && event === undefined)
    throw new Error('it has no "article_body"');
  const html = valueAt(body, "html");
  const text = html || valueAt(body, "wikitext");
  if (!text) return;
  if (typeof text !== "string") throw new Error('its "article_body" is not text');
  const id = asText(identifier);
  const title = asText(name);
  if (!id && !title) throw new Error('it has no "identifier" or "name", so the cap cannot be kept');
  yield {
    id,
    title,
    url: asText(url),
    revision: asText(valueAt(record, "version", "identifier")),
    namespace: asNumber(valueAt(record, "namespace", "identifier")),
    site: {
      wiki: asText(valueAt(record, "is_part_of", "identifier")),
      language: asText(valueAt(record, "in_language", "identifier")),
    },
    markup: html ? "html" : "wikitext",
    text,
  };
}

const json = jsonLoader({ name: "enterprise", detect: hasArticleKeys, articles });

/** A line of server-sent events that holds no article: a comment, another field, or a word such as "ping". */
const SSE_NOISE = /^(\xef\xbb\xbf)?(:|(event|id|retry):|data:\s*[a-z-]*\s*$)/i;
const SSE_DATA = /^(\xef\xbb\xbf)?data:/;

/** Wikimedia Enterprise's articles and events, as JSON or as server-sent events. */
export const enterprise: StreamLoader<string | undefined> = {
  ...json,
  detect: (head, file) =>
    json.detect(head, file) ||
    (/^data: ?\{/m.test(head) && hasArticleKeys(head)) ||
    // A live stream may have sent only heartbeats so far.
    /^(:[ \w-]*\r?\n\s*)+$/.test(head),
  parse(record, context, endsInput) {
    const start = decodeLatin1(record, 0, 40);
    requireNoZeros(record);
    if (SSE_NOISE.test(start)) return [];
    return json.parse(record.subarray(SSE_DATA.exec(start)?.[0].length), context, endsInput);
  },
};
