import { HOLE } from "../../holes.js";
import { defineCheck } from "./check.js";
import type { Test } from "./offence.js";

const hasHole = (sentence: string) => sentence.includes(HOLE);

/** It has no spans: a hole's mark shows its own place. */
export const HOLE_TEST: Test = {
  rule: "hole",
  find: (sentence) => (hasHole(sentence) ? { match: HOLE, spans: [] } : undefined),
  fails: hasHole,
};

/** The rule under which the sentences of `Document.leftOut` are counted. */
export const LEFT_OUT = "left_out";

export const holes = defineCheck({
  keys: {},
  reasons: {
    hole: {
      title: "Text is missing",
      about:
        "A template, a formula or other markup stands here, and Sayable cannot tell which words a reader sees. If a template shows no text, list it under hidden_templates. If it shows simple text, add it to text_templates.",
    },
    [LEFT_OUT]: {
      title: "Not part of the running text",
      about:
        "It stands in a note, a table, a caption, verse or the like, where sentences are often not whole or not the author's.",
    },
  },
  create: () => [HOLE_TEST],
});
