import { KeySet } from "../key-set.js";
import { type Offer, sentenceKey } from "./harvest.js";
import { count, type Stats } from "./stats.js";

/** The articles that have given sentences, and the sentences that are out. */
export class Used {
  readonly articles = new KeySet();
  readonly sentences = new KeySet();

  /** Entries are as in a key log: an article's key is negative. */
  addEntries(entries: Float64Array): void {
    const keys = new Float64Array(entries.length);
    let [articles, firstSentence] = [0, keys.length];
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at]!;
      if (entry < 0) keys[articles++] = -entry;
      else if (entry > 0) keys[--firstSentence] = entry;
    }
    this.articles.addAll(keys.subarray(0, articles));
    this.sentences.addAll(keys.subarray(firstSentence));
  }
}

export interface Picking {
  maxPerArticle: number;
  limit: number;
  keepRepeats: boolean;
  /** Whether the output format can hold a sentence as it is. */
  fits?: (sentence: string) => boolean;
}

export interface Picks {
  /** The offers that gave something, with only what they gave. */
  taken: Offer[];
  /** What this added to `Used`. */
  entries: number[];
}

/** An article gives once. Met again under a new title or id, it is known by that one too from then on. */
function isUsed({ keys }: Offer, used: Used, entries: number[]): boolean {
  if (!keys.some((key) => used.articles.has(key))) return false;
  for (const key of keys) if (used.articles.add(key)) entries.push(-key);
  return true;
}

/** Keeps the cap and drops repeats. Offers must come in input order for the result to be the same each time. */
export function pick(offers: Offer[], used: Used, stats: Stats, picking: Picking): Picks {
  const { maxPerArticle, limit, keepRepeats, fits } = picking;
  const picks: Picks = { taken: [], entries: [] };
  for (const offer of offers) {
    if (isUsed(offer, used, picks.entries)) {
      count(stats.unused, "article_used", offer.sentences.length);
      continue;
    }
    const sentences: string[] = [];
    let left = offer.sentences.length;
    for (const sentence of offer.sentences) {
      if (sentences.length >= maxPerArticle || stats.emitted >= limit) break;
      left--;
      const key = keepRepeats ? undefined : sentenceKey(sentence);
      if (fits && !fits(sentence)) {
        count(stats.unused, "formula");
      } else if (key !== undefined && !used.sentences.add(key)) {
        count(stats.unused, "duplicate");
      } else {
        if (key !== undefined) picks.entries.push(key);
        sentences.push(sentence);
        stats.emitted++;
      }
    }
    count(stats.unused, sentences.length >= maxPerArticle ? "over_cap" : "over_limit", left);
    if (sentences.length === 0) continue;
    for (const key of offer.keys) if (used.articles.add(key)) picks.entries.push(-key);
    picks.taken.push({ ...offer, sentences });
  }
  return picks;
}
