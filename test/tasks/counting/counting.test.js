import { describe, expect, it } from "vitest";
import { keyOf } from "../../../src/core/base/hash.js";
import { bareWord, findWords, listedWords, spacedWords } from "../../../src/core/words/index.js";
import { Sample, SentenceSample } from "../../../src/tasks/counting/sample.js";
import { WordCounter } from "../../../src/tasks/counting/word-counter.js";
import { sortByFrequency } from "../../../src/tasks/blocklist/word-order.js";
import { packWords, WordTable } from "../../../src/tasks/counting/word-table.js";
import { wordFor } from "../../cli/blocklist/support.js";

const listForm = (word) => bareWord(word).toLowerCase();
const lowerCase = (word) => word.toLowerCase();
const entriesOf = (table, ids = table.between(1, Infinity)) =>
  Array.from(ids, (id) => [table.word(id), table.counts[id]]);

describe("counting", () => {
  it("agrees with the check's splitting, across tasks and as its memory grows and is cleared", () => {
    const [counter, table, expected] = [new WordCounter(listedWords, lowerCase), new WordTable(), new Map()];
    const spaces = [" ", "\t", "\u00a0", "\u2003", "\u3000", "\u0085", "  "];
    for (let task = 0; task < 4; task++) {
      const words = Array.from({ length: 100_000 }, (_, at) =>
        wordFor(at % 9 ? task * 100_000 + at : at % 100),
      );
      const text = `${words.map((word, at) => word + spaces[at % 7]).join("")}"Žī," žī 12 𐐀𐐨 a\u200bb`;
      expect(counter.add(text)).toBe(spacedWords(text).length);
      table.add(counter.take().words);
      for (const word of spacedWords(text).map(listForm))
        if (word) expected.set(word, (expected.get(word) ?? 0) + 1);
    }
    expect(table.size).toBe(expected.size);
    expect(entriesOf(table).filter(([word, count]) => expected.get(word) !== count)).toEqual([]);
    expect(table.counts[table.idOf(keyOf("žī"))]).toBe(8);
    expect(table.idOf(keyOf("absent"))).toBe(-1);
  }, 60_000);

  it("counts a word once in an article, and notes whether it is ever written small", () => {
    const counter = new WordCounter(findWords, lowerCase);
    counter.add("Mill-race, mill and Anna's mill.");
    counter.startArticle();
    counter.add("Anna, 12");
    const { words, tokens } = counter.take();
    const table = new WordTable();
    table.add(words);
    const factsOf = (word) => ["counts", "articles", "small"].map((of) => table[of][table.idOf(keyOf(word))]);
    expect([tokens, factsOf("mill"), factsOf("anna")]).toEqual([8, [3, 1, 1], [2, 2, 0]]);
  });

  it("sorts by count, then by code point", () => {
    const words = Array.from(
      { length: 3000 },
      (_, at) => wordFor(at).slice(0, -1) + ["", "é", "\u0001x"][at % 3],
    );
    const counts = words.map((_, at) => [1, 1, 1, 2, 300, 70_000, 2 ** 31][at % 7]);
    const table = new WordTable();
    table.add(packWords(words, counts));
    const expected = entriesOf(table).sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
    expect(entriesOf(table, sortByFrequency(table.between(1, Infinity), table))).toEqual(expected);
  });
});

describe("the sample", () => {
  const articles = Array.from({ length: 2000 }, (_, at) => ({
    keys: [at + 1],
    level: Math.clz32(keyOf("level", at)),
    words: new Float64Array(10),
  }));
  const sampleOf = (some) =>
    some.reduce(
      (sample, article) => (sample.add(article), sample),
      new Sample(3000, ({ words }) => words.length),
    );

  it("stays within its size, and scales back to the whole", () => {
    const { items: kept, level } = sampleOf(articles);
    expect(kept.length).toBeLessThanOrEqual(300);
    expect(Math.abs(kept.length * 2 ** level - 2000)).toBeLessThan(300);
  });

  it("is the same from shards as from one run", () => {
    const merged = new Sample(3000, ({ words }) => words.length);
    for (const shard of [articles.slice(0, 100), articles.slice(100)].map(sampleOf)) {
      for (const article of shard.items) merged.add(article);
      merged.raiseTo(shard.level);
    }
    expect(merged.items).toEqual(sampleOf(articles).items);
  });
});

it("samples the same sentences in any order, and knows their share and their repeats", () => {
  const sentences = Array.from({ length: 10_000 }, (_, at) => `Sentence ${at % 5000}.`);
  const [forth, back] = [sentences, sentences.toReversed()].map((some) => {
    const sample = new SentenceSample(400);
    sample.addSentences(some);
    return sample.take();
  });
  expect(forth).toEqual(back);
  expect(forth.sentences.map(({ times }) => times)).toEqual(Array(400).fill(2));
  expect(400 / forth.fraction / 5000).toBeCloseTo(1, 0);
});
