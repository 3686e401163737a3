import type { Article } from "../../core/types.js";
import { parserCacheFacts } from "./html.js";
import { asNumber, asObject, asText, hasJsonKey, jsonLoader, type JsonObject, valueAt } from "./json.js";
import { markupOfModel, namespaceOfTitle } from "./namespaces.js";

/** Version 1 of the reply's format keeps text under `*`, and writes `true` as an empty string. */
const contentOf = (value: unknown) => asText(valueAt(value, "*") ?? value);
const isSet = (flag: unknown) => flag !== undefined && flag !== false;

/** Version 1 has objects by id where version 2 has arrays. */
const objectsIn = (list: unknown) =>
  Object.values(list ?? {}).flatMap<JsonObject>((item) => asObject(item) ?? []);

function articleOf(page: JsonObject, revision: unknown, markup: Article["markup"], text: string): Article {
  const id = asText(page.pageid);
  const title = asText(page.title);
  if (!id && !title) throw new Error('a page has no "pageid" or "title", so the cap cannot be kept');
  return {
    id,
    title,
    url: asText(page.canonicalurl ?? page.fullurl),
    revision: asText(revision),
    namespace: asNumber(page.ns) ?? namespaceOfTitle(title),
    site: { wiki: markup === "html" ? parserCacheFacts(text).wiki : undefined },
    markup,
    text,
  };
}

function* queried(page: JsonObject): Iterable<Article> {
  if (isSet(page.redirect) || isSet(valueAt(page, "pageprops", "disambiguation"))) return;
  const age = ({ timestamp, revid }: JsonObject) => `${asText(timestamp)} ${asText(revid)?.padStart(20)}`;
  const [newest] = objectsIn(page.revisions).sort(
    (a, b) => Number(age(a) < age(b)) - Number(age(a) > age(b)),
  );
  const slot = asObject(valueAt(newest, "slots", "main")) ?? newest;
  const text = asText(slot?.content ?? slot?.["*"]);
  if (!slot || !text || isSet(slot.texthidden)) return;
  const markup = markupOfModel(asText(slot.contentmodel ?? page.contentmodel));
  // With `rvparse`, the content is rendered and its format is not named.
  const isRendered = !slot.contentformat && /^\s*</.test(text) && /<a href=|mw-parser-output|^<p>/.test(text);
  if (markup) yield articleOf(page, newest?.revid, isRendered ? "html" : markup, text);
}

function* parsed(page: JsonObject): Iterable<Article> {
  const html = contentOf(page.text);
  const text = html ?? contentOf(page.wikitext);
  if (text) yield articleOf(page, page.revid, html ? "html" : "wikitext", text);
}

/** Saved replies to `action=query&prop=revisions` and `action=parse`, bare or under `response`. */
export const actionApi = jsonLoader({
  name: "action-api",
  detect: (head) =>
    /[{,]\s*"parse"\s*:\s*\{/.test(head) || (hasJsonKey(head, "query") && hasJsonKey(head, "revisions")),
  *articles(record) {
    const { query, parse, error } = asObject(record.response) ?? record;
    if (error) throw new Error(`it is the API's error "${asText(valueAt(error, "code") ?? error)}"`);
    for (const page of objectsIn(valueAt(query, "pages"))) yield* queried(page);
    yield* parsed(asObject(parse) ?? {});
  },
});
