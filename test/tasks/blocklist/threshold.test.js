import { expect, test } from "vitest";
import { chooseThreshold, outcomeOf } from "../../../src/tasks/blocklist/threshold.js";

const curve = [
  { threshold: 0, sentencesLeft: 200 },
  { threshold: 1, sentencesLeft: 20 },
  { threshold: 2, sentencesLeft: 19 },
];

test("a list is alarming once it leaves under a tenth of the sentences", () => {
  expect(outcomeOf(curve, 1)).toEqual({ sentencesBefore: 200, sentencesLeft: 20, isAlarming: false });
  expect(outcomeOf(curve, 2).isAlarming).toBe(true);
});

test.each([
  [[100, 90, 60, 40, 10], 2],
  [[100, 99, 98, 97, 96], 80],
  [[100, 30, 20, 10, 5], 1],
  [[100, 10, 0, 0, 0], 0],
  [[0, 0, 0, 0, 0], 0],
])("chooses from the curve %j the threshold %i", (left, threshold) => {
  const curve = [0, 1, 2, 80, 120].map((at, index) => ({ threshold: at, sentencesLeft: left[index] }));
  expect(chooseThreshold(curve).threshold).toBe(threshold);
});
