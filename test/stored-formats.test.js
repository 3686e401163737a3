import { cpSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, sayable } from "./support/command.js";
import { root } from "./support/needs.js";

// Users keep these files, so the samples are never written anew: a new version gets a folder beside them.
describe("what version 1 stored", () => {
  const EXTRACT = "extract -l en --rules rules.toml a.json b.json";

  function stored() {
    const cwd = folderWith({ "rules.toml": 'disallowed_words = ["weir"]\nmin_word_count = 2' });
    cpSync(join(root, "test/fixtures/stored/v1"), cwd, { recursive: true });
    // A checkpoint knows its inputs by their dates too, which git does not keep.
    for (const name of ["a.json", "b.json"]) utimesSync(join(cwd, name), 1e9, 1e9);
    return { cwd, whole: readFileSync(join(cwd, "whole.txt"), "utf8") };
  }

  it.each([
    ["a ledger", "a.ledger"],
    ["the pending keys of a killed run", "killed.ledger"],
    ["a commit that was not finished", "stopped.ledger"],
  ])("opens as %s", async (_, ledger) => {
    const { cwd, whole } = stored();
    expect((await sayable(`${EXTRACT} --ledger ${ledger}`, { cwd })).lines).toEqual(
      whole.split("\n").slice(9, -1),
    );
  });

  it("resumes from a checkpoint", async () => {
    const { cwd, whole } = stored();
    expect((await sayable(`${EXTRACT} -o out.txt --resume`, { cwd })).stderr).toContain("after 3 articles");
    expect(readFileSync(join(cwd, "out.txt"), "utf8")).toBe(whole);
  });

  it("merges as parts, also with a part of today's", async () => {
    const { cwd, whole } = stored();
    await sayable(`${EXTRACT} --shard 2/2 -o new.part`, { cwd });
    for (const second of ["2.part", "new.part"])
      expect((await sayable(`merge 1.part ${second}`, { cwd })).stdout).toBe(whole);
  });

  it.each([
    ["a.ledger", `${EXTRACT} --ledger a.ledger`, "\0\x01", "\0\x02"],
    ["1.part", "merge 1.part 2.part", '"version":1', '"version":2'],
    ["out.txt.checkpoint", `${EXTRACT} -o out.txt --resume`, '"version":1', '"version":2'],
  ])("is told from a later version of %s", async (name, args, from, to) => {
    const { cwd } = stored();
    writeFileSync(join(cwd, name), readFileSync(join(cwd, name), "latin1").replace(from, to), "latin1");
    expect((await sayable(args, { cwd })).stderr).toMatch(/newer Sayable/);
  });
});
