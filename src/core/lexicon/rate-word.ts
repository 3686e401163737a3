import { wordFolder } from "../languages/case.js";
import { type CountTable, shortKeyOf, valueIn } from "./count-table.js";
import { surprisalOf } from "./letters.js";
import type { Lexicon } from "./lexicon.js";
import { seemsMisprinted } from "./misprints.js";

/** What a text shows of one word. */
interface WordFacts {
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
function factsOf(words: CountTable, word: string): WordFacts {
  const value = valueIn(words, shortKeyOf(word));
  return {
    articles: value >>> FLAG_BITS,
    isSmall: (value & SMALL) !== 0,
    isForeign: (value & FOREIGN) !== 0,
  };
}

/** What a lexicon makes of one word. */
export interface RatedWord {
  /** Of its lower case. */
  key: number;
  /** It has a capital here, and is never written small. German's nouns are among these. */
  isName: boolean;
  /** From 0. An ordinary word that stands in one article has about 2. */
  difficulty: number;
  /** From -1 for a common word of the language to 1 for a word of another. */
  foreignness: number;
}

export type WordModel = Pick<Lexicon, "language" | "leastTeachingArticles" | "usualSurprisal"> & {
  tables: Pick<Lexicon["tables"], "words" | "letters" | "spellings">;
};

export const FAMILIAR = { difficulty: 0, foreignness: -1 };

/** A word of so many articles is easy, however it is spelt. */
const COMMON_ARTICLES = 64;
/** What makes a word hard, in the logarithm of its difficulty. The results change little with any one of these. */
const WEIGHTS = {
  /** For each bit of surprisal beyond `EASY_SURPRISAL` a letter: a long word that is easy to spell costs nothing. */
  excess: 0.1,
  /** For the mean surprisal, as a multiple of the usual, so that a short odd word counts too. */
  strangeness: 0.7,
  /** Taken off for each doubling of the articles. */
  familiarity: 0.45,
  name: 0.2,
};
/** As multiples of the usual surprisal of a letter. */
const EASY_SURPRISAL = 0.85;
const FOREIGN_SURPRISAL = 1.35;
/** How far a rare form's familiarity moves towards that of its parts, or of its stem. */
const CREDIT = { compound: 0.5, stem: 0.25 };
const MOST_HARDNESS = 20;
/** A misprint looks like the language, so it gets this difficulty on top. */
const MISPRINT = 8;
const SHORTEST_PART = 4;
const LONGEST_ENDING = 4;
/** No language needs more, and the search for a word's parts takes the square of its length. */
const LONGEST_WORD = 48;
const REMEMBERED_WORDS = 100_000;

/** Where a text is so small that even words of one article teach the letters, names among those do not. */
export const teachesLetters = (articles: number, isSmall: boolean, leastArticles: number) =>
  articles >= leastArticles && (articles > 1 || isSmall);

/** Gives ratings of words as they are written. `isKnown` is asked about their lower case, and vouches for them. */
export function createWordRater(
  { language, leastTeachingArticles, usualSurprisal, tables }: WordModel,
  isKnown?: (word: string) => boolean,
): (written: string) => RatedWord {
  const fold = wordFolder(language);
  const nativeArticles = ({ articles, isForeign }: WordFacts) => (isForeign ? 0 : articles);
  const articlesOf = (word: string) => nativeArticles(factsOf(tables.words, word));

  /** In doublings of articles. A rare form gains from the common words that it is built of. */
  function familiarityOf(word: string, articles: number): number {
    const own = Math.log2(Math.max(1, articles));
    let best = own;
    for (let cut = SHORTEST_PART; cut < word.length && word.length <= LONGEST_WORD; cut++) {
      const head = articlesOf(word.slice(0, cut));
      const rest = word.length - cut;
      if (head <= Math.max(1, articles)) continue;
      // One letter may join the parts, as in "Arbeitsamt".
      const tail =
        rest < SHORTEST_PART
          ? 0
          : Math.max(articlesOf(word.slice(cut)), rest > SHORTEST_PART ? articlesOf(word.slice(cut + 1)) : 0);
      best = Math.max(best, own + CREDIT.compound * (Math.log2(Math.min(head, tail)) - own));
      if (rest <= LONGEST_ENDING) best = Math.max(best, own + CREDIT.stem * (Math.log2(head) - own));
    }
    return best;
  }

  function rate(written: string): RatedWord {
    const word = fold(written);
    const key = shortKeyOf(word);
    const facts = factsOf(tables.words, word);
    const articles = nativeArticles(facts);
    const isName = !facts.isSmall && written !== written.toLowerCase();
    if (articles >= COMMON_ARTICLES || isKnown?.(word)) return { key, isName, ...FAMILIAR };

    const letters = word.length + 1;
    const surprisal = surprisalOf(
      tables.letters,
      word,
      teachesLetters(articles, facts.isSmall, leastTeachingArticles),
    );
    const strangeness = surprisal / letters / usualSurprisal;
    const hardness =
      WEIGHTS.excess * (surprisal - EASY_SURPRISAL * usualSurprisal * letters) +
      WEIGHTS.strangeness * (strangeness - 1) -
      WEIGHTS.familiarity * familiarityOf(word, articles) +
      (isName ? WEIGHTS.name : 0);
    const byLetters = Math.max(-1, Math.min(1, (strangeness - FOREIGN_SURPRISAL) * 2));
    const foreignness = facts.isForeign ? 1 : isName ? 0 : articles > 2 ? -1 : byLetters;
    const asMisprint = seemsMisprinted(word, articlesOf, tables.spellings) ? MISPRINT : 0;
    return { key, isName, difficulty: Math.exp(Math.min(hardness, MOST_HARDNESS)) + asMisprint, foreignness };
  }

  const rated = new Map<string, RatedWord>();
  return (written) => {
    let rating = rated.get(written);
    if (!rating) {
      if (rated.size >= REMEMBERED_WORDS) rated.clear();
      // A copy, since a slice would keep its whole paragraph alive.
      rated.set(structuredClone(written), (rating = rate(written)));
    }
    return rating;
  };
}
