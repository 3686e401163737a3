import { expect, it } from "vitest";
import { speakingTimer } from "../../../src/core/rules/syllables.js";
import { countSpacedWords, spacedWords } from "../../../src/core/words/index.js";

it("parts words at the Ethiopic word space", () => {
  const sentence = "ዝናብ፡ጣለ፡ዛሬ።";
  expect(spacedWords(sentence)).toEqual(["ዝናብ", "ጣለ", "ዛሬ።"]);
  expect(countSpacedWords(sentence, 0, sentence.length, 14)).toBe(3);
});

it("times a text by its language's syllables", () => {
  expect(speakingTimer("simple")("We baked a cake")).toBe(1);
  expect(speakingTimer("it", 2)("pane e vino")).toBe(2.5);
});
