import { sha256 } from "../base/bytes.js";
import type { CountTable } from "./count-table.js";

/** A frame that many sentences share, with … where they differ. */
export interface Formula {
  text: string;
  /** About how many sentences of the whole input have it. */
  count: number;
}

export const TABLE_NAMES = ["words", "letters", "spellings", "frames", "endings"] as const;

/** What a text teaches about its language. Plain data: sending it to a thread does not copy its tables. */
export interface Lexicon {
  language: string;
  /** Of all the rest. */
  digest: string;
  /** What it was learnt from. `words` are distinct, `tokens` are not. */
  figures: { articles: number; tokens: number; words: number };
  /** In lower case, without the last dot. */
  abbreviations: string[];
  /** The commonest, to be shown. */
  formulas: Formula[];
  /** A word taught the letter model if it stands in at least so many articles. */
  leastTeachingArticles: number;
  /** The usual surprisal of a letter in the language's own words, in bits. */
  usualSurprisal: number;
  /** The difficulty that 0%, 1% … 100% of the text's plain sentences do not exceed. */
  difficulties: number[];
  /** How many sentences of the whole input each one in the counts of `frames` stands for. */
  frameScale: number;
  /** See rate-word.ts, letters.ts, misprints.ts, frames.ts and endings.ts. */
  tables: Record<(typeof TABLE_NAMES)[number], CountTable>;
}

export function digestOfLexicon({ tables, ...facts }: Omit<Lexicon, "digest">): string {
  return sha256([
    JSON.stringify({ ...facts, digest: undefined }),
    ...TABLE_NAMES.map((name) => tables[name]),
  ]);
}
