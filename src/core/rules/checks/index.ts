import { abbreviations } from "./abbreviations.js";
import { articles } from "./articles.js";
import { capitals, shortForms } from "./short-forms.js";
import { digits, ownScript, symbols } from "./characters.js";
import type { Check } from "./check.js";
import { edges } from "./edges.js";
import { extendedPatterns, patterns } from "./patterns.js";
import { holes } from "./holes.js";
import { knownWords } from "./known-words.js";
import { learnt } from "./learnt.js";
import { length, speakingLength } from "./length.js";
import { letters } from "./letters.js";
import { lineBreak, marks, whitespace } from "./marks.js";
import { offensive, phraseLists } from "./phrase-lists.js";
import { pairs } from "./pairs.js";
import { scars } from "./scars.js";
import { validator } from "./validator.js";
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

/** These take the rules' `letter_signs` for letters. */
export const CHECKS_OF_FORM: readonly Check[] = [digits, edges, letters, marks, shortForms, scars];

export const CHECKS = [holes, wordCount, ...CHEAP_CHECKS, ...FURTHER_CHECKS] as const;
