import { expect, it } from "vitest";
import { loadCldr } from "../../../src/tasks/draft/cldr.js";
import { letterSignsOf, lookalikesOf } from "../../../src/tasks/draft/spelling.js";

function spellingsOf(text) {
  const counts = new Map();
  for (const word of text.split(" ")) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

it("takes a rare tone for one, in a small text whose words have tone digits", () => {
  const text = "Ni3 hao3 ma5 peng2you5? Wo3 hen3 xi3huan1 he1 cha2. Ta1 shi4 wo3 de5 lao3shi1.";
  expect(letterSignsOf(spellingsOf(text))).toEqual(["1", "2", "3", "4", "5"]);
});

it("takes no footnote for a tone", () => {
  expect(letterSignsOf(spellingsOf("The mill1 stood here2."))).toEqual([]);
});

it("replaces the capital of a lookalike, but only beside its small form", async () => {
  await loadCldr();
  const replacements = (text) => lookalikesOf(spellingsOf(text), "Latn", []);
  expect(replacements("Εnnε yε da pa.")).toEqual([
    ["ε", "ɛ"],
    ["Ε", "Ɛ"],
  ]);
  expect(replacements("Εvery day is good.")).toEqual([]);
});
