import { anyOf } from "../patterns.js";
import { defineCheck } from "./check.js";
import { matching } from "./offence.js";

export const whitespace = defineCheck({
  keys: { broken_whitespace: { type: "list", default: [] } },
  reasons: {
    broken_whitespace: {
      title: "A misplaced space",
      about: "A doubled or misplaced space often shows where a word was lost.",
      offence: "patterns",
    },
  },
  create: ({ broken_whitespace: entries }) => [
    entries.length && matching("broken_whitespace", anyOf(entries)),
  ],
});
