// The cap where sentences of articles meet again after the pick: in a selection, a review sheet or a report.
import { ledgerWikiName } from "../core/languages/wikis.js";
import { pageOfAddress } from "../formats/lists/titles.js";
import type { StoredSentence } from "../formats/output/stored.js";
import { articleKeys } from "./run/identity.js";

/** The most that the fair use of an article allows. */
export const CAP = 3;

/** The sentences that have left each article. An article is given by its keys, and text without keys has no cap. */
export class GivenSentences {
  /** The keys of one article share one list. */
  private readonly byKey = new Map<number, { keys: number[]; sentences: string[] }>();

  /** Learns that these keys are one article's, as after a renaming. */
  link(keys: number[]): string[] {
    const known = keys.map((key) => this.byKey.get(key) ?? { keys: [key], sentences: [] });
    const [article, ...others] = new Set(known);
    if (!article) return [];
    for (const other of others) {
      article.keys.push(...other.keys);
      article.sentences.push(...other.sentences);
    }
    if (others.length > 0 || !this.byKey.has(keys[0]!))
      for (const key of article.keys) this.byKey.set(key, article);
    return article.sentences;
  }

  hasRoomFor(keys: number[], sentence: string, most = CAP): boolean {
    const given = this.link(keys);
    return keys.length === 0 || given.length < most || given.includes(sentence);
  }

  /** Whether the sentence may go out. If so, it counts from now on. */
  give(keys: number[], sentence: string, most = CAP): boolean {
    if (!this.hasRoomFor(keys, sentence, most)) return false;
    const given = this.link(keys);
    if (!given.includes(sentence)) given.push(sentence);
    return true;
  }
}

/** A page of Wikipedia, or of any wiki in the form in which an extraction names it. */
const ARTICLE_ADDRESS =
  /(?:https?:\/\/)?\b[\w-]+\.(?:m\.)?wikipedia\.org\/\S+|https?:\/\/\S+\/wiki\?curid=\d+/i;

const textIn = (value: unknown) => (typeof value === "string" && value !== "" ? value : undefined);

/** Gives the keys of the article that a stored sentence says it is from; none for other text. */
export function articleFinder(language: string): (sentence: StoredSentence) => number[] {
  const defaultWiki = ledgerWikiName(language);
  return ({ record, cells }) => {
    const fields = cells ?? (record ? Object.values(record) : []);
    const field = fields.find((value) => typeof value === "string" && ARTICLE_ADDRESS.test(value));
    const address = field === undefined ? undefined : ARTICLE_ADDRESS.exec(field as string)![0];
    // An extraction always names the revision's field, and names the file only of text outside the cap.
    const isOurs = record !== undefined && "revision" in record && record.file === undefined;
    if (!address && !isOurs) return [];
    const page = address ? pageOfAddress(address) : undefined;
    const url = address ?? textIn(record!.url);
    const names = [isOurs && { id: textIn(record.id), title: textIn(record.title) }, page];
    const keys = names.flatMap((name) =>
      name && (name.id ?? name.title) ? articleKeys({ ...name, url, text: "" }, defaultWiki) : [],
    );
    if (keys.length > 0 || !url) return [...new Set(keys)];
    return articleKeys({ url, text: "" }, defaultWiki);
  };
}
