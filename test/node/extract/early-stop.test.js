import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { folderWith, sayable } from "../../support/command.js";
import { asJsonLines, sentenceOf, spelt, texts } from "../../support/corpus.js";

const RULES = "-l en --rules en.toml";
const COUNT = 1200;

/** Over a megabyte. Ten articles in a row have the same 30 sentences, so the later ones have to look far. */
function folder() {
  const all = Array.from({ length: COUNT }, (_, at) => ({
    id: String(at + 1),
    title: `River ${spelt(at)}`,
    text: Array.from({ length: at % 50 ? 30 : 3 }, (_, n) => sentenceOf(Math.floor(at / 10), n)).join(" "),
  }));
  return folderWith({
    "en.toml": 'other_patterns = ["ga and"]\ndisallowed_words = ["daka"]',
    "in.json": asJsonLines([...all, ...all.slice(0, 20)]),
  });
}

const total = (counts) => Object.values(counts).reduce((sum, count) => sum + count, 0);
const readStats = (cwd) => JSON.parse(readFileSync(join(cwd, "stats.json"), "utf8"));

it("gives the same sentences as a run that checks them all, on any number of threads", async () => {
  const cwd = folder();
  const thorough = await sayable(`extract ${RULES} in.json --stats stats.json`, { cwd });
  expect(thorough.lines.length).toBe((COUNT / 10) * 26 - 26);
  expect(thorough.stderr).not.toContain("unchecked");
  expect(readStats(cwd).unused).not.toHaveProperty("unchecked");
  const summaries = new Set();
  for (const threads of [1, 2, 3]) {
    const { stdout, stderr } = await sayable(`extract ${RULES} in.json --threads ${threads}`, { cwd });
    expect(stdout).toBe(thorough.stdout);
    expect(stderr).toMatch(/Left unchecked.*--stats/);
    summaries.add(stderr.replace(/in [\d.]+ s/, ""));
  }
  expect(summaries.size).toBe(1);
});

it("writes only checked sentences into a part, and counts each sentence once", async () => {
  const cwd = folder();
  for (const index of [1, 2])
    await sayable(`extract ${RULES} in.json --shard ${index}/2 -o parts/${index}`, { cwd });
  expect(readFileSync(join(cwd, "parts/1"), "utf8")).not.toMatch(/ga and|failures/);
  const { status } = await sayable("merge parts --stats stats.json", { cwd });
  const { sentences, emitted, rejected, unused } = readStats(cwd);
  expect([status, unused.unchecked > 0]).toEqual([0, true]);
  expect(emitted + total(rejected) + total(unused)).toBe(sentences);
});

it("checks every sentence for a program, whose stats are always there to be read", async () => {
  const cwd = folder();
  const run = extract({ language: "en", rules: join(cwd, "en.toml"), inputs: [join(cwd, "in.json")] });
  await texts(run);
  expect(Object.keys(run.stats.unused).sort()).toEqual([
    "article_used",
    "duplicate",
    "over_cap",
    "short_article",
  ]);
});
