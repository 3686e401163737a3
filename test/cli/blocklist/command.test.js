import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { describeWithShared, root, shared } from "../../support/needs.js";
import { articlesJson, madeUpWiki, mostShown } from "./support.js";

const wiki = madeUpWiki(120);
const inWiki = (files) => ({
  cwd: folderWith({ "wiki.json": articlesJson(wiki), "rules/xx.toml": "", ...files }),
});
const read = ({ cwd }, name) => readFileSync(join(cwd, name), "utf8");
const list = (flags, input, language = "xx") =>
  sayable(`blocklist -l ${language} - ${flags}`, { input, cwd: folderWith() });

describe("blocklist", () => {
  const text = 'The cat sat. "The dog," the cat said.\nA well-fed dog\'s cat, 12.\n';

  it("counts words as the check sees them, without a rule file", async () => {
    const { lines, stderr } = await list("--frequencies", text);
    expect(lines).toEqual(["cat 3", "the 3", "a 1", "dog 1", "dog's 1", "said 1", "sat 1", "well-fed 1"]);
    expect(stderr).toMatch(/Rules: the defaults[^]*12 tokens.*8 types/);
  });

  it.each([
    ["--max-frequency 1 --show-words-only", "a dog dog's said sat well-fed"],
    ["--max-frequency 3 --limit 3", "cat the a"],
    ["--max-frequency 0", ""],
    ["--min-frequency 2 --strip-by-apostrophe", "cat the dog"],
    ["--min-frequency 3 --no-repeats", "cat"],
  ])("takes %s", async (flags, words) => {
    expect((await list(flags, text)).lines.join(" ")).toBe(words);
  });

  it("folds by the language's case rules, and composes", async () => {
    const { lines } = await list("--frequencies", "Irmak ırmak İz iz c\u0327ay çay.", "tr");
    expect(lines).toEqual(["iz 2", "çay 2", "ırmak 2"]);
  });

  it.each([
    ["zh", "学生喜欢音乐。老师喜欢学生。", ["喜欢 2", "学生 2", "老师 1", "音乐 1"]],
    ["th", "นักเรียนชอบดนตรี", ["ชอบ 1", "ดนตรี 1", "นักเรียน 1"]],
  ])("finds the words of %s, which sets no spaces", async (language, text, words) => {
    const { lines, stderr } = await list("--frequencies", text, language);
    expect(lines).toEqual(words);
    expect(stderr).not.toContain("no spaces");
  });

  it("lists no sentence of a script without spaces whose words it cannot find", async () => {
    const { stdout, stderr } = await list("--frequencies", "ཆུ་རི་ནས་བབས། གྲོང་གསེབ་ཆུ་འགྲམ་ན་ཡོད།", "bo");
    expect([stdout, stderr]).toEqual(["", expect.stringContaining("no spaces")]);
  });

  it.each([
    "--max-frequency many",
    "--max-frequency -1",
    "--max-frequency 1 --min-frequency 2",
    "--shard 1/2",
  ])("refuses %s", async (flags) => {
    expect(await list(flags, text)).toMatchObject({ status: 2, stdout: "" });
  });

  it("forecasts a line file without the rules for articles, as extract-file judges it", async () => {
    const files = { "rules/xx.toml": 'article_phrases = ["see below"]\n', "a.txt": "You can see below.\n" };
    const place = { cwd: folderWith(files) };
    await sayable("blocklist -l xx a.txt --stats stats.json", place);
    expect(JSON.parse(read(place, "stats.json")).curve[0].sentencesLeft).toBe(1);
  });

  it("forecasts what extract gives with its list, and disregards the list that it replaces", async () => {
    const place = inWiki();
    const command =
      "blocklist -l xx wiki.json --max-frequency 7 -o rules/disallowed_words/xx.txt --stats stats.json";
    const unblocked = (await sayable("extract -l xx wiki.json", place)).lines.length;
    await sayable(command, place);
    const first = read(place, "stats.json");
    const { curve, ...figures } = JSON.parse(first);
    const blocked = (await sayable("extract -l xx wiki.json", place)).lines.length;
    expect(blocked).toBeLessThan(unblocked);
    expect([0, 7].map((at) => curve.find(({ threshold }) => threshold === at).sentencesLeft)).toEqual([
      unblocked,
      blocked,
    ]);
    expect(figures).toMatchObject({ articles: 120, sentences: 720, tokens: 4320, lengths: { 6: 720 } });
    await sayable(command, place);
    expect(read(place, "stats.json")).toBe(first);
  });

  it("chooses a threshold by itself, and says why", async () => {
    const place = inWiki();
    const { stdout, stderr } = await sayable("blocklist -l xx wiki.json", place);
    const [, threshold] = /Chose --max-frequency ([1-9]\d*) \(auto\): .* leaves \d+ of \d+/.exec(stderr);
    expect(stdout).toBe(
      (await sayable(`blocklist -l xx wiki.json --max-frequency ${threshold}`, place)).stdout,
    );
  });

  it("previews at most three sentences of an article, even of one that it meets twice", async () => {
    const long = { Long: Object.values(wiki).flat() };
    const place = inWiki({
      "a.json": articlesJson(long),
      "b.json": articlesJson({ Long: long.Long.slice(300) }),
    });
    const { stdout } = await sayable("blocklist -l xx a.json b.json --preview", place);
    expect(stdout).toContain("sentences left");
    expect([1, 2, 3]).toContain(mostShown(long, stdout));
  });
});

describe("blocklist in shards", () => {
  it("merges to the list of one run, with the shards' flags as defaults and no sentence in a part", async () => {
    const place = inWiki();
    const flags = "-l xx wiki.json --max-frequency 2";
    await Promise.all(
      [1, 2, 3].map((at) => sayable(`blocklist ${flags} --shard ${at}/3 -o parts/${at}`, place)),
    );
    for (const more of ["", " --max-frequency auto", " --frequencies --max-frequency 500"]) {
      const [merged, single] = await Promise.all([
        sayable(`merge parts${more}`, place),
        sayable(`blocklist ${flags}${more}`, place),
      ]);
      expect(merged.lines.length).toBeGreaterThan(100);
      expect(merged.stdout).toBe(single.stdout);
    }
    expect(mostShown(wiki, read(place, "parts/2"))).toBe(0);
  });

  it("opens a stored part of version 1", async () => {
    const part = join(root, "test/fixtures/parts/words-v1.part");
    expect((await sayable(["merge", part])).lines).toEqual(["barley", "ferry", "mill"]);
    expect((await sayable(["merge", part, "--preview"])).stdout).toMatch(/^ +1 +3 +1 +33%/m);
  });
});

describe("extract --min-word-frequency", () => {
  it("gives what a blocklist of the rarer words gives", async () => {
    const place = inWiki();
    const direct = await sayable("extract -l xx wiki.json --min-word-frequency 4", place);
    await sayable("blocklist -l xx wiki.json --max-frequency 3 -o rules/disallowed_words/xx.txt", place);
    expect(direct.lines.length).toBeGreaterThan(50);
    expect(direct.stdout).toBe((await sayable("extract -l xx wiki.json", place)).stdout);
  });

  it("reports a damaged record once", async () => {
    const place = inWiki({
      "wiki.json": `${articlesJson(wiki)}{"id": "0", "text": "cut\n${articlesJson({ Last: ["Short."] })}`,
    });
    const { status, stderr } = await sayable("extract -l xx wiki.json --min-word-frequency auto", place);
    expect([status, stderr.match(/: skipped /g).length]).toEqual([3, 1]);
    expect(stderr).toContain("Chose --min-word-frequency");
  });

  it("refuses standard input", async () => {
    const { status, stderr } = await sayable("extract -l xx - --min-word-frequency 2", {
      ...inWiki(),
      input: articlesJson(wiki),
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining("Save it to a file")]);
  });
});

describeWithShared("blocklist on a small wiki", () => {
  it("warns that 80 leaves nothing, and chooses better itself", async () => {
    const run = (...flags) =>
      sayable(["blocklist", "-l", "ltg", shared("data/dumps/ltgwiki.xml.bz2"), ...flags]);
    const [customary, auto] = await Promise.all([run("--max-frequency", 80), run()]);
    expect(customary.stderr).toContain("80 is too high");
    expect(Number(/gives (\d+) of/.exec(auto.stderr)[1])).toBeGreaterThan(300);
    expect(auto.lines.length).toBeGreaterThan(5000);
  });
});
