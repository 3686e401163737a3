import { keyOf } from "../../core/base/hash.js";
import { type PackedWords, packWords, withRoom, WordTable } from "../blocklist/word-table.js";

/** Longer runs of letters are no words, and may be whole phrases in a script without spaces. */
const LONGEST_WORD = 64;

/** Words as they cross threads. Their `counts` are of articles. */
export interface PackedVocabulary extends PackedWords {
  tokens: Uint32Array;
  /** 1 for a word that was written small. */
  small: Uint8Array;
}

interface Sightings {
  articles: number;
  lastArticle: number;
  tokens: number;
  isSmall: boolean;
}

/** Counts the words of one task's articles. */
export class WordTally {
  private readonly byWord = new Map<string, Sightings>();
  /** Spares folding a spelling that was met before. */
  private readonly bySpelling = new Map<string, Sightings>();

  constructor(private readonly fold: (word: string) => string) {}

  /** `article` is any number that differs from the last article's. */
  add(spellings: string[], article: number): void {
    for (const spelling of spellings) {
      if (spelling.length > LONGEST_WORD) continue;
      const sightings = this.bySpelling.get(spelling) ?? this.meet(spelling);
      sightings.tokens++;
      if (sightings.lastArticle !== article) sightings.articles++;
      sightings.lastArticle = article;
    }
  }

  pack(): PackedVocabulary {
    const all = [...this.byWord.values()];
    return {
      ...packWords(
        [...this.byWord.keys()],
        all.map(({ articles }) => articles),
      ),
      tokens: new Uint32Array(all.map(({ tokens }) => tokens)),
      small: new Uint8Array(all.map(({ isSmall }) => Number(isSmall))),
    };
  }

  private meet(spelling: string): Sightings {
    const word = this.fold(spelling);
    let sightings = this.byWord.get(word);
    if (!sightings)
      this.byWord.set(word, (sightings = { articles: 0, lastArticle: -1, tokens: 0, isSmall: false }));
    sightings.isSmall ||= spelling === word || spelling === spelling.toLowerCase();
    this.bySpelling.set(spelling, sightings);
    return sightings;
  }
}

/** All words of a text, in lower case. The ids depend on the order of reading, so nothing else may. */
export class Vocabulary {
  /** Its counts are of articles. */
  readonly table = new WordTable();
  /** By id. */
  tokens = new Uint32Array(0);
  small = new Uint8Array(0);
  allTokens = 0;

  add(words: PackedVocabulary): void {
    this.table.add(words);
    this.tokens = withRoom(this.tokens, this.table.size);
    this.small = withRoom(this.small, this.table.size);
    words.keys.forEach((key, index) => {
      const id = this.table.idOf(key);
      this.tokens[id]! += words.tokens[index]!;
      this.small[id]! |= words.small[index]!;
      this.allTokens += words.tokens[index]!;
    });
  }

  /** -1 for a word that was not counted. */
  idOf(word: string): number {
    return this.table.idOf(keyOf(word));
  }
}
