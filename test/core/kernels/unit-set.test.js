import fc from "fast-check";
import { expect, it } from "vitest";
import { UnitSet, unitsIn, unitsOf } from "../../../src/core/kernels/unit-set.js";
import { fuzzing } from "../../support/corpus.js";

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
    expect([...set.places.subarray(0, count)]).toEqual(expected);
  };
  fc.assert(fc.property(text, holds), fuzzing(2000));
});

it("counts the runs between members in a part of a text, as far as it is asked to", () => {
  const set = new UnitSet(codes);
  const runs = new RegExp(`[^${MEMBERS}]+`, "g");
  const holds = (before, part, after, most) => {
    const expected = part.match(runs)?.length ?? 0;
    const counted = set.countRunsBetween(
      before + part + after,
      before.length,
      before.length + part.length,
      most,
    );
    expect(Math.min(counted, most + 1)).toBe(Math.min(expected, most + 1));
  };
  fc.assert(
    fc.property(text, text, text, fc.oneof(fc.nat(12), fc.constant(2 ** 53 - 2)), holds),
    fuzzing(2000),
  );
});

it("keeps its members while long texts and further sets take room", () => {
  const digits = new UnitSet(unitsIn("0-9 ."));
  const long = "7".repeat(3e6);
  expect(digits.findIn(long)).toBe(3e6);
  // This one lies where the text did.
  const letters = new UnitSet(unitsIn("a-c é"));
  expect([letters.findIn(long), digits.findIn(long), digits.places[3e6 - 1]]).toEqual([0, 3e6, 3e6 - 1]);
  expect([letters.findIn("7 é ü ܷ b"), digits.findIn("7 é ü ܷ b")]).toEqual([2, 1]);
});

it("gives the units of the text that was last asked for", () => {
  const firstOf = (sample) => unitsOf(sample)[0];
  expect(["ab", "ab", "cd", "\ud83d", "ab"].map(firstOf)).toEqual([0x61, 0x61, 0x63, 0xd83d, 0x61]);
});
