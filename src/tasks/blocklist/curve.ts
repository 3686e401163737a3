import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import type { WordTable } from "../counting/word-table.js";
import { CAP } from "../cap.js";
import { firstSightings, Forecast } from "../extract/forecast.js";
import type { WordCounts } from "./count.js";
import type { SampledArticle } from "./count-step.js";

const THRESHOLDS = [0, 1, 2, 3, 5, 10, 20, 40, 60, 80, 120, 200];
const WORDS_SHOWN = 6;
const SENTENCES_SHOWN = 2;

/** What a blocklist of the words seen at most `threshold` times does. */
export interface CurvePoint {
  threshold: number;
  wordsBlocked: number;
  /** What an extraction would give. */
  sentencesLeft: number;
  /** Of the words that this threshold blocks and the one before does not. */
  marginWords: string[];
  /** Of the sentences that those words cost. */
  marginSentences: { text: string; word: string; count: number }[];
}

interface RatedSentence {
  key: string;
  text?: string;
  /** Its rarest word's id and count. */
  word: number;
  count: number;
}

function rate({ words, texts }: SampledArticle, table: WordTable): RatedSentence[] {
  const rated: RatedSentence[] = [];
  for (let at = 0; at < words.length; at++) {
    const sentence = { key: String(words[at++]), text: texts?.[rated.length], word: -1, count: Infinity };
    for (; words[at] !== 0; at++) {
      const id = table.idOf(words[at]!);
      if (id >= 0 && table.counts[id]! < sentence.count)
        [sentence.word, sentence.count] = [id, table.counts[id]!];
    }
    rated.push(sentence);
  }
  return rated;
}

/** The usual thresholds, and `also` among them. */
export function curveOf({ table, sample }: WordCounts, also?: number): CurvePoint[] {
  const steps = [...new Set([...THRESHOLDS, also ?? 0])]
    .sort((a, b) => a - b)
    .map((threshold) => ({
      threshold,
      newWords: 0,
      forecast: new Forecast(CAP),
      words: [] as (Ranked & { id: number })[],
      sentences: [] as (Ranked & RatedSentence)[],
    }));
  const firstToBlock = (count: number) => steps.find(({ threshold }) => count <= threshold);

  for (let id = 0; id < table.size; id++) {
    const step = firstToBlock(table.counts[id]!);
    if (!step) continue;
    step.newWords++;
    keepLowest(step.words, WORDS_SHOWN, { rank: table.keys[id]!, id });
  }

  const isFirstSighting = firstSightings();
  for (const article of sample.items) {
    const { keys } = article;
    const rated = rate(article, table);
    for (const { threshold, forecast } of steps) {
      forecast.add({ keys, sentences: rated.filter(({ count }) => count > threshold).map(({ key }) => key) });
    }
    for (const sentence of isFirstSighting(keys) ? rated : []) {
      const step = sentence.text !== undefined && firstToBlock(sentence.count);
      if (step) keepLowest(step.sentences, SENTENCES_SHOWN, { ...sentence, rank: Number(sentence.key) });
    }
  }

  let wordsBlocked = 0;
  return steps.map(({ threshold, newWords, forecast, words, sentences }) => ({
    threshold,
    wordsBlocked: (wordsBlocked += newWords),
    sentencesLeft: forecast.sentences * 2 ** sample.level,
    marginWords: words.map(({ id }) => table.word(id)),
    marginSentences: sentences.map(({ text, word, count }) => ({
      text: text!,
      word: table.word(word),
      count,
    })),
  }));
}
