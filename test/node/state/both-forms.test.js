import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extract, extractLines, merge } from "../../../dist/index.js";
import { folderWith, sayable } from "../../support/command.js";
import { asJsonLines, collect, spelt, texts } from "../../support/corpus.js";

/** Rules under which both forms pass. */
const LENIENT = { allow_digits: true, needs_letter_start: false };

describe.each([
  ["spell_out", "The barn holds 12 cows.", "The barn holds twelve cows."],
  ["close_speech", "“The boat is late,” she said.", "The boat is late."],
])("a sentence with and without %s", (key, original, text) => {
  function prepared() {
    const folder = folderWith({ "in.txt": `${original}\n` });
    const at = (name) => join(folder, name);
    const run = (isOn, options) =>
      extractLines({
        language: "en",
        rules: { ...LENIENT, [key]: isOn },
        inputs: [at("in.txt")],
        ...options,
      });
    return { at, run };
  }

  it.each([true, false])("is one to a ledger, if the first run has it: %s", async (isOn) => {
    const { at, run } = prepared();
    const notices = [];
    const ledger = at("used");
    expect(await texts(run(isOn, { ledger }))).toEqual([isOn ? text : original]);
    expect(await texts(run(!isOn, { ledger, onNotice: (notice) => notices.push(notice) }))).toEqual([]);
    expect(notices).toEqual([expect.stringContaining("holds 1 sentence ")]);
  });

  it.each([
    [true, "txt"],
    [true, "jsonl"],
    [false, "txt"],
  ])("is one to exclude, if the first run has it: %s, as %s", async (isOn, format) => {
    const { at, run } = prepared();
    const exclude = await run(isOn).save(at(`had.${format}`), { format });
    expect(readFileSync(exclude[0], "utf8")).toContain(isOn ? text : original);
    expect(await texts(run(!isOn, { exclude }))).toEqual([]);
  });

  it("keeps its original through a shard and a merge", async () => {
    const { at, run } = prepared();
    const parts = await run(true, { shard: { index: 1, count: 1 } }).save(at("part"));
    expect(await collect(merge({ parts }))).toMatchObject([{ text, original }]);
  });
});

it("keeps the cap and each original on threads, and takes no more without the option", async () => {
  const sentencesOf = (id) => [2, 3, 4, 5, 6].map((count) => `The ${spelt(id)} barn holds ${count} cows.`);
  const articles = Array.from({ length: 50 }, (_, id) => ({
    id: id + 1,
    title: `A${id}`,
    text: sentencesOf(id).join(" "),
  }));
  const folder = folderWith({ "in.jsonl": asJsonLines(articles) });
  const options = {
    language: "en",
    rules: LENIENT,
    inputs: [join(folder, "in.jsonl")],
    ledger: join(folder, "used"),
  };
  const sentences = await collect(extract({ ...options, spellOut: true, threads: 2 }));
  expect(sentences).toHaveLength(150);
  const words = ["two", "three", "four", "five", "six"];
  for (const { text, original } of sentences)
    expect(text).toBe(original.replace(/\d/, (count) => words[count - 2]));
  expect(await texts(extract(options))).toEqual([]);
});

it("gives a recording the digits as its raw text, but not the tag of closed speech", async () => {
  const cwd = folderWith({ "in.txt": "The barn holds 12 cows.\n“The boat is late,” she said.\n" });
  await sayable("extract-file -l en in.txt --spell-out --set close_speech=true -o out.jsonl", { cwd });
  const { stdout } = await sayable("select -l en out.jsonl --size 2 --format ljspeech", { cwd });
  expect(stdout).toContain("|The barn holds 12 cows.|The barn holds twelve cows.\n");
  expect(stdout).toContain("|The boat is late.|The boat is late.\n");
});

it("explains a sentence as an extraction would give it", async () => {
  const flags = ["explain", "-l", "en", "--lines", "--spell-out", "--set", "close_speech=true"];
  const { lines } = await sayable([...flags, "“The barn holds 12 cows,” she said."]);
  expect(lines).toEqual(["accepted  The barn holds twelve cows."]);
});
