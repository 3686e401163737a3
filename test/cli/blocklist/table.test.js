import { describe, expect, it } from "vitest";
import { keyOf } from "../../../src/core/base/hash.js";
import { bareWord, spacedWords } from "../../../src/core/words/index.js";
import { levelOf, Sample } from "../../../src/tasks/blocklist/sample.js";
import { chooseThreshold } from "../../../src/tasks/blocklist/threshold.js";
import { WordCounter } from "../../../src/tasks/blocklist/word-counter.js";
import { sortByFrequency } from "../../../src/tasks/blocklist/word-order.js";
import { packWords, WordTable } from "../../../src/tasks/blocklist/word-table.js";
import { wordFor } from "./support.js";

const listForm = (word) => bareWord(word).toLowerCase();
const entriesOf = (table, ids = table.between(1, Infinity)) =>
  Array.from(ids, (id) => [table.word(id), table.counts[id]]);

describe("counting", () => {
  it("agrees with the check's splitting, across tasks and as its memory grows and is cleared", () => {
    const [counter, table, expected] = [new WordCounter(listForm), new WordTable(), new Map()];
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
    level: levelOf(at + 1),
    words: new Float64Array(10),
  }));
  const sampleOf = (some) =>
    some.reduce((sample, article) => (sample.add(article), sample), new Sample(3000));

  it("stays within its size, and scales back to the whole", () => {
    const { articles: kept, level } = sampleOf(articles);
    expect(kept.length).toBeLessThanOrEqual(300);
    expect(Math.abs(kept.length * 2 ** level - 2000)).toBeLessThan(300);
  });

  it("is the same from shards as from one run", () => {
    const merged = new Sample(3000);
    for (const shard of [articles.slice(0, 100), articles.slice(100)].map(sampleOf)) {
      for (const article of shard.articles) merged.add(article);
      merged.raiseTo(shard.level);
    }
    expect(merged.articles).toEqual(sampleOf(articles).articles);
  });
});

it.each([
  [[100, 90, 60, 40, 10], 2],
  [[100, 99, 98, 97, 96], 80],
  [[100, 30, 20, 10, 5], 1],
  [[100, 10, 0, 0, 0], 0],
  [[0, 0, 0, 0, 0], 0],
])("chooses from the curve %j the threshold %i", (left, threshold) => {
  const curve = [0, 1, 2, 80, 120].map((at, index) => ({ threshold: at, sentencesLeft: left[index] }));
  expect(chooseThreshold(curve).threshold).toBe(threshold);
});
