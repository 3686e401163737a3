import { describe, expect, it } from "vitest";
import { blockCrc } from "../../../src/formats/packing/bzip2/crc.js";
import { bzip2, compress, describeWithBzip2, letters, SHAPES, unpack } from "./support.js";

async function expectToHold(file, plain) {
  const { bytes, damage } = await unpack(file);
  expect(damage).toEqual([]);
  expect(bytes.equals(plain)).toBe(true);
}

const slow = { timeout: 60_000 };

describe("the bzip2 codec", slow, () => {
  it("gives the standard check value of CRC-32/BZIP2", () => {
    expect(blockCrc(Buffer.from("123456789"))).toBe(0xfc891918);
  });

  it("gives each block a buffer of its own", async () => {
    const { blocks } = await unpack(Buffer.concat([compress("first"), compress("second")]));
    expect(blocks.map((block) => Buffer.from(block.buffer).toString())).toEqual(["first", "second"]);
  });
});

describeWithBzip2("the bzip2 codec against bzip2", () => {
  it.each(Object.keys(SHAPES))("reads and writes %s", slow, async (name) => {
    const plain = SHAPES[name];
    await expectToHold(bzip2("-9", plain), plain);
    const own = compress(plain);
    expect(bzip2("-d", own).equals(plain)).toBe(true);
    await expectToHold(own, plain);
  });

  it("reads streams of all levels in one file, with empty ones between", slow, async () => {
    const plain = letters(250_000);
    const streams = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((level) => [
      bzip2(`-${level}`, plain),
      bzip2("-1", ""),
    ]);
    await expectToHold(Buffer.concat(streams), Buffer.concat(Array(9).fill(plain)));
  });

  it("reads a block that expands as far as any can", slow, async () => {
    const plain = Buffer.alloc(46_000_000, 251);
    await expectToHold(bzip2("-9", plain), plain);
  });

  it("compresses about as well", slow, () => {
    const plain = Buffer.from(
      Array.from({ length: 20_000 }, (_, n) => `Row ${n} holds ${n * n}.\n`).join(""),
    );
    expect(compress(plain).length).toBeLessThan(1.03 * bzip2("-9", plain).length);
  });
});
