import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { extractLines } from "../../../dist/index.js";
import { dumpOf } from "../../node/templates/support.js";
import { folderWith, sayable } from "../../support/command.js";
import { collect } from "../../support/corpus.js";

const SHORT = "The goat eats the hedge.";
const LONG = "The old goat eats the hedge behind our house.";
const TEXT = `${SHORT}\n${LONG}\nThe NASA goat eats <i>hay</i>.\nThe goat met Aeschylus there.\n`;

describe("a change of one rule", () => {
  const taken = async (args, files) =>
    (await sayable(`extract-file -l en in.txt ${args}`, { cwd: folderWith({ "in.txt": TEXT, ...files }) }))
      .lines;

  it("keeps the other shipped rules and lists, from a file, a flag or an object", async () => {
    const file = 'extends = "shipped"\nmax_word_count = 6';
    expect(await taken("--seed 0", { "rules/en.toml": file })).toEqual([SHORT]);
    expect(await taken("--set max_word_count=6")).toEqual([SHORT]);
    expect(await taken("--set max_word_count=9 --set min_word_count=7", { "rules/en.toml": file })).toEqual([
      LONG,
    ]);
    const inputs = [join(folderWith({ "in.txt": TEXT }), "in.txt")];
    const rules = { extends: "shipped", max_word_count: 6 };
    expect(await collect(extractLines({ language: "en", inputs, rules }))).toMatchObject([{ text: SHORT }]);
  });

  it("passes the check without the examples of the file that it extends", async () => {
    const cwd = folderWith({ "rules/en.toml": 'extends = "shipped"\nmax_word_count = 6' });
    expect(await sayable("rules check en", { cwd })).toMatchObject({
      status: 0,
      stdout: "rules/en.toml: ok\n",
    });
  });

  it("never has its base written over", async () => {
    const cwd = folderWith({ "in.txt": TEXT, "a.toml": 'extends = "b.txt"', "b.txt": "min_word_count = 2" });
    expect((await sayable("extract-file -l en in.txt --rules a.toml -o b.txt", { cwd })).status).toBe(2);
    expect(readFileSync(join(cwd, "b.txt"), "utf8")).toBe("min_word_count = 2");
  });

  it.each([
    ["--set", (count) => `--set max_word_count=${count}`],
    ["the base of a file", () => "--rules top.toml"],
  ])("must be the same in all shards, in %s", async (_, flagsFor) => {
    const pages = {
      Goat: `${SHORT} ${LONG} The hen sits on the wall. The cow stands in the rain. The dog lies by the gate.`,
      Hen: "It is. It was. The hen likes the rain.",
    };
    const cwd = folderWith({ "in.xml": dumpOf(pages), "top.toml": 'extends = "base.toml"' });
    async function shard(index, count) {
      writeFileSync(join(cwd, "base.toml"), `extends = "shipped"\nmax_word_count = ${count}`);
      await sayable(`extract -l en in.xml --shard ${index}/2 -o ${index}-${count}.part ${flagsFor(count)}`, {
        cwd,
      });
      expect(existsSync(join(cwd, `${index}-${count}.part`))).toBe(true);
    }
    for (const [index, count] of [
      [1, 6],
      [2, 6],
      [2, 7],
    ])
      await shard(index, count);
    expect(await sayable("merge 1-6.part 2-6.part", { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^The /),
    });
    const { status, stderr } = await sayable("merge 1-6.part 2-7.part", { cwd });
    expect(status).not.toBe(0);
    expect(stderr).toMatch(/rules/);
  });
});

describe("a dictionary without a flag", () => {
  const [NEW, OLD] = ["Ela mora nesta rua.", "Ella mora nesta rua."];
  const PAIR = { aff: "SET UTF-8\n", dic: "4\nela\nmora\nnesta\nrua\n" };
  const pairAt = (stem) => ({ [`${stem}.aff`]: PAIR.aff, [`${stem}.dic`]: PAIR.dic });
  const taken = async (files, args = "") => {
    const cwd = folderWith({ "in.txt": `${NEW}\n${OLD}\n`, ...files });
    return (await sayable(`extract-file -l pt in.txt ${args}`.trim(), { cwd })).lines.sort();
  };

  it("is found among the rules, as an add-on, and as a package", async () => {
    expect(await taken(pairAt("rules/dictionaries/pt"))).toEqual([NEW]);
    const addOn = zipSync({
      "dictionaries/pt-PT.aff": strToU8(PAIR.aff),
      "dictionaries/pt-PT.dic": strToU8(PAIR.dic),
    });
    expect(await taken({ "rules/dictionaries/pt.xpi": addOn })).toEqual([NEW]);
    const installed = "node_modules/dictionary-pt/index";
    expect(await taken({ ...pairAt(installed), [`${installed}.js`]: "" })).toEqual([NEW]);
  });

  it("is left alone by a user's own rule file, and can be turned off", async () => {
    const files = pairAt("rules/dictionaries/pt");
    expect(await taken({ ...files, "rules/pt.toml": "min_word_count = 2" })).toEqual([NEW, OLD]);
    expect(await taken(files, "--set dictionary=")).toEqual([NEW, OLD]);
  });
});
