import { BOX, heading, paragraph } from "./as-html.js";
import { asNumber, asObject, asText, hasJsonKey, jsonLoader } from "./json.js";
import type { StreamLoader } from "../loader.js";
import { guessNamespace } from "./namespaces.js";

function sentenceOf(sentence: unknown): string {
  const { text, trailing_whitespace: space } = asObject(sentence) ?? {};
  if (typeof text !== "string") throw new Error('a sentence has no "text"');
  return text + (typeof space === "string" ? space : " ");
}

function textOf(element: unknown): string {
  const { type, sentences } = asObject(element) ?? {};
  return type === "paragraph" && Array.isArray(sentences) ? sentences.map(sentenceOf).join("") : "";
}

function htmlOf(element: unknown): string {
  const { type, text, level } = asObject(element) ?? {};
  if (type === "heading") return heading(asText(text) ?? "", Math.min(6, Math.max(1, asNumber(level) ?? 2)));
  return type === "paragraph" ? paragraph(textOf(element)) : BOX;
}

/** The sentences do not show where a template was cut, but the wikicode does, unless it was abridged. */
const tellsMore = (wikicode: string, elements: unknown[]) =>
  /\{\{|<math/.test(wikicode) &&
  wikicode.length >= elements.reduce<number>((length, element) => length + textOf(element).length, 0);

const json = jsonLoader({
  name: "megawika",
  detect: (head) =>
    hasJsonKey(head, "wikicode") || (hasJsonKey(head, "elements") && hasJsonKey(head, "sentences")),
  *articles(record, language) {
    const { elements, wikicode } = record;
    const title = asText(record.title);
    if (!Array.isArray(elements)) throw new Error('it has no "elements"');
    if (!title) throw new Error('it has no "title", so the cap cannot be kept');
    const url = asText(record.url);
    const origin = { title, url, namespace: guessNamespace(title, url, language) };
    yield typeof wikicode === "string" && tellsMore(wikicode, elements)
      ? { ...origin, markup: "wikitext", text: wikicode }
      : { ...origin, markup: "html", text: elements.map(htmlOf).join("") };
  },
});

/** No record names its wiki. The data set has a folder for each: `en/data/000000001.jsonl`. */
const LANGUAGE_FOLDER = /(?:^|[\\/])([a-z]{2})[\\/]data[\\/]\d+\.jsonl[^\\/]*$/;

/** MegaWika 2. */
export const megawika: StreamLoader<{ ofFolder?: string; ofRun?: string }> = {
  name: json.name,
  detect: (head, file) => json.detect(head, file),
  prepare: (_, inputName, { language }) => ({
    ofFolder: LANGUAGE_FOLDER.exec(inputName)?.[1],
    ofRun: language,
  }),
  unpacker: (head) => json.unpacker!(head, undefined),
  *parse(record, { ofFolder: language, ofRun }, endsInput) {
    const site = language === undefined ? undefined : { wiki: `${language}wiki`, language };
    for (const article of json.parse(record, language ?? ofRun, endsInput)) yield { ...article, site };
  },
};
