import { describe, expect, it } from "vitest";
import { createPipeline } from "../../../src/core/pipeline/index.js";
import {
  countSpacedWords,
  createValidatorCounter,
  findWords,
  isSpace,
  listedWords,
  placeWords,
  spacedWords,
} from "../../../src/core/words/index.js";

it("has one word, and two other views", async () => {
  const text = "The mill's well-worn wheel, “McRae”.";
  expect(findWords(text)).toEqual(["The", "mill", "s", "well", "worn", "wheel", "McRae"]);
  expect(spacedWords(text)).toEqual(["The", "mill's", "well-worn", "wheel,", "“McRae”."]);
  expect(listedWords(text)).toEqual(["The", "mill's", "well-worn", "wheel", "McRae"]);
  expect((await createValidatorCounter("words"))(text)).toBe(7);
  expect(placeWords(text, listedWords(text)).at(-1)).toEqual({ text: "McRae", start: 29, end: 34 });
});

it("knows the same spaces however it finds spaced words", () => {
  const differing = [];
  for (let code = 0; code <= 0x3100; code++) {
    const text = `a${String.fromCharCode(code)}b`;
    const words = isSpace(code) ? 2 : 1;
    if (spacedWords(text).length !== words || countSpacedWords(text, 0, 3, 5) !== words) differing.push(code);
  }
  expect(differing).toEqual([]);
});

describe.each([
  [{}, ["The mill turns.", "See the “Mill”."]],
  [
    { stem_separator_regex: "['’]" },
    ["The mill turns.", "See the “Mill”.", "The mill's wheel.", "The mill’s wheel."],
  ],
])("with “mill” listed and %j", (more, rejected) => {
  const SENTENCES = [
    "The mill turns.",
    "See the “Mill”.",
    "The mill's wheel.",
    "The mill’s wheel.",
    "A wind-mill turns.",
    "The mill-race runs.",
    "The miller sleeps.",
  ];

  it.each(["disallowed_words", "disallowed_phrases"])("%s rejects the same sentences", async (key) => {
    const { explain } = await createPipeline({ language: "en", rules: { ...more, [key]: ["mill"] } });
    expect(SENTENCES.filter((sentence) => !explain(sentence).ok)).toEqual(rejected);
  });
});

it("finds a phrase with a star, and a swear word, before an apostrophe", async () => {
  for (const rules of [{ disallowed_phrases: ["mill*"] }, { swear_words: ["mill"] }])
    expect((await createPipeline({ language: "en", rules })).explain("The mill's wheel.").ok).toBe(false);
});
