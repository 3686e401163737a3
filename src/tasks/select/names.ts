import { wordFolder } from "../../core/languages/case.js";
import { languageOf } from "../../core/languages/index.js";
import { findWords } from "../../core/words/index.js";

/** The pool is in a random order, so its first sentences show how each common word is written. */
const SENTENCES_READ = 20_000;
/** A word that only opens sentences is written small more often than once in so many times. */
const CAPITALS_TO_ONE_SMALL = 10;

const isCapitalised = (word: string) => /^[\p{Lu}\p{Lt}]./u.test(word);

/** Gives the names in a sentence of the pool: words that it nearly always writes with a capital. */
export function nameFinder(texts: string[], language: string): (sentence: number) => string[] {
  const fold = wordFolder(language);
  const noNames = new Set(languageOf(language).writing.always_capitalised.map(fold));
  const balances = new Map<string, number>();
  for (const text of texts.slice(0, SENTENCES_READ)) {
    for (const word of findWords(text)) {
      const folded = fold(word);
      balances.set(folded, (balances.get(folded) ?? 0) + (isCapitalised(word) ? 1 : -CAPITALS_TO_ONE_SMALL));
    }
  }
  const isName = (folded: string) => balances.get(folded)! > 0 && !noNames.has(folded);
  const found = new Map<number, string[]>();
  return (sentence) => {
    if (!found.has(sentence))
      found.set(sentence, [
        ...new Set(findWords(texts[sentence]!).filter(isCapitalised).map(fold).filter(isName)),
      ]);
    return found.get(sentence)!;
  };
}

/** In how many of these sentences their commonest name stands. */
export function mostUsesOfAName(sentences: number[], namesOf: (sentence: number) => string[]): number {
  const uses = new Map<string, number>();
  for (const name of sentences.flatMap(namesOf)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return [...uses.values()].reduce((most, count) => Math.max(most, count), 0);
}
