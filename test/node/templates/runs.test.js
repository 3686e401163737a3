import { expect, it } from "vitest";
import { madeUpArticles } from "../../core/lexicon/made-up.js";
import { folderWith, sayable } from "../../support/command.js";
import { PLAIN, PLAIN_RULES } from "../../support/corpus.js";
import { dumpOf } from "./support.js";

const lakes = (...words) => words.map((word) => `The lake is {{Very|${word}}}.`).join(" ");
const PAGES = {
  Tarn: lakes("deep", "cold", "still", "dark"),
  Mere: lakes("wide", "warm", "green", "calm"),
  "Template:Very": "very {{{1}}}",
};
const EXTRACT = `extract ${PLAIN} in --templates t`;

it("serves shards, whose parts merge only with those of the same templates", async () => {
  const other = dumpOf({ "Template:Very": "most {{{1}}}" });
  const cwd = folderWith({ ...PLAIN_RULES, in: dumpOf(PAGES), other });
  for (const index of [1, 2]) await sayable(`${EXTRACT} --shard ${index}/2 -o ${index}`, { cwd });
  const { lines } = await sayable("merge 1 2", { cwd });
  expect(lines).toHaveLength(6);
  expect(lines).toEqual((await sayable(EXTRACT, { cwd })).lines);
  await sayable(`extract ${PLAIN} in --templates other --shard 2/2 -o odd`, { cwd });
  expect((await sayable("merge 1 odd", { cwd })).stderr).toContain("differ in the templates");
});

it("counts the words that templates show", async () => {
  const Pool = lakes("deep", "cold", "still", "dark", "muddy");
  const cwd = folderWith({ ...PLAIN_RULES, in: dumpOf({ ...PAGES, Pool }) });
  const { lines } = await sayable(`${EXTRACT} --min-word-frequency 2`, { cwd });
  expect(lines.toSorted()).toEqual(
    ["cold", "dark", "deep", "still"].map((word) => `The lake is very ${word}.`),
  );
});

it("learns from the text that templates show", async () => {
  const wrapped = madeUpArticles().map(({ text }, at) => [`Page ${at}`, `{{Body|${text}}}`]);
  const pages = { ...Object.fromEntries(wrapped), "Template:Body": "{{{1}}}" };
  const cwd = folderWith({ in: dumpOf(pages, { wiki: "qqqwiki" }) });
  expect((await sayable("extract -l qqq in --learn", { cwd })).stderr).toContain("0 sentences of 0");
  expect((await sayable("extract -l qqq in --learn --templates t", { cwd })).lines.length).toBeGreaterThan(
    300,
  );
});

it("lets the file lie in the folder of inputs", async () => {
  const cwd = folderWith({ ...PLAIN_RULES, "dump/in.xml": dumpOf(PAGES) });
  for (const round of [1, 2]) {
    const { status, lines } = await sayable(`extract ${PLAIN} dump --templates dump/t`, { cwd });
    expect([round, status, lines.length]).toEqual([round, 0, 6]);
  }
  expect((await sayable("text dump --txt", { cwd })).status).toBe(0);
});
