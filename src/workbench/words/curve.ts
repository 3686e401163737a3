import { CAP } from "../../extract/extract.js";
import { Forecast } from "./candidates.js";
import type { WordCounts } from "./count.js";
import type { SampledArticle } from "./sample.js";
import type { WordTable } from "./word-table.js";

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

/** Keeps the items with the lowest ranks. Ranks are hashes, so the choice is random and yet repeatable. */
function keepLowest<T>(kept: { rank: number; item: T }[], most: number, rank: number, item: T): void {
  if (kept.length === most && rank >= kept[most - 1]!.rank) return;
  if (kept.some((other) => other.rank === rank)) return;
  kept.push({ rank, item });
  kept.sort((a, b) => a.rank - b.rank).splice(most);
}

/** The usual thresholds, and `also` among them. */
export function curveOf({ table, sample }: WordCounts, also?: number): CurvePoint[] {
  const steps = [...new Set([...THRESHOLDS, also ?? 0])]
    .sort((a, b) => a - b)
    .map((threshold) => ({
      threshold,
      newWords: 0,
      forecast: new Forecast(CAP),
      words: [] as { rank: number; item: number }[],
      sentences: [] as { rank: number; item: RatedSentence }[],
    }));
  const firstToBlock = (count: number) => steps.find(({ threshold }) => count <= threshold);

  for (let id = 0; id < table.size; id++) {
    const step = firstToBlock(table.counts[id]!);
    if (!step) continue;
    step.newWords++;
    keepLowest(step.words, WORDS_SHOWN, table.keys[id]!, id);
  }

  const shown = new Set<number>();
  for (const article of sample.articles) {
    const { keys } = article;
    const rated = rate(article, table);
    for (const { threshold, forecast } of steps) {
      forecast.add({ keys, sentences: rated.filter(({ count }) => count > threshold).map(({ key }) => key) });
    }
    // An article that is met again must not show three more sentences.
    const isNew = !keys.some((key) => shown.has(key));
    for (const key of keys) shown.add(key);
    for (const sentence of isNew ? rated : []) {
      const step = sentence.text !== undefined && firstToBlock(sentence.count);
      if (step) keepLowest(step.sentences, SENTENCES_SHOWN, Number(sentence.key), sentence);
    }
  }

  let wordsBlocked = 0;
  return steps.map(({ threshold, newWords, forecast, words, sentences }) => ({
    threshold,
    wordsBlocked: (wordsBlocked += newWords),
    sentencesLeft: forecast.sentences * 2 ** sample.level,
    marginWords: words.map(({ item }) => table.word(item)),
    marginSentences: sentences.map(({ item: { text, word, count } }) => ({
      text: text!,
      word: table.word(word),
      count,
    })),
  }));
}
