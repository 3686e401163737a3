import { appendFileSync, cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { differences } from "../../../dist/node/state/upgrade.js";
import { folderWith, run } from "../../support/command.js";
import { articles, asDump } from "../../support/corpus.js";
import { root } from "../../support/needs.js";

/** A copy of the package with rules for the language `xx`, and a folder to work in. */
function installed() {
  const home = folderWith({
    "rules/xx.toml": "min_word_count = 2",
    "rules/disallowed_words/xx.txt": "sleet\n",
  });
  for (const name of ["dist", "languages", "package.json"])
    cpSync(join(root, name), join(home, name), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(home, "node_modules"), "junction");
  const cwd = folderWith({
    "a.xml": asDump(articles(3)),
    "b.xml": asDump(articles(4, { first: 2 })),
    "own/xx.toml": "min_word_count = 2",
    "own/disallowed_words/xx.txt": "sleet\n",
  });
  const sayable = (args, env) =>
    run(process.execPath, [join(home, "dist/cli/main.js"), ...args.split(" ")], { cwd, env });
  return { cwd, sayable, change: (name, text) => appendFileSync(join(home, name), `\n${text}\n`) };
}

const EXTRACT = "extract -l xx a.xml b.xml";
const RESUME = `${EXTRACT} -o out --resume --checkpoint-interval 0 --format jsonl`;

/** Ends the process when its first checkpoint has its name. */
const STOPPER = `data:text/javascript,${encodeURIComponent(`
  import files from "node:fs/promises";
  import { syncBuiltinESMExports } from "node:module";
  const { rename } = files;
  files.rename = (from, to) => rename(from, to).then(() => to.endsWith(".checkpoint") && process.exit(9));
  syncBuiltinESMExports();`)}`;
const STOPPED = { NODE_OPTIONS: `--import=${STOPPER}` };

describe("a checkpoint", () => {
  it.each([
    ["rules/xx.toml", "max_word_count = 30", ""],
    ["rules/disallowed_words/xx.txt", "hail", ""],
    ["rules/disallowed_words/xx.txt", "hail", " --min-word-frequency 1"],
    ["languages/en.toml", "# Mended.", " --rules own"],
  ])("goes on with a notice when the package's %s gains %s%s", async (name, text, flags) => {
    const { cwd, sayable, change } = installed();
    expect((await sayable(RESUME + flags, STOPPED)).status).toBe(9);
    change(name, text);
    expect((await sayable(RESUME + flags)).stderr).toMatch(/Resuming out after [1-9].*\n.*another version/);
    const rows = readFileSync(join(cwd, "out"), "utf8").trim().split("\n").map(JSON.parse);
    expect(rows.map(({ id }) => id).join("")).toBe("111222333444555");
  });

  it("is refused for what the user changed, also beside an upgrade", async () => {
    const { cwd, sayable, change } = installed();
    await sayable(`${RESUME} --rules own`, STOPPED);
    change("rules/xx.toml", "max_word_count = 30");
    expect((await sayable(RESUME)).stderr).toContain("the rules changed");
    expect((await sayable(`${RESUME} --rules own --seed 2`)).stderr).toContain("the seed changed");
    writeFileSync(join(cwd, "own/disallowed_words/xx.txt"), "hail\n");
    expect((await sayable(`${RESUME} --rules own`)).stderr).toContain("the rules changed");
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });
});

it.each([EXTRACT, "blocklist -l xx a.xml b.xml"])("merges parts across an upgrade: %s", async (job) => {
  const { sayable, change } = installed();
  await sayable(`${job} --shard 1/2 -o 1.part`);
  change("rules/xx.toml", "max_word_count = 30");
  await sayable(`${job} --shard 2/2 -o 2.part`);
  await sayable(`${job} --shard 2/2 -o own.part --rules own`);
  expect(await sayable("merge 1.part 2.part")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("another version"),
  });
  expect((await sayable("merge 2.part own.part")).stderr).toContain("differ in the rules");
});

describe("what release 0.1.0 stored", () => {
  const ITS_ENGLISH = "c54b173d86c2f9e8".padEnd(64, "0");
  const today = { rules: "new", package: "9.0.0+1", "own rules": "none", speech: false };

  it.each([
    ["its shipped rules, against today's", ITS_ENGLISH, {}, ""],
    ["its shipped rules, against the user's", ITS_ENGLISH, { "own rules": "some" }, "rules"],
    ["the user's rules, against shipped ones", "other", {}, "rules"],
    ["a new option that is on", ITS_ENGLISH, { speech: true }, "speech"],
    ["a lexicon, only now", ITS_ENGLISH, { "with a lexicon": true }, "rules"],
    ["rare words, only now", ITS_ENGLISH, { "rare words": 3 }, "rules"],
    ["rare words, as before", "other", { "rare words": 3 }, ""],
  ])("is compared by a table: %s", (_, rules, changes, expected) => {
    expect(differences({ rules }, { ...today, ...changes })).toBe(expected);
  });
});
