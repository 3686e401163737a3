import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DISK } from "../../../src/node/rule-files/load.js";
import { checkRules } from "../../../src/tasks/rule-check/check.js";
import { folderWith, sayable } from "../../support/command.js";

const check = async (toml) =>
  (await checkRules(DISK, { rules: join(folderWith({ "en.toml": toml }), "en.toml") }))[0];

describe("rules check", () => {
  it("tries examples after the replacements", async () => {
    const toml = `replacements = [[" 2 ", " two "]]
      [[examples]]
      accept = "We saw 2 herons."
      reject = ["We saw 3 herons.", "We saw:"]`;
    expect(await check(toml)).toMatchObject({ examples: 3, errors: [], warnings: [] });
  });

  it.each([
    ['[[examples]]\naccept = "Take 5 steps."', /should be accepted, but fails allow_digits \("5"\)/],
    ['[[examples]]\nreject = "Take five steps."', /should be rejected, but passes/],
    [
      '[[examples]]\nreject = "Take 5 steps."\nrule = "other_patterns"',
      /by other_patterns, but fails only allow_digits/,
    ],
    ["\nmax_word_cuont = 3", /en.toml:2: unknown key.*max_word_count/],
    ['[[examples]]\naccept = "Take five steps."\nmax_word_count = 3', /below all other keys/],
  ])("fails %j", async (toml, error) => {
    expect((await check(toml)).errors).toEqual([expect.stringMatching(error)]);
  });

  it.each([
    ['replacements = [["km ", "kilometres "]]', /en.toml:1: .*"km ".*inside words/],
    ['replacements = [[" etc.", " and so on"]]', /" etc.".*sentence's end/],
    ['replacements = [["&", "and"], [" & ", " plus "]]', /" & ".*earlier replacement/],
    ['replacements = [["", "x"]]', /changes nothing/],
    [
      '[text_templates]\nlang = "$2"\nallowed_symbols_regex = "[a-z]"',
      /"allowed_symbols_regex".*Move it above/,
    ],
    ["min_word_count = 15", /above max_word_count \(14\)/],
    ["min_seconds = 5\nmax_seconds = 2.5", /above max_seconds/],
    ['allowed_symbols_regex = "[a-z]"\ndisallowed_symbols = ["x"]', /ignored/],
    ['disallowed_symbols = ["--"]', /single characters/],
    ['disallowed_words = ["et al"]', /never matches/],
    ['matching_symbols = [["|", "|"]]', /even_symbols/],
    ['allowed_letters = "a-z ž-ā"', /"ž-ā".*holds no letter/],
  ])("warns of %j", async (toml, warning) => {
    expect(await check(toml)).toMatchObject({ errors: [], warnings: [expect.stringMatching(warning)] });
  });

  it.each([
    ["en", "reject_swearing = true\nreject_sex_and_violence = true", []],
    ["qaa", "reject_swearing = true", [/reject_swearing rejects nothing.*swear_words/]],
    ["qaa", 'reject_swearing = true\nswear_words = ["blast"]', []],
    ["qaa", "reject_sex_and_violence = true", [/rejects nothing.*disallowed_phrases/]],
  ])("says whether %s has the lists for %j", async (language, toml, warnings) => {
    const [result] = await checkRules(DISK, { language, rules: folderWith({ [`${language}.toml`]: toml }) });
    expect(result.warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
  });

  it("lets harmless replacements be", async () => {
    const toml =
      'replacements = [[" Mr. ", " Mister "], ["ş", "ș"], ["…", "..."], ["臺灣", "台灣"], ["’", "\'"]]';
    expect((await check(toml)).warnings).toEqual([]);
  });

  it("goes through every file, and fails only on errors", async () => {
    const cwd = folderWith({ "r/aa.toml": "bogus = 1", "r/bb.toml": "min_word_count = 99" });
    expect(await sayable("rules check --rules r", { cwd })).toMatchObject({
      status: 2,
      lines: [expect.stringMatching(/aa.toml: failed/), expect.stringMatching(/bb.toml: ok \(1 warning\)/)],
    });
    for (const target of ["-l bb --rules r", "bb --rules r", "r/bb.toml"]) {
      expect((await sayable(`rules check ${target}`, { cwd })).status).toBe(0);
    }
    expect((await sayable("rules check -l cc", { cwd })).stderr).toContain("rules init cc");
  });
});
