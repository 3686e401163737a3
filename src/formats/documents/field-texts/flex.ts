// Interlinear texts, as FieldWorks Language Explorer exports them (.flextext).
import { HOLE } from "../../../core/holes.js";
import { lineBreakBetween } from "../../../core/markup/sentence-edges.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { childOf, elementsOf, findAll, parseXml, textOf, type XmlElement } from "../../xml.js";
import { articleOf } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { chooseTiers, type Tier, writeUtterances } from "./tiers.js";

const OPENS = /^[\p{Ps}¿¡“‘«‹]+$/u;
const CLOSES = /^[\p{Pe}\p{Sentence_Terminal},;:…”»›،؛、，]/u;

const itemsOf = (element: XmlElement) => elementsOf(element).filter(({ name }) => name === "item");
const tierNameOf = ({ attributes }: XmlElement) => `${attributes.type}-${attributes.lang}`;
const wordsIn = (phrase: XmlElement) => elementsOf(childOf(phrase, "words"));

function shownBy(item: XmlElement | undefined): string {
  const parts = item?.children.map((part) =>
    typeof part === "string" || part.name === "run" ? textOf(part) : HOLE,
  );
  return parts?.join("").replace(/\s+/g, " ").trim() ?? "";
}

/** FLEx keeps no spaces. Between two words, an apostrophe or a hyphen may have had one on either side, or none. */
function joinedWords(words: XmlElement[], tier: string): string {
  let text = "";
  let takesSpace = false;
  let isInQuote = false;
  for (const word of words) {
    const items = word.name === "word" ? itemsOf(word) : [];
    const mark = shownBy(items.find(({ attributes }) => attributes.type === "punct"));
    const shown = mark || shownBy(items.find((item) => tierNameOf(item) === tier)) || HOLE;
    const opens = OPENS.test(mark) || (mark === '"' && !isInQuote);
    const closes = !opens && (CLOSES.test(mark) || mark.startsWith('"'));
    if (mark.split('"').length % 2 === 0) isInQuote = !isInQuote;
    if (takesSpace && !closes) text += lineBreakBetween(text.at(-1)!, shown[0]!);
    text += mark && !opens && !closes && !/^[—–]$/.test(mark) ? HOLE : shown;
    takesSpace = !opens;
  }
  return text;
}

/** A phrase's own text is as it was written. Older exports have only its words. */
function textOfPhrase(phrase: XmlElement, tier: string): string {
  const own = shownBy(itemsOf(phrase).find((item) => tierNameOf(item) === tier));
  return own || (tier.startsWith("txt-") ? joinedWords(wordsIn(phrase), tier) : "");
}

function tiersOf(text: XmlElement): Tier[] {
  const paragraphs = findAll(text, "paragraph").map((paragraph) => elementsOf(childOf(paragraph, "phrases")));
  const items = paragraphs.flat().flatMap((phrase) => [
    ...wordsIn(phrase)
      .flatMap(itemsOf)
      .filter(({ attributes }) => attributes.type === "txt"),
    ...itemsOf(phrase).filter(({ attributes }) => attributes.type !== "segnum"),
  ]);
  const languages = new Map(items.map((item) => [tierNameOf(item), item.attributes.lang]));
  return [...languages].map(([name, language]) => {
    const utterances = paragraphs.flatMap((phrases) =>
      phrases.map((phrase, at) => ({ text: textOfPhrase(phrase, name), followsOn: at > 0 })),
    );
    return { name, role: name, language, utterances: utterances.filter(({ text }) => text !== "") };
  });
}

export function readFlex(file: WholeFile): Article[] {
  return findAll(parseXml(file.text()), "interlinear-text").map((text) => {
    const tiers = tiersOf(text);
    const prose = new ProseBuilder(file.language);
    const likely = tiers.filter(({ name }) => name.startsWith("txt-"));
    for (const { utterances } of tiers.length > 0 ? chooseTiers(file, tiers, likely) : [])
      writeUtterances(utterances, prose);
    const facts = itemsOf(text);
    const title = shownBy(facts.find(({ attributes }) => attributes.type === "title"));
    const source = facts.map((item) => `${item.attributes.type}: ${shownBy(item)}`).join("\n");
    return articleOf(file, prose, { title, source });
  });
}
