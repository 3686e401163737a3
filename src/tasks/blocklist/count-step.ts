import { sentenceKey } from "../extract/sentence-key.js";
import { articleKeys } from "../run/identity.js";
import type { Step } from "../run/task.js";
import { createPipeline } from "../../core/pipeline/index.js";
import { DOUBTFUL_CUT, type SplitSentence } from "../../core/pipeline/stages.js";
import { keyOf } from "../../core/base/hash.js";
import { HOLE, HOLE_MARKS } from "../../core/holes.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { Rules } from "../../core/rules/rules.js";
import { compile } from "../../core/rules/patterns.js";
import { wordFolder } from "../../core/languages/case.js";
import { languageOf } from "../../core/languages/index.js";
import {
  bareWord,
  needsSegmenter,
  spacedWords,
  UNSPACED_SCRIPT,
  wordsOfStretch,
} from "../../core/words/index.js";
import { createCandidateFinder, defaultWikiOf } from "../extract/forecast.js";
import { emptyFigures, type Figures, LONGEST_SENTENCE } from "./figures.js";
import type { WantedLevel } from "../counting/sample.js";
import { WordCounter } from "../counting/word-counter.js";
import type { PackedWords } from "../counting/word-table.js";
import { CAP } from "../cap.js";

export interface Splitting {
  /** Count the parts of "l'eau" and "Ankara'da" as words of their own. */
  stripByApostrophe?: boolean;
  /** With `false`, a word counts once in a sentence. */
  repeats?: boolean;
}

export interface CountConfig extends Splitting {
  rules: Rules;
  wikisource?: boolean;
  templates?: TemplateStore;
  /** Whether the check will look up stems too, as it does in a blocklist. */
  stems: boolean;
  /** None where no sample is wanted. */
  wantedLevel?: WantedLevel;
}

/** An article's good sentences, as far as a threshold can affect them. */
export interface SampledArticle {
  /** The article's keys. A line or a document has none, and so no cap. */
  keys: number[];
  level: number;
  /** For each sentence: its key, the keys of its distinct words in rising order, and 0. */
  words: Float64Array;
  /** The text of the first sentences, within the cap. Parts do not store it. */
  texts?: string[];
}

/** Parts store this. */
const levelOf = (articleKey: number) => Math.clz32(keyOf("sample", articleKey));

export interface Counted {
  words: PackedWords;
  figures: Figures;
  sampled: SampledArticle[];
}

const APOSTROPHES = /['’‘`´]/g;

const LONGEST_UNSPACED_WORD = 4;

/** To the check, a whole sentence without spaces is one word. Listing those would copy out the articles. */
function createWordCounter(language: string): WordCounter {
  const { unspaced: isSegmented } = languageOf(language).writing;
  const isRun = (word: string) =>
    word.length > LONGEST_UNSPACED_WORD &&
    UNSPACED_SCRIPT.test(word) &&
    !(isSegmented && needsSegmenter(word));
  return new WordCounter((spaced) => {
    const word = bareWord(spaced);
    return isRun(word) ? undefined : word === "" ? [] : [word];
  }, wordFolder(language));
}

/** Sets spaces between the words, where the language has none. */
function createSpacer(language: string): (sentence: string) => string {
  if (!languageOf(language).writing.unspaced) return (sentence) => sentence;
  return (sentence) => spacedWords(sentence).flatMap(wordsOfStretch).join(" ");
}

/** Beside a doubtful cut no sentence comes out, but its words are whole, and tell how common they are. */
function withoutDoubt({ text, holes }: SplitSentence): string {
  return holes.length > 0 && holes.every((cause) => cause === DOUBTFUL_CUT)
    ? text.replace(HOLE_MARKS, "")
    : text;
}

/** The keys of all that the word check looks up in a sentence. Sorted, they no longer spell it. */
function lookUpKeys({ rules: { language, settings }, stems }: CountConfig): (sentence: string) => number[] {
  const fold = wordFolder(language);
  const separator = stems && settings.stem_separator_regex && compile(settings.stem_separator_regex);
  return (sentence) => {
    const keys = new Set<number>();
    for (const word of spacedWords(sentence)) {
      keys.add(keyOf(fold(bareWord(word))));
      if (separator && separator.isMatch(word)) keys.add(keyOf(fold(separator.split(word)[0]!)));
    }
    return [...keys].sort((a, b) => a - b);
  };
}

/** The per-article step of counting words. */
export async function createStep(config: CountConfig): Promise<Step<Counted>> {
  const { rules, wikisource, templates, wantedLevel, stripByApostrophe, repeats = true } = config;
  const { language } = rules;
  const pipeline = await createPipeline({
    language,
    rules,
    wikisource,
    templates,
    checks: "none",
    originals: false,
  });
  const findCandidates = wantedLevel && (await createCandidateFinder(rules, wikisource, templates));
  const fold = wordFolder(rules.language);
  const spaced = createSpacer(rules.language);
  const keysOf = lookUpKeys(config);
  const wiki = defaultWikiOf(rules, wikisource);
  const listForm = (word: string) => fold(bareWord(word));
  const counter = createWordCounter(rules.language);

  /** Gives the sentence's length. One with a hole never comes out, so its words do not count. */
  function countWords(written: string): number {
    const sentence = spaced(written);
    if (!written.includes(HOLE)) {
      if (repeats && !stripByApostrophe) return counter.add(sentence);
      const text = stripByApostrophe ? sentence.replace(APOSTROPHES, " ") : sentence;
      counter.add(repeats ? text : [...new Set(spacedWords(text).map(listForm))].join(" "));
    }
    return spacedWords(sentence).length;
  }

  return () => {
    const figures = emptyFigures();
    const sampled: SampledArticle[] = [];
    return {
      async add(article) {
        const level = findCandidates ? levelOf(articleKeys(article, wiki)[0]!) : 0;
        const judged = findCandidates && level >= wantedLevel[0]! ? await findCandidates(article) : undefined;
        const { sentences } = judged ?? (await pipeline.judge(article));
        figures.articles++;
        figures.sentences += sentences.length;
        for (const sentence of sentences)
          figures.lengths[Math.min(countWords(withoutDoubt(sentence)), LONGEST_SENTENCE)]!++;
        if (!judged?.candidates.sentences.length) return;
        const { keys, sentences: good } = judged.candidates;
        const words: number[] = [];
        for (const text of good) words.push(sentenceKey(text), ...keysOf(spaced(text)), 0);
        sampled.push({ keys, level, words: new Float64Array(words), texts: good.slice(0, CAP) });
      },
      finish() {
        const { words, tokens, uncountable } = counter.take();
        const { keys, counts, text } = words;
        return {
          words: { keys, counts, text },
          figures: { ...figures, tokens, unspaced: uncountable },
          sampled,
        };
      },
    };
  };
}
