import { expect, test } from "vitest";
import { outcomeOf } from "../../../src/tasks/blocklist/outcome.js";

const curve = [
  { threshold: 0, sentencesLeft: 200 },
  { threshold: 1, sentencesLeft: 20 },
  { threshold: 2, sentencesLeft: 19 },
];

test("a list is alarming once it leaves under a tenth of the sentences", () => {
  expect(outcomeOf(curve, 1)).toEqual({ sentencesBefore: 200, sentencesLeft: 20, isAlarming: false });
  expect(outcomeOf(curve, 2).isAlarming).toBe(true);
});
