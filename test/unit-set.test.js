import fc from "fast-check";
import { expect, it } from "vitest";
import { UnitSet, unitsIn } from "../src/unit-set.js";
import { fuzzing } from "./support/corpus.js";

// Several share a low byte or a page with a member, as the search first tests only those.
const MEMBERS = ".\0\x7f\xa0。\uffff";
const text = fc
  .array(fc.constantFrom(...MEMBERS, ..."ab  ''Į、\xff\u8002\ud83d"), { maxLength: 70, size: "max" })
  .map((units) => units.join(""));
const codes = MEMBERS.split("").map((unit) => unit.charCodeAt(0));

it("finds each member, and each second of a doubled character", () => {
  const set = new UnitSet(codes, " '");
  const holds = (sample) => {
    const expected = sample
      .split("")
      .flatMap((unit, at) =>
        MEMBERS.includes(unit) || (" '".includes(unit) && sample[at - 1] === unit) ? [at] : [],
      );
    const count = set.findIn(sample);
    expect([...set.results.subarray(0, count)]).toEqual(expected);
  };
  fc.assert(fc.property(text, holds), fuzzing(2000));
});

it("counts the runs between members in each text by itself", () => {
  const set = new UnitSet(codes);
  const runs = new RegExp(`[^${MEMBERS}]+`, "g");
  const holds = (texts) => {
    set.countRunsBetween(texts);
    expect([...set.results.subarray(0, texts.length)]).toEqual(
      texts.map((one) => one.match(runs)?.length ?? 0),
    );
  };
  fc.assert(fc.property(fc.array(text), holds), fuzzing(1000));
});

it("grows for a long text, and for many empty ones", () => {
  const set = new UnitSet(unitsIn("0-9 ."));
  expect(set.findIn("7".repeat(3e6))).toBe(3e6);
  expect(set.results[3e6 - 1]).toBe(3e6 - 1);
  set.countRunsBetween([...Array(4e6).fill(""), "a.b5c"]);
  expect(set.results[4e6]).toBe(3);
});
