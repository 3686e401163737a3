import type { SharedKeys } from "../base/key-set.js";
import type { Lexicon } from "../lexicon/lexicon.js";
import type { Dictionary } from "./hunspell.js";

/** What checks read beside their keys. */
export interface RuleData {
  language: string;
  disallowedWords?: SharedKeys;
  allowedWords?: SharedKeys;
  /** The words that `--min-word-frequency` keeps out. */
  rareWords?: SharedKeys;
  dictionary?: Dictionary;
  lexicon?: Lexicon;
}
