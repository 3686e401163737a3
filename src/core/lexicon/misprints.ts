// A rare word that differs by one letter from a much commoner one is often its misprint. Not so at a word's
// edges, where grammar changes letters, nor in a short word, which has many honest neighbours.
import { type CountTable, shortKeyOf, tableOfMap, valueIn } from "./count-table.js";

const SHORTEST_WORD = 6;
const LONGEST_WORD = 24;
const FIRST_INNER = 1;
const ENDING = 2;
/** The right spelling stands in at least so many times the articles. */
const TIMES_COMMONER = 5;
const MOST_ARTICLES_OF_A_MISPRINT = 3;

const isComparable = ({ length }: string) => length >= SHORTEST_WORD && length <= LONGEST_WORD;
const keyWithGap = (word: string, start: number, end: number) =>
  shortKeyOf(`${word.slice(0, start)}?${word.slice(end)}`);

/** The articles of common words, by each way to leave one inner letter open. */
export function learnSpellings(words: { word: string; articles: number }[]): CountTable {
  const articlesByGap = new Map<number, number>();
  for (const { word, articles } of words) {
    if (articles < TIMES_COMMONER || !isComparable(word)) continue;
    for (let at = FIRST_INNER; at < word.length - ENDING; at++) {
      const key = keyWithGap(word, at, at + 1);
      articlesByGap.set(key, Math.max(articles, articlesByGap.get(key) ?? 0));
    }
  }
  return tableOfMap(articlesByGap);
}

/** Whether a wrong, missing, extra or swapped letter would make the word a much commoner one. */
export function seemsMisprinted(
  word: string,
  articlesOf: (word: string) => number,
  spellings: CountTable,
): boolean {
  const articles = articlesOf(word);
  if (!isComparable(word) || articles > MOST_ARTICLES_OF_A_MISPRINT) return false;
  const least = TIMES_COMMONER * Math.max(1, articles);
  for (let at = FIRST_INNER; at < word.length - ENDING; at++) {
    const before = word.slice(0, at);
    const neighbours = [
      valueIn(spellings, keyWithGap(word, at, at + 1)),
      valueIn(spellings, keyWithGap(word, at, at)),
      articlesOf(before + word.slice(at + 1)),
      articlesOf(before + word[at + 1]! + word[at]! + word.slice(at + 2)),
    ];
    if (Math.max(...neighbours) >= least) return true;
  }
  return false;
}
