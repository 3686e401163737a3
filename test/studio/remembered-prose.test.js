import { expect, it } from "vitest";
import { createProseReader } from "../../dist/core/pipeline/sentences.js";
import { rememberingProse } from "../../dist/studio/judging/remembered-prose.js";

const ARTICLES = [
  { markup: "wikitext", text: "The {{odd}} mill (old) met Zorp. Reed today.\n\n== Extra ==\nIt is gone." },
  {
    markup: "wikiextractor",
    title: "Mill",
    text: "Mill\nIt stands here.\nZorp. Reed.\nIt was built of stone.",
  },
];

const CHANGES = [
  {},
  { abbreviations: ["Zorp"] },
  { abbreviations: ["Zorp"], hidden_templates: ["odd"] },
  { hidden_templates: ["odd"] },
  { apparatus_sections: ["Extra"], remove_asides: true },
  { replacements: [["mill", "barn"]] },
  {},
];

it.each(ARTICLES)("reads $markup as a new reader does, whatever has changed", async (article) => {
  const createReader = rememberingProse();
  const seen = new Set();
  for (const settings of CHANGES) {
    const rules = { language: "en", settings };
    const prose = await (await createReader(rules))(article);
    expect(prose).toEqual(await (await createProseReader(rules))(article));
    seen.add(JSON.stringify(prose));
  }
  expect(seen.size).toBeGreaterThan(1);
});

it("does not read again when only a check has changed", async () => {
  const createReader = rememberingProse();
  const readWith = async (settings) => (await createReader({ language: "en", settings }))(ARTICLES[0]);
  expect(await readWith({ max_word_count: 9 })).toBe(await readWith({ disallowed_words: ["mill"] }));
});
