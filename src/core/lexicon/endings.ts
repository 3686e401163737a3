// Where the verb comes last, a sentence that ends in another word is mostly a caption or a definition.
// Such a language shows itself: the words that end its sentences seldom stand anywhere else.
import { type CountTable, extendKey, shortKeyOf, tableOfMap, valueIn } from "./count-table.js";

/** A word's last letters stand in for it as far as it is rare. */
const SUFFIX_LENGTH = 3;
/** What is known of the more general counts for as much as so many sightings. */
const PRIOR_SIGHTINGS = 8;
const LEAST_SIGHTINGS = 3;
const SUFFIX = 1;
const ANY_WORD = 1;

/** The median chance of an end after a last word is 0.75 in Marathi, 0.47 in Bengali and 0.14 in German. */
const LEAST_MEDIAN_CHANCE = 0.6;
const LEAST_CHANCE_OF_A_VERB = 0.07;

/** A value holds the chance that a sentence ends after a word, from 1 for none to this for certainty. */
const CERTAIN = 2 ** 16;

/** The keys under which a word in lower case is counted. */
export interface EndingKeys {
  key: number;
  suffixKey: number;
}

export const endingKeysOf = (word: string): EndingKeys => ({
  key: shortKeyOf(word),
  suffixKey: extendKey(shortKeyOf(word.slice(-SUFFIX_LENGTH)), SUFFIX),
});

function chancesOfEnds(sentences: EndingKeys[][]): CountTable {
  const counts = new Map<number, { all: number; ends: number; moreGeneral?: number }>();
  function count(key: number, ends: number, moreGeneral?: number): void {
    let counted = counts.get(key);
    if (!counted) counts.set(key, (counted = { all: 0, ends: 0, moreGeneral }));
    counted.all++;
    counted.ends += ends;
  }
  for (const words of sentences) {
    words.forEach(({ key, suffixKey }, at) => {
      const ends = Number(at === words.length - 1);
      count(ANY_WORD, ends);
      count(suffixKey, ends, ANY_WORD);
      count(key, ends, suffixKey);
    });
  }
  function chanceOf(key: number): number {
    const { all, ends, moreGeneral } = counts.get(key)!;
    return moreGeneral
      ? (ends + PRIOR_SIGHTINGS * chanceOf(moreGeneral)) / (all + PRIOR_SIGHTINGS)
      : ends / all;
  }
  const known = [...counts].filter(([, { all }]) => all >= LEAST_SIGHTINGS);
  return tableOfMap(new Map(known.map(([key]) => [key, 1 + Math.floor(chanceOf(key) * (CERTAIN - 1))])));
}

function chanceOfEnd(endings: CountTable, { key, suffixKey }: EndingKeys): number {
  return (valueIn(endings, key) || valueIn(endings, suffixKey) || valueIn(endings, ANY_WORD)) / CERTAIN;
}

/** Empty, unless the language puts its verbs last. No sentence is empty. */
export function learnEndings(sentences: EndingKeys[][]): CountTable {
  const endings = chancesOfEnds(sentences);
  const likely = sentences.filter((words) => chanceOfEnd(endings, words.at(-1)!) >= LEAST_MEDIAN_CHANCE);
  return likely.length > sentences.length / 2 ? endings : tableOfMap(new Map());
}

/** `lastWord` is in lower case. */
export function lacksFinalVerb(endings: CountTable, lastWord: string): boolean {
  const chance = chanceOfEnd(endings, endingKeysOf(lastWord));
  return chance > 0 && chance < LEAST_CHANCE_OF_A_VERB;
}
