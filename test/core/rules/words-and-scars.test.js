import { join } from "node:path";
import { expect, it } from "vitest";
import { createExplainer } from "../../../src/node/rule-files/explainer.js";
import { folderWith } from "../../support/command.js";

it("takes an allowed word in a compound or a possessive, as the dictionary takes its own", async () => {
  const list = join(folderWith({ "words.txt": "harbour\n" }), "words.txt");
  const explain = await createExplainer("en", { allowed_words: list, dictionary: "dictionary-en" });
  expect(explain("The harbour’s wall meets the harbour-side road.").ok).toBe(true);
  expect(explain("The harbour-glorp road ends.").ok).toBe(false);
});

it.each([
  ["bn", "নদীটির দৈর্ঘ্য ।"],
  ["hy", "Գետի երկարությունը ։"],
  ["ar", "هل طول النهر ؟"],
])("finds the scar of a word cut from before the last mark in %s", async (language, sentence) => {
  const explain = await createExplainer(language, { reject_scars: true });
  expect(explain(sentence).failures.map(({ rule }) => rule)).toEqual(["reject_scars"]);
  expect(explain(sentence.replace(/ (.)$/, "$1")).ok).toBe(true);
});
