import { abbreviations } from "./abbreviations.js";
import { articles } from "./articles.js";
import { capitals } from "./capitals.js";
import { digits } from "./digits.js";
import { edges } from "./edges.js";
import { extendedPatterns } from "./extended-patterns.js";
import { holes } from "./holes.js";
import { knownWords } from "./known-words.js";
import { learnt } from "./learnt.js";
import { length } from "./length.js";
import { letters } from "./letters.js";
import { lineBreak } from "./line-break.js";
import { marks } from "./marks.js";
import { offensive } from "./offensive.js";
import { ownScript } from "./own-script.js";
import { pairs } from "./pairs.js";
import { patterns } from "./patterns.js";
import { phraseLists } from "./phrase-lists.js";
import { scars } from "./scars.js";
import { shortForms } from "./short-forms.js";
import { speakingLength } from "./speaking-length.js";
import { symbols } from "./symbols.js";
import { validator } from "./validator.js";
import { whitespace } from "./whitespace.js";
import { wordCount } from "./word-count.js";
import { wordLists } from "./word-lists.js";

/** After the count of words, these reject most sentences. They load neither the pattern engine nor a dictionary. */
export const CHEAP_CHECKS = [digits] as const;

/** Those that reject most for the least work come first: a sentence is counted under the first that fails. */
export const FURTHER_CHECKS = [
  symbols,
  length,
  edges,
  letters,
  ownScript,
  lineBreak,
  whitespace,
  pairs,
  marks,
  speakingLength,
  capitals,
  shortForms,
  abbreviations,
  wordLists,
  knownWords,
  patterns,
  phraseLists,
  articles,
  offensive,
  scars,
  validator,
  extendedPatterns,
  learnt,
] as const;

export const CHECKS = [holes, wordCount, ...CHEAP_CHECKS, ...FURTHER_CHECKS] as const;
