import { sentenceKey } from "../../extract/harvest.js";
import { articleKeys } from "../../extract/identity.js";
import type { Step } from "../../extract/pool/task.js";
import { createProseReader } from "../../extract/sentences.js";
import { keyOf } from "../../hash.js";
import { HOLE } from "../../holes.js";
import type { Rules } from "../../rules/load.js";
import { compile } from "../../rules/patterns.js";
import { bareWord, splitWords, wordFolder } from "../../rules/words.js";
import { createCandidateFinder, wikiOf } from "./candidates.js";
import { emptyFigures, type Figures, LONGEST_SENTENCE } from "./figures.js";
import { levelOf, type SampledArticle } from "./sample.js";
import { isRunOfWords } from "./unspaced.js";
import { type PackedWords, packWords } from "./word-table.js";

export interface Splitting {
  /** Count the parts of "l'eau" and "Ankara'da" as words of their own. */
  stripByApostrophe?: boolean;
  /** With `false`, a word counts once in a sentence. */
  repeats?: boolean;
}

export interface CountConfig extends Splitting {
  rules: Rules;
  wikisource?: boolean;
  /** Whether the check will look up stems too, as it does in a blocklist. */
  stems: boolean;
  cap: number;
  /** See `Sample`. None where no sample is wanted. */
  sampleLevel?: Int32Array;
}

export interface Counted {
  words: PackedWords;
  figures: Figures;
  sampled: SampledArticle[];
}

const APOSTROPHES = /['’‘`´]/g;

/** The keys of all that the word check looks up in a sentence. Sorted, they no longer spell it. */
function lookUpKeys({
  rules: { language, settings },
  stems,
}: CountConfig): (sentence: string) => Float64Array {
  const fold = wordFolder(language);
  const separator = stems && settings.stem_separator_regex && compile(settings.stem_separator_regex);
  return (sentence) => {
    const keys = new Set<number>();
    for (const word of splitWords(sentence)) {
      keys.add(keyOf(fold(bareWord(word))));
      if (separator && separator.isMatch(word)) keys.add(keyOf(fold(separator.split(word)[0]!)));
    }
    return Float64Array.from(keys).sort();
  };
}

/** The per-article step of counting words. */
export async function createStep(config: CountConfig): Promise<Step<Counted>> {
  const { rules, wikisource, sampleLevel, stripByApostrophe, repeats = true } = config;
  const readProse = await createProseReader(rules, wikisource);
  const findCandidates = sampleLevel && (await createCandidateFinder(rules, wikisource));
  const [fold, keysOf, wiki] = [wordFolder(rules.language), lookUpKeys(config), wikiOf(rules, wikisource)];
  const listForm = (word: string) => fold(bareWord(word));

  return () => {
    const figures = emptyFigures();
    const sampled: SampledArticle[] = [];
    // Counted as written, so that each spelling is stripped and folded once a task.
    const written = new Map<string, { count: number }>();

    function countSentence(sentence: string): void {
      let words = splitWords(sentence);
      figures.lengths[Math.min(words.length, LONGEST_SENTENCE)]!++;
      if (sentence.includes(HOLE)) return;
      if (stripByApostrophe) words = splitWords(sentence.replace(APOSTROPHES, " "));
      for (const word of repeats ? words : new Set(words.map(listForm))) {
        const entry = written.get(word);
        if (entry) entry.count++;
        else written.set(word, { count: 1 });
      }
    }

    return {
      async add(article) {
        const level = findCandidates ? levelOf(articleKeys(article, wiki)[0]!) : 0;
        const judged = findCandidates && level >= sampleLevel[0]! ? await findCandidates(article) : undefined;
        const { sentences } = judged ?? (await readProse(article));
        figures.articles++;
        figures.sentences += sentences.length;
        sentences.forEach(countSentence);
        if (!judged?.candidates.sentences.length) return;
        const { keys, sentences: good } = judged.candidates;
        const words = Float64Array.from(good.flatMap((text) => [sentenceKey(text), ...keysOf(text), 0]));
        sampled.push({ keys, level, words, texts: good.slice(0, config.cap) });
      },
      finish() {
        const [words, counts] = [[] as string[], [] as number[]];
        for (const [spelling, { count }] of written) {
          const word = listForm(spelling);
          if (isRunOfWords(word)) figures.unspaced += count;
          else if (word !== "") {
            figures.tokens += count;
            words.push(word);
            counts.push(count);
          }
        }
        return { words: packWords(words, counts), figures, sampled };
      },
    };
  };
}
