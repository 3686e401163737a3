import { type CountTable, shortKeyOf, valueIn } from "./count-table.js";

/** What a text shows of one word. */
export interface WordFacts {
  articles: number;
  /** It is written without a capital somewhere, so it is no mere name. */
  isSmall: boolean;
  /** It stands mostly in sentences of another language. */
  isForeign: boolean;
}

const SMALL = 1;
const FOREIGN = 2;
const FLAG_BITS = 2;
const MOST_ARTICLES = 2 ** 24;

export function packFacts({ articles, isSmall, isForeign }: WordFacts): number {
  return (Math.min(articles, MOST_ARTICLES) << FLAG_BITS) | (isSmall ? SMALL : 0) | (isForeign ? FOREIGN : 0);
}

/** `word` is in lower case. One that the text lacks stands in no article. */
export function factsOf(words: CountTable, word: string): WordFacts {
  const value = valueIn(words, shortKeyOf(word));
  return {
    articles: value >>> FLAG_BITS,
    isSmall: (value & SMALL) !== 0,
    isForeign: (value & FOREIGN) !== 0,
  };
}
