import { shortKey, tableOf } from "../../core/lexicon/count-table.js";
import { learnLetters, surprisalOf } from "../../core/lexicon/letters.js";
import { learnSpellings } from "../../core/lexicon/misprints.js";
import type { WordModel } from "../../core/lexicon/rate-word.js";
import { packFacts } from "../../core/lexicon/word-facts.js";
import type { Vocabulary } from "./vocabulary.js";

/** A word of one article may be its hard name, or a misprint. */
const LEAST_TEACHING_ARTICLES = 2;
/** More would add rarer words, and take time. */
const MOST_TEACHING_WORDS = 50_000;
const WORDS_FOR_THE_USUAL = 3000;

/** What the words alone show: how common each is, and how the common ones are spelt. */
export function learnWordModel(
  language: string,
  { table, small }: Vocabulary,
  foreign: Set<number>,
): WordModel {
  const keys = new Uint32Array(table.size).map((_, id) => shortKey(table.keys[id]!));
  const facts = keys.map((key, id) =>
    packFacts({ articles: table.counts[id]!, isSmall: small[id] === 1, isForeign: foreign.has(key) }),
  );

  const known = table.between(LEAST_TEACHING_ARTICLES, Infinity).filter((id) => !foreign.has(keys[id]!));
  const firstLeftOut = known
    .map((id) => table.counts[id]!)
    .sort()
    .at(-MOST_TEACHING_WORDS - 1);
  const leastTeachingArticles = firstLeftOut === undefined ? LEAST_TEACHING_ARTICLES : firstLeftOut + 1;
  // In the order of their keys, which is random, and the same on every run.
  const teaching = [...known]
    .filter((id) => table.counts[id]! >= leastTeachingArticles)
    .sort((a, b) => table.keys[a]! - table.keys[b]!)
    .map((id) => ({ word: table.word(id), articles: table.counts[id]! }));
  const letters = learnLetters(teaching.map(({ word }) => word));

  let bits = 0;
  let length = 0;
  for (const { word } of teaching.slice(0, WORDS_FOR_THE_USUAL)) {
    bits += surprisalOf(letters, word, true);
    length += word.length + 1;
  }
  const tables = { words: tableOf(keys, facts), letters, spellings: learnSpellings(teaching) };
  return { language, leastTeachingArticles, usualSurprisal: bits / length, tables };
}
