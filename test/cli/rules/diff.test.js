import { describe, expect, it } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { articlesJson, madeUpWiki, mostShown } from "../blocklist/support.js";

const LINES =
  "The old mill stands by the river.\nThe ferry is late.\nBarley grows here.\nRain fell & stopped.\n";
const diff = (flags, files) =>
  sayable(`rules diff ${flags}`, { cwd: folderWith({ "in.txt": LINES, ...files }) });
const json = async (flags, files) => JSON.parse((await diff(`${flags} --format json`, files)).stdout);

describe("rules diff", () => {
  const files = {
    "a/xx.toml": "max_word_count = 5",
    "b/xx.toml": 'replacements = [["&", "and"]]',
    "b/disallowed_words/xx.txt": "ferry\n",
  };

  it("gives gains and losses by rule, for files and for folders", async () => {
    const result = await json("a/xx.toml b/xx.toml in.txt", files);
    const brief = (changes) => changes.map(({ rule, count, examples }) => [rule, count, examples[0].text]);
    expect(brief(result.gained)).toEqual([
      ["max_word_count", 1, "The old mill stands by the river."],
      ["rewritten_or_split", 1, "Rain fell and stopped."],
    ]);
    expect(brief(result.lost)).toEqual([
      ["disallowed_words", 1, "The ferry is late."],
      ["rewritten_or_split", 1, "Rain fell & stopped."],
    ]);
    expect(result.changedKeys).toEqual(["replacements", "max_word_count", "disallowed_words"]);
    expect(await json("-l xx a b in.txt", files)).toEqual(result);
    expect((await diff("-l xx a b in.txt", files)).stdout).toContain(
      "  disallowed_words: 1\n    - The ferry is late.\n",
    );
  });

  it("names the character or pattern, and takes the word shipped", async () => {
    const strict = { "en.toml": 'disallowed_symbols = ["y"]\nother_patterns = ["x{9}", "o.d"]' };
    const { lost, before } = await json("shipped en.toml in.txt", {
      ...strict,
      "in.txt": "The ferry is late.\nThe old mill is gone.\n",
    });
    expect(before.files[0]).toMatch(/rules.en\.toml$/);
    expect(Object.fromEntries(lost.map(({ rule, causes }) => [rule, causes]))).toEqual({
      disallowed_symbols: [{ text: "y", count: 1 }],
      other_patterns: [{ text: "o.d", count: 1 }],
    });
  });

  it("finds nothing between equal rules", async () => {
    expect(await json("-l xx a a in.txt", files)).toMatchObject({ gained: [], lost: [], changedKeys: [] });
  });

  it("compares a new language with the defaults, and refuses a missing file", async () => {
    expect(await json("-l yy a c in.txt", { ...files, "c/yy.toml": "max_word_count = 5" })).toMatchObject({
      before: { files: [], passing: 4 },
      after: { passing: 3 },
    });
    expect((await diff("-l xx absent.toml b in.txt", files)).status).toBe(2);
  });

  it("counts what extract gives, and shows at most three sentences of an article", async () => {
    const wiki = madeUpWiki(4);
    const sides = {
      "a/xx.toml": "",
      "b/xx.toml": 'other_patterns = ["wio"]\nmax_characters = 20',
      "wiki.json": articlesJson(wiki),
    };
    const result = await json("-l xx a b wiki.json wiki.json --examples 50", sides);
    const { lines } = await sayable("extract -l xx --rules b wiki.json", { cwd: folderWith(sides) });
    expect([result.before.emitted, result.after.emitted]).toEqual([12, lines.length]);
    expect(mostShown(wiki, JSON.stringify(result))).toBe(3);
  });

  it("keeps sentences as text in Markdown", async () => {
    const text = "Ask @someone for <b>`it`</b> [here](there).";
    const { lines } = await diff("-l xx a b in.txt --format markdown", {
      "a/xx.toml": "",
      "b/xx.toml": "max_word_count = 2",
      "in.txt": text,
    });
    expect(lines).toContain(`  - \`\` ${text} \`\``);
  });
});
