import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { extractLines, merge } from "../../../dist/index.js";
import { folderWith } from "../../support/command.js";
import { texts } from "../../support/corpus.js";

const FIRST = "We’re nearly there, Tom.";
const SECOND = "We're nearly there Tom!!!!";

function prepared() {
  const folder = folderWith({ a: `${FIRST}\n`, b: `${SECOND}\n`, c: "The gate is shut.\n" });
  const at = (name) => join(folder, name);
  const lines = (names, options) =>
    extractLines({ language: "en", rules: {}, inputs: names.map(at), ...options });
  return { at, lines };
}

it("keeps out other spellings of a ledger's sentences, though the first run did not ask for it", async () => {
  const { at, lines } = prepared();
  const ledger = at("used");
  const notices = [];
  await texts(lines(["a"], { ledger }));
  expect(await texts(lines(["b"], { ledger, distinct: true }))).toEqual([]);
  expect(await texts(lines(["b"], { ledger, onNotice: (notice) => notices.push(notice) }))).toEqual([SECOND]);
  expect(notices).toEqual([expect.stringContaining("holds 1 sentence ")]);
});

it("keeps out other spellings of excluded sentences", async () => {
  const { at, lines } = prepared();
  expect(await texts(lines(["b"], { exclude: [at("a")], distinct: true }))).toEqual([]);
});

it.each([
  [true, false, [FIRST]],
  [false, true, [FIRST]],
  [false, false, [FIRST, SECOND]],
])("holds across parts: shards %s, merge %s", async (inShards, inMerge, expected) => {
  const { at, lines } = prepared();
  for (const index of [1, 2])
    await lines(["a", "b"], { shard: { index, count: 2 }, distinct: inShards }).save(at(`parts/${index}`));
  expect(readFileSync(at("parts/2"), "utf8")).toContain(SECOND);
  expect(await texts(merge({ parts: [at("parts")], distinct: inMerge }))).toEqual(expected);
});

it("holds across a break, and cannot be turned off there", async () => {
  const { at, lines } = prepared();
  const save = (options) =>
    lines(["a", "c", "b"], { distinct: true, ...options }).save(at("out"), {
      resume: true,
      checkpointInterval: 0,
    });
  const stop = new AbortController();
  const onProgress = ({ bytes }) => bytes > FIRST.length + 5 && stop.abort();
  await expect(save({ signal: stop.signal, onProgress })).rejects.toThrow();
  await expect(save({ distinct: false })).rejects.toThrow("the use of --distinct changed");
  await save();
  expect(readFileSync(at("out"), "utf8")).toBe(`${FIRST}\nThe gate is shut.\n`);
});
