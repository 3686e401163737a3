import { Worker } from "node:worker_threads";
import { expect, it } from "vitest";
import { keyOf } from "../../../src/core/base/hash.js";
import { KeySet } from "../../../src/core/base/key-set.js";
import { databaseName, wikiName } from "../../../src/core/languages/wikis.js";

it("holds more keys than a Set can", () => {
  const count = 2 ** 24 + 1000;
  const key = (n) => (Math.imul(n, 0x9e3779b1) >>> 0) + 2 ** 40;
  const set = new KeySet();
  for (let n = 0; n < count; n++) set.add(key(n));
  expect(set.size).toBe(count);
  expect([set.add(key(0)), set.add(key(count - 1)), set.has(key(count))]).toEqual([false, false, false]);
});

it("takes many keys at once, growing on the way", () => {
  const keys = Float64Array.from({ length: 1000 }, (_, n) => keyOf(String(n % 700)));
  const set = new KeySet();
  set.addAll(keys);
  expect([set.size, keys.every((key) => set.has(key))]).toEqual([700, true]);
});

it("is shared with a thread, not copied", async () => {
  const { table } = new KeySet();
  const worker = new Worker("require('worker_threads').workerData[0] = 7", { eval: true, workerData: table });
  await new Promise((resolve) => worker.on("exit", resolve));
  expect(table[0]).toBe(7);
});

it("gives a million like texts a million keys", () => {
  const set = new KeySet();
  for (let n = 0; n < 1e6; n++) set.add(keyOf(`enwiki id ${n}`));
  expect(set.size).toBe(1e6);
});

it("knows a wiki by any of its names", () => {
  const names = ["zh_yuewiki", "zh-yue.wikipedia.org", "https://zh-yue.m.wikipedia.org/wiki/A"];
  expect([...names.map(wikiName), databaseName("yue")]).toEqual(Array(4).fill("zh_yuewiki"));
  expect([wikiName("u"), wikiName("https://en.wikisource.org/x"), databaseName("nb-NO")]).toEqual([
    undefined,
    "enwikisource",
    "nowiki",
  ]);
});
