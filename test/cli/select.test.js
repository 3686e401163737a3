import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extract, select } from "../../dist/index.js";
import { folderWith, sayable } from "../support/command.js";
import { articles } from "../support/corpus.js";
import { describeNeeding, findProgram } from "../support/needs.js";

const linesOf = (sentences) => sentences.map((sentence) => `${sentence}\n`).join("");
const WORDS = "mill river stone bread lamp garden window harbour meadow candle".split(" ");
const PLAIN = WORDS.flatMap((first) => WORDS.map((second) => `The ${first} is near the ${second}.`));
const RARE = "Jazz vexed quick folk.";

function chosen(sentences, options = {}, more = {}) {
  const folder = folderWith({ "pool.txt": linesOf(sentences), ...more });
  const have = Object.keys(more).map((name) => join(folder, name));
  return select({ language: "en", inputs: [join(folder, "pool.txt")], have, ...options });
}

describe("at random", () => {
  it("depends on the seed, and not on the order of the input", async () => {
    const options = { size: 10, balance: "random" };
    const { sentences } = await chosen(PLAIN, options);
    expect(new Set(sentences).size).toBe(10);
    expect((await chosen(PLAIN.toReversed(), options)).sentences).toEqual(sentences);
    expect((await chosen(PLAIN, { ...options, seed: 1 })).sentences).not.toEqual(sentences);
  });
});

describe("by letters", () => {
  it("finds the one sentence with rare letters, and covers more than chance", async () => {
    const { sentences, coverage } = await chosen([...PLAIN, RARE], { size: 6 });
    expect(sentences).toContain(RARE);
    expect(coverage[0]).toMatchObject({ unit: "letters", missing: [] });
    expect(coverage[1].covered).toBeGreaterThan(coverage[1].coveredAtRandom);
    for (const { total, covered, missing } of coverage) expect(covered + missing.length).toBe(total);
  });

  it("does not depend on the order of the input", async () => {
    const [forward, backward] = [
      await chosen(PLAIN, { size: 9 }),
      await chosen(PLAIN.toReversed(), { size: 9 }),
    ];
    expect(backward.sentences).toEqual(forward.sentences);
  });

  it("goes on to a second and a third example of each unit", async () => {
    const copies = (word, count) => Array.from({ length: count }, (_, n) => word + "!".repeat(n + 1));
    const { sentences } = await chosen([...copies("Ab", 40), ...copies("Xy", 4)], { size: 6 });
    expect(sentences.filter((sentence) => sentence.startsWith("Xy"))).toHaveLength(3);
  });

  it.each([
    ["zh", ["山水。", "山山。", "水水山。", "火木。"], "火木。"],
    ["hi", ["कमल।", "कलम।", "मलक।", "घोड़ा।"], "घोड़ा।"],
    ["ko", ["가나", "나가", "가가나", "흙"], "흙"],
  ])("works in the script of %s", async (language, pool, rare) => {
    expect((await chosen(pool, { language, size: 2 })).sentences).toContain(rare);
  });

  it("fills the gaps of a corpus, and repeats none of its sentences", async () => {
    const pool = ["A long sentence with many different letters.", "Buzz."];
    const had = { "had.txt": "A long sentence with many different letters!\n" };
    expect((await chosen(pool, { size: 1 })).sentences).toEqual([pool[0]]);
    expect((await chosen(pool, { size: 1 }, had)).sentences).toEqual(["Buzz."]);
    expect((await chosen(pool, { size: 2 }, { "had.txt": "Buzz.\n" })).sentences).toEqual([pool[0]]);
  });

  it("keeps within the minutes, and then prefers short sentences that bring as much", async () => {
    const { seconds } = await chosen(PLAIN, { minutes: 0.5 });
    expect(seconds).toBeLessThanOrEqual(30);
    expect(seconds).toBeGreaterThan(28);
    const padded = `${"Ta ta ".repeat(12)}jazz vexed quick folk.`;
    expect((await chosen([padded, RARE], { minutes: 0.13 })).sentences[0]).toBe(RARE);
  });
});

describe("the library", () => {
  it("chooses from an extraction, or from any iterable", async () => {
    const run = extract({ language: "en", rules: {}, inputs: [articles(4)] });
    const { sentences, text } = await select({ language: "en", sentences: run, size: 5, format: "jsonl" });
    expect(JSON.parse(text.split("\n")[0])).toMatchObject({ text: sentences[0], title: expect.any(String) });
    expect((await select({ language: "en", sentences: new Set(PLAIN), size: 6 })).text).toBe(
      (await chosen(PLAIN, { size: 6 })).text,
    );
  });

  it.each([
    [{ size: "5" }, '"size" must be a number'],
    [{ allowCopyrighted: "no" }, "true or false"],
    [{ sentences: undefined, inputs: [PLAIN] }, "as `sentences`"],
    [{ language: undefined }, '"language"'],
  ])("refuses %j", (wrong, message) =>
    expect(select({ language: "en", sentences: PLAIN, size: 1, ...wrong })).rejects.toThrow(message),
  );
});

describe("the command", () => {
  const run = (args, files, options) =>
    sayable(`select -l en ${args}`, { cwd: folderWith(files), ...options });

  it("prints the coverage beside that of chance, and what is missing", async () => {
    const { lines, stderr } = await run("pool.txt --size 2", { "pool.txt": linesOf(PLAIN) });
    expect(lines).toHaveLength(2);
    expect(stderr).toMatch(/letter pairs: [\d.]+% \(at random: [\d.]+%\)\n +Still missing: \w\w /);
  });

  it("gives the whole pool for a larger size, once, and says so", async () => {
    const { lines, stderr, status } = await run("--size 9", {}, { input: "One day.\nTwo days.\nOne day.\n" });
    expect([status, lines.toSorted()]).toEqual([0, ["One day.", "Two days."]]);
    expect(stderr).toContain("whole pool");
  });

  it.each(["jsonl", "tsv"])("keeps the columns of %s", async (format) => {
    const cwd = folderWith({ "in.txt": linesOf(PLAIN), "plain.toml": "" });
    await sayable(
      `extract-file -l en --rules plain.toml in.txt --format ${format} --rationale mine -o pool`,
      { cwd },
    );
    const pool = readFileSync(join(cwd, "pool"), "utf8").split("\n");
    const { lines } = await sayable("select -l en pool --size 3", { cwd });
    expect(lines).toHaveLength(format === "tsv" ? 4 : 3);
    expect(pool).toEqual(expect.arrayContaining(lines));
  });

  it("joins files of two formats only into one that is named", async () => {
    const files = { "a.txt": "One day.\n", "b.jsonl": '{"text":"Two days.","title":"Diary"}\n' };
    expect((await run("a.txt b.jsonl --size 2", files)).stderr).toContain("--format");
    expect((await run("a.txt b.jsonl --size 2 --format tsv", files)).stdout).toContain("Two days.\tDiary\t");
  });

  it.each([
    ["empty.txt --size 3", "empty.txt: there is no sentence"],
    ["missing.txt --size 3", "missing.txt"],
    ["pool.txt", "--size"],
    ["pool.txt --size 0", "1 or more"],
    ["pool.txt --minutes 0.001", "--minutes"],
    ["pool.txt --size 3 --unit triphones", "--balance phonemes"],
    ["pool.txt --size 3 -o pool.txt", "another name"],
    ["dump.xml --size 3", "dump.xml"],
    ["articles.json --size 3", "articles.json"],
    ["array.json --size 1", "array.json: this is one JSON array"],
    ["sources.tsv --size 1", "no column looks like sentences"],
    ["tab.tsv --size 1", "tab.tsv, row 2: a cell has a tab in it"],
  ])("refuses %s", async (args, message) => {
    const { status, stdout, stderr } = await run(args, {
      "array.json": JSON.stringify([{ text: "One day." }], null, 2),
      "sources.tsv": "Source\tDomain\nNotes from a garden, by a friend\t\nLetters from the coast\t\n",
      "tab.tsv": 'Sentence\tVariant (optional, if any)\n"One day\twe left."\t\n',
      "empty.txt": "\n",
      "pool.txt": linesOf(PLAIN),
      "dump.xml": readFileSync("examples/wiki.xml"),
      "articles.json":
        '{"id":"1","url":"https://en.wikipedia.org/wiki?curid=1","title":"A","text":"A\\nOne. Two."}\n',
    });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
  });

  it.each(["piper", "ljspeech"])("fills the gaps of its own script for %s", async (format) => {
    const cwd = folderWith({ "pool.txt": linesOf(['"Row," she said.', '"Go," he said.', "We sail."]) });
    await sayable(`select -l en pool.txt --size 2 --format ${format} -o first`, { cwd });
    const { lines } = await sayable("select -l en pool.txt --size 3 --have first", { cwd });
    expect(lines).toHaveLength(1);
    expect(readFileSync(join(cwd, "first"), "utf8")).not.toContain(lines[0]);
  });

  const SHEET = 'Sentence;Source\nThe café is open.;=1+1\n"""Row,"" she said.";@me\n- Come here.;me\n';

  it("keeps a sheet's separator and its cells, and runs no formula", async () => {
    const { stdout } = await run("in.csv --size 3", { "in.csv": SHEET });
    expect(stdout.split("\r\n").toSorted()).toEqual(
      [
        "\uFEFFSentence;Source",
        "The café is open.;'=1+1",
        '"""Row,"" she said.";\'@me',
        "'- Come here.;me",
        "",
      ].toSorted(),
    );
  });

  it("alters no sentence of a submission, and counts the one that it cannot hold", async () => {
    const { lines, stderr } = await run("in.csv --size 3 --format tsv --domain general", { "in.csv": SHEET });
    expect(lines.slice(1).toSorted()).toEqual([
      '"Row," she said.\t\'@me\t\t\tGeneral\t',
      "The café is open.\t'=1+1\t\t\tGeneral\t",
    ]);
    expect(stderr).toMatch(/formulas: 1[^]*licence column is blank/);
    const again = await run("in.tsv --size 3 --rationale Mine", { "in.tsv": `${lines.join("\n")}\n` });
    expect(again.lines).toContain('"Row," she said.\t\'@me\tMine\t\tGeneral\t');
  });

  it("reads JSON lines that were pasted with their fence", async () => {
    const pasted = '```json\n{"text":"One day."}\n```\n';
    expect((await run("pasted --size 1 --format txt", { pasted })).lines).toEqual(["One day."]);
  });

  it("names letters where there is no espeak-ng", async () => {
    const env = { PATH: folderWith() };
    const { status, stderr } = await run("--size 1 --balance phonemes", {}, { input: "One day.\n", env });
    expect(status).toBe(2);
    expect(stderr).toMatch(/espeak-ng.*--balance letters/);
  });
});

describeNeeding("espeak-ng", findProgram("espeak-ng"), "by phonemes", () => {
  const byPhonemes = (sentences, options) => chosen(sentences, { balance: "phonemes", ...options });

  it("goes by sound, not by spelling", async () => {
    const { sentences, coverage } = await byPhonemes(["Knight.", "Night.", "Nite.", "Tin."], { size: 2 });
    expect(sentences).toContain("Tin.");
    expect(coverage).toEqual([expect.objectContaining({ unit: "diphones", total: 4, missing: [] })]);
  });

  it.each([
    ["phonemes", 3],
    ["triphones", 1],
  ])("counts %s", async (unit, total) => {
    expect((await byPhonemes(["Night."], { size: 1, unit })).coverage[0]).toMatchObject({ unit, total });
  });

  it("takes sentences as text, whatever they hold", async () => {
    const odd = ["[[pppp]]", "--help me", "<speak>Hi</speak>", "...", "$(touch x) Go, go. Go!", "Zoo."];
    expect((await byPhonemes(odd, { size: 6 })).sentences.toSorted()).toEqual(odd.toSorted());
  });

  it.each([
    ["ml", ["അമ്മ വന്നു.", "മഴ പെയ്തു."]],
    ["hyw", ["Բարեւ ձեզ։", "Տունը մեծ է։"]],
  ])("works in %s, whose voice reads the end mark in its own way", async (language, pool) => {
    const { sentences, coverage } = await byPhonemes(pool, { language, size: 2 });
    expect([sentences.length, coverage[0].total > 8]).toEqual([2, true]);
  });

  it("reads Hong Kong's Chinese as Cantonese", async () => {
    const pool = ["我今日去學校。", "天氣很好。", "山上有水。"];
    const missing = async (language) => (await byPhonemes(pool, { language, size: 1 })).coverage[0].missing;
    expect(await missing("zh-HK")).toEqual(await missing("yue"));
    expect(await missing("zh-HK")).not.toEqual(await missing("zh-CN"));
  });

  it("calls the program a few times, not once a sentence", async () => {
    const script = `#!/bin/sh\necho call >> calls\nexec "${findProgram("espeak-ng")}" "$@"\n`;
    const cwd = folderWith({ "bin/espeak-ng": script, "pool.txt": linesOf(PLAIN) });
    chmodSync(join(cwd, "bin/espeak-ng"), 0o755);
    await sayable("select -l en pool.txt --size 3 --balance phonemes", {
      cwd,
      env: { PATH: join(cwd, "bin") },
    });
    expect(readFileSync(join(cwd, "calls"), "utf8")).toBe("call\ncall\n");
  });

  it("names letters where there is no voice", async () => {
    await expect(byPhonemes(["Mandi."], { size: 1, language: "fur" })).rejects.toThrow(/no voice.*letters/);
  });
});
