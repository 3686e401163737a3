import { join } from "node:path";
import { expect, it } from "vitest";
import { KeySet } from "../../../dist/core/base/key-set.js";
import { excludeSentences } from "../../../dist/node/state/exclude.js";
import { looseKey, sentenceKey } from "../../../dist/tasks/extract/sentence-key.js";
import { folderWith } from "../../support/command.js";

it.each([
  ["Le café est fermé.", "Le cafe\u0301 est ferme\u0301."],
  ["The ferry leaves.", "The fer\u00adry\u200b leaves.\u200e"],
])("takes %s and %s for one sentence in any run", (first, second) => {
  expect(sentenceKey(first)).toBe(sentenceKey(second));
});

it.each([
  ["It's a long way, home.", "IT’S A LONG WAY — HOME!"],
  ["Où vas-tu ?", "«\u202fOù vas\u2011tu\u00a0?\u202f»"],
  ["Die Straße ist leer.", "DIE STRASSE IST LEER."],
  ["İçeri ılık.", "içeri ILIK."],
  ["Ο δρόμος.", "Ο ΔΡΌΜΟΣ."],
  ["The ﬁre is out…", "The fire is out..."],
  ["猫が寝ている。", "猫が、寝ている！"],
  ["جميل جدا.", "جمـــيل جدا!"],
  ["Пʼять днів.", "П'ять днів."],
])("takes %s and %s for one under --distinct only", (first, second) => {
  expect(looseKey(first)).toBe(looseKey(second));
  expect(sentenceKey(first)).not.toBe(sentenceKey(second));
});

it.each([
  ["Il a mange.", "Il a mangé."],
  ["It is 1.5 miles.", "It is 15 miles."],
  ["It is 1.5 miles.", "It is 1 5 miles."],
  ["वह कल आया।", "वह काल आया।"],
  ["Add two + two.", "Add two = two."],
])("tells %s from %s, which is read otherwise", (first, second) => {
  expect(looseKey(first)).not.toBe(looseKey(second));
});

it("gives a loose key that no exact key can equal", () => {
  expect([sentenceKey("we row") % 1, looseKey("we row") % 1]).toEqual([0, 0.5]);
});

async function excluding(name, text, options) {
  const keys = new KeySet();
  const said = [];
  const path = join(folderWith({ [name]: text }), name);
  const sum = await excludeSentences([path], keys, { ...options, onInfo: (line) => said.push(line) });
  return { keys, sum, said };
}

const QUOTED = 'She said "no", twice.';

it.each([
  ["a.txt", `\ufeff  ${QUOTED}\r\n\r\n`],
  ["a.txt", 'She  said "no",\u00a0twice.\n'],
  ["a.txt", '"She said ""no"", twice.",,\n'],
  ["a.csv", 'Our list\n\nNo;Sentence\n1;"She said ""no"", twice."\n'],
  ["a.tsv", `Sentence (mandatory)\tSource (mandatory)\n${QUOTED}\tMe\n`],
  ["a.jsonl", `${JSON.stringify({ text: QUOTED })}\n`],
])("excludes the sentence of %s: %j", async (name, text) => {
  const { keys, said } = await excluding(name, text);
  expect([keys.has(sentenceKey(QUOTED)), keys.has(looseKey(QUOTED))]).toEqual([true, false]);
  expect(said).toEqual([expect.stringMatching(/^Excluded: 1 sentence of /)]);
  expect((await excluding(name, text, { distinct: true })).keys.has(looseKey("she said no twice"))).toBe(
    true,
  );
});

it("sums the excluded sentences, whatever their order, for a checkpoint to compare", async () => {
  const sumOf = async (text) => (await excluding("a.txt", text)).sum;
  expect(await sumOf("We row.\nWe sail.\n")).toBe(await sumOf("We sail.\r\nWe row."));
  expect(await sumOf("We row.\nWe sail.\n")).not.toBe(await sumOf("We row.\n"));
});
