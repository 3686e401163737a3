import { defineCheck } from "./check.js";
import { matching } from "./offence.js";

export const lineBreak = defineCheck({
  keys: {},
  reasons: {
    line_break: {
      title: "Contains a line break",
      about: "A sentence must fit on one line. This is always checked.",
    },
  },
  create: () => [matching("line_break", /[\n\r]/)],
});
