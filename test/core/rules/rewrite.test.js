import { expect, it } from "vitest";
import { holeMark } from "../../../src/core/holes.js";
import { createRewriter } from "../../../src/core/rules/rewrite.js";

const ROUND = { remove_brackets_list: [["(", ")"]] };
const hole = holeMark(0);

it.each([
  ["nested brackets", ROUND, " a (b (c) d) e ", "a e"],
  ["a bracket before a mark", ROUND, "a (b).", "a ."],
  ["brackets without a partner", ROUND, "a) b (c (d) e", "a) b (c e"],
  ["a pair of equal signs", { remove_brackets_list: [["/", "/"]] }, "a /b/ c /d", "a c /d"],
  ["a bracket with a hole", ROUND, `a (${hole}) b`, "a b"],
  [
    "replacements in order, after brackets",
    {
      ...ROUND,
      replacements: [
        ["a b", "c"],
        ["c", "d"],
      ],
    },
    "a (x) b",
    "d",
  ],
  ["a replacement by nothing", { replacements: [["um", ""]] }, "so um um yes,  drum", "so yes,  dr"],
  [
    "a mark at either end of a text",
    {
      replacements: [
        [".a", "1"],
        ["b.", "2"],
      ],
    },
    ".a x. b.",
    "1 x. 2",
  ],
  [
    "texts of several marks",
    {
      replacements: [
        ["R&D", "1"],
        ["km/h", "2"],
        ["ca", "3"],
      ],
    },
    "a/b km/h",
    "a/b 2",
  ],
  ["a literal dollar", { replacements: [["x", "$&"]] }, "a x", "a $&"],
  [
    "a late replacement that an early one feeds",
    { replacements: [["a", "b"], ...Array(40).fill(["q", "r"]), ["b", "c"]] },
    "a",
    "c",
  ],
  ["groups", { regex_replacements: [["(\\w+)/(?<other>\\w+)", "$1s or $other"]] }, "é/ö", "és or ö"],
  [
    "a pattern that would erase a hole",
    { regex_replacements: [["[^a-z ]", ""]] },
    `a! ${hole} b`,
    `a ${hole} b`,
  ],
])("rewrites %s", (_, rules, text, expected) => {
  expect(createRewriter(rules)(text)).toBe(expected);
});

it("removes deeply nested brackets in one pass", () => {
  expect(createRewriter(ROUND)(`a ${"(".repeat(200_000)}${")".repeat(200_000)} b`)).toBe("a b");
});
