import { expect, it } from "vitest";
import { holeMark } from "../../../src/core/holes.js";
import { markedExcerpt, markedParts } from "../../../src/core/rules/marking.js";

const shown = (parts) => parts.map(({ kind, text }) => `${kind}:${text}`);
const sentence = { text: `It is ${holeMark(4)} by ${holeMark(0)} long.`, holes: ["{{a}}", "{{b}}"] };

it("marks offences, and names each gap", () => {
  expect(shown(markedParts(sentence, [[3, 11]]))).toEqual([
    ...["plain:It ", "offence:is ", "gap:{{a}}", "offence: by", "plain: ", "gap:{{b}}", "plain: long."],
  ]);
});

it("gives a stretch alone", () => {
  expect(shown(markedParts(sentence, [[0, 10]], [9, 14]))).toEqual(["offence:b", "plain:y ", "gap:{{b}}"]);
});

it("cuts a very long sentence down to its first offence", () => {
  const parts = markedExcerpt({ text: `${"a".repeat(900)}7${"b".repeat(900)}` }, [[900, 901]]);
  expect(parts.map(({ text }) => text)).toEqual(["… ", "a".repeat(200), "7", "b".repeat(199), " …"]);
});
