import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { languageOf } from "../src/core/languages/index.js";
import { loadRules } from "../src/node/rule-files/load.js";
import { sayable } from "./support/command.js";
import { describeWithShared, root, shared } from "./support/needs.js";

const RULES = join(root, "rules");
const LANGUAGES = readdirSync(RULES)
  .filter((name) => name.endsWith(".toml"))
  .map((name) => name.slice(0, -".toml".length));
const SLOW = 120_000;

async function linesOf(args, input) {
  const { status, stderr, lines } = await sayable([...args, "--threads", 1], { cwd: root, input });
  expect(status, stderr).toBe(0);
  return lines;
}

/** Common Voice's default validator. It cuts words at hyphens, inner capitals and apostrophes, but not in "don't". */
function passesValidator(sentence) {
  const words = sentence.match(/(?:\p{Lu}\p{Ll}*|\p{Ll}+)(?:['’](?:d|ll|m|re|s|t|ve))?/gu) ?? [];
  return words.length >= 1 && words.length <= 14 && !/[\d<>+*#@%^[\]()/]|[A-Z]\.*[A-Z]/.test(sentence);
}

describe("the shipped rules", () => {
  it("are those that the manual lists", () => {
    const manual = readFileSync(join(root, "docs/languages.md"), "utf8");
    expect([...manual.matchAll(/^\| `(\w+)` /gm)].map(([, code]) => code)).toEqual(LANGUAGES);
  });

  it(
    "pass `rules check` without a warning",
    async () => {
      const { status, stderr, lines } = await sayable(["rules", "check", "--rules", RULES]);
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      expect(lines.filter((line) => /: ok \(\d+ examples\)$/.test(line))).toHaveLength(LANGUAGES.length);
    },
    SLOW,
  );

  it.each(LANGUAGES)(
    "%s has both kinds of example, rejects scars and swearing, and replaces nothing",
    async (language) => {
      const { settings } = await loadRules(language, RULES, { settingsOnly: true });
      expect(settings.examples.flatMap(({ accept }) => accept ?? [])).not.toEqual([]);
      expect(settings.examples.flatMap(({ reject }) => reject ?? [])).not.toEqual([]);
      expect(settings).toMatchObject({
        reject_scars: true,
        common_voice_validator: true,
        reject_swearing: true,
      });
      expect(languageOf(language).offensive.swearing).not.toEqual([]);
      expect(Object.keys(settings).filter((key) => /replacements|remove_/.test(key))).toEqual([]);
    },
  );

  it("count English words as Common Voice does", async () => {
    const twelve = "walked along the river to the old mill early on Monday morning.";
    const input = [`McDonald ${twelve}`, `Then McDonald ${twelve}`, `Two well-wishers ${twelve}`];
    expect(input.map(passesValidator)).toEqual([true, false, false]);
    expect(await linesOf(["extract-file", "-l", "en", "-"], input.join("\n"))).toEqual([input[0]]);
  });

  it("English drops a guide's pointers to its other parts, but not talk with the same words", async () => {
    const pointers = [
      "See also the notes on washing.",
      "One example is cited below.",
      "For more, see the section on soap.",
    ];
    const talk = ["See you there tomorrow.", "We could see below the bridge.", "She left the following day."];
    expect(await linesOf(["extract", "-l", "en", "-"], [...pointers, ...talk].join("\n"))).toEqual(talk);
  });
});

describeWithShared("the shipped rules on real text", () => {
  const data = (path) => shared("data", path);
  const treebankText = (path) =>
    readFileSync(path, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).sentences.join(" "))
      .join("\n");

  it.each(LANGUAGES)(
    "%s gives sentences",
    async (language) => {
      const treebank = data(`segmentation/${language}.jsonl`);
      if (existsSync(treebank)) {
        const lines = await linesOf(["extract-file", "-l", language, "-"], treebankText(treebank));
        return expect(lines.length).toBeGreaterThan(10);
      }
      const articles = [
        `dumps/tiny/${language}.xml.bz2`,
        `dumps/${language}wiki.xml.bz2`,
        `wikiextractor/${language}`,
      ]
        .map(data)
        .find(existsSync);
      expect(await linesOf(["extract", "-l", language, "--limit", 3, articles])).not.toEqual([]);
    },
    SLOW,
  );

  it(
    "English, without learning, gives as many sentences as the incumbent's file",
    async () => {
      const extract = ["extract", "-l", "en", data("dumps/enwiki-multistream.xml.bz2")];
      const theirs = await linesOf([...extract, "--rules", data("incumbent/en.toml")]);
      expect((await linesOf([...extract, "--no-learn"])).length).toBeGreaterThanOrEqual(theirs.length);
    },
    SLOW,
  );

  it.each([
    ["extract", "dumps/enwiki-multistream.xml.bz2", "--max-per-article", 1000],
    ["extract", "wikiextractor/en", "--max-per-article", 1000],
    ["extract-file", "lines/en-sentence-collector.txt"],
  ])(
    "English from %s %s passes Common Voice's validator",
    async (command, path, ...flags) => {
      const lines = await linesOf([command, "-l", "en", data(path), ...flags]);
      expect(lines.length).toBeGreaterThan(1000);
      expect(lines.filter((line) => !passesValidator(line))).toEqual([]);
    },
    SLOW,
  );
});
