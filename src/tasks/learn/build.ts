import { keyOf } from "../../core/base/hash.js";
import { wordFolder } from "../../core/languages/case.js";
import { endsSentence } from "../../core/languages/sentence-end.js";
import { type EndingKeys, endingKeysOf, learnEndings } from "../../core/lexicon/endings.js";
import { findWords } from "../../core/words/index.js";
import type { FrameWord } from "../../core/lexicon/frames.js";
import { digestOfLexicon, type Lexicon } from "../../core/lexicon/lexicon.js";
import type { WordTable } from "../counting/word-table.js";
import { type Dots, learnAbbreviations } from "./abbreviations.js";
import { findForeignWords } from "./foreign-words.js";
import { learnFormulas, onePerFrame } from "./formulas.js";
import { calibrate, learnWordModel } from "./word-model.js";

/** Longer sentences are no formulas that could be read aloud. */
const MOST_FORMULA_WORDS = 20;
const SENTENCES_FOR_ENDINGS = 20_000;
const SENTENCES_BETWEEN_PAUSES = 5000;

/** All that one pass over a text counts. */
export interface Observations {
  articles: number;
  /** Words, with repeats. */
  tokens: number;
  /** In lower case. */
  words: WordTable;
  dots: Dots;
  /** Distinct, and in random order. */
  sentences: string[];
  /** Which part of the whole input's sentences they are. */
  sampledFraction: number;
}

function* readSentences(language: string, sentences: string[], vocabulary: WordTable) {
  const fold = wordFolder(language);
  const known = new Map<string, FrameWord & EndingKeys>();
  function wordOf(spelling: string) {
    let word = known.get(spelling);
    if (!word) {
      const folded = fold(spelling);
      word = { ...endingKeysOf(folded), isName: !vocabulary.small[vocabulary.idOf(keyOf(folded))] };
      known.set(spelling, word);
    }
    return word;
  }
  const read = [];
  for (const text of sentences)
    if (read.push({ text, words: findWords(text).map(wordOf) }) % SENTENCES_BETWEEN_PAUSES === 0) yield;
  return read;
}

/** Draws the conclusions from what was counted. It pauses between them, to hear a signal. */
export function* buildLexicon(language: string, observed: Observations): Generator<void, Lexicon> {
  const { articles, tokens, words: vocabulary, dots, sentences, sampledFraction } = observed;
  const read = yield* readSentences(language, sentences, vocabulary);
  const frameScale = 1 / sampledFraction;
  const short = read.filter(({ words }) => words.length <= MOST_FORMULA_WORDS);
  const { frames, formulas } = learnFormulas(short, frameScale);
  yield;
  const varied = onePerFrame(read, frames);
  const foreign = findForeignWords(varied.map(({ words }) => words.map(({ key }) => key)));
  yield;
  const model = learnWordModel(language, vocabulary, foreign);
  yield;
  const whole = read
    .slice(0, SENTENCES_FOR_ENDINGS)
    .filter(({ text, words }) => words.length > 0 && endsSentence(text));
  const endings = learnEndings(whole.map(({ words }) => words));
  yield;
  const lexicon = {
    ...model,
    figures: { articles, tokens, words: vocabulary.size },
    abbreviations: learnAbbreviations(dots, vocabulary),
    formulas,
    difficulties: calibrate(model, sentences),
    frameScale,
    tables: { ...model.tables, frames, endings },
  };
  return { ...lexicon, digest: digestOfLexicon(lexicon) };
}
