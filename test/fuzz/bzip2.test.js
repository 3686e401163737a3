import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bzip2, compress, describeWithBzip2, flipped, markersOf, unpack } from "../formats/bzip2/support.js";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 100), seed: Number(process.env.FUZZ_SEED ?? 1) };
const patient = { timeout: 30_000 + 200 * settings.numRuns };

/** Repeated pieces of few or many byte values, which make runs and periods. */
const piece = fc.oneof(
  fc.uint8Array({ maxLength: 6, max: 2 }),
  fc.uint8Array({ maxLength: 300, size: "max" }),
);
const plain = fc
  .array(fc.tuple(piece, fc.oneof(fc.nat(5), fc.nat(300))), { maxLength: 6 })
  .map((parts) => Buffer.concat(parts.flatMap(([bytes, times]) => Array(times).fill(bytes))));

describe("bzip2 on random input", patient, () => {
  it("reads what it wrote, however the file arrives", () =>
    fc.assert(
      fc.asyncProperty(fc.array(plain, { minLength: 1, maxLength: 3 }), fc.nat(99), async (parts, size) => {
        const file = Buffer.concat(parts.map(compress));
        const { bytes, damage } = await unpack(file);
        expect(damage).toEqual([]);
        expect(bytes.equals(Buffer.concat(parts))).toBe(true);
        expect(await markersOf(file, size + 1)).toEqual(await markersOf(file));
      }),
      settings,
    ));

  it("gives a damaged block whole, or reports it", () =>
    fc.assert(
      fc.asyncProperty(plain, fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), async (text, bits) => {
        const file = bits.reduce((bytes, bit) => flipped(bytes, bit % (bytes.length * 8)), compress(text));
        const { bytes, damage } = await unpack(file);
        expect(bytes.equals(text) || (bytes.length === 0 && damage.length > 0)).toBe(true);
      }),
      settings,
    ));
});

describeWithBzip2("bzip2 on random input, against bzip2", () => {
  it("agrees in both directions", patient, () =>
    fc.assert(
      fc.asyncProperty(plain, async (text) => {
        expect(bzip2("-d", compress(text)).equals(text)).toBe(true);
        expect((await unpack(bzip2("-1", text))).bytes.equals(text)).toBe(true);
      }),
      settings,
    ),
  );
});
