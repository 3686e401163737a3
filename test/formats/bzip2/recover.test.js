import { describe, expect, it } from "vitest";
import { BLOCK_MAGIC, END_MAGIC } from "../../../src/core/kernels/bzip2-format.js";
import { bzip2, compress, describeWithBzip2, entriesOf, flipped } from "./support.js";
import { letters, markersOf, textWithMagic, unpack } from "./support.js";

const texts = ["The first stream.", "The second stream.", "The third stream."];
const streams = texts.map(compress);
const file = Buffer.concat(streams);
const second = streams[0].length;

async function read(bytes, options) {
  const { blocks, damage } = await unpack(bytes, options);
  return { texts: blocks.map(String), damage };
}

describe("checkBlocks", () => {
  it.each([BLOCK_MAGIC, END_MAGIC])("mends a block that holds the magic %d by chance", async (magic) => {
    const text = textWithMagic(magic);
    const crafted = Buffer.concat([compress(text), file]);
    expect(await markersOf(crafted)).toHaveLength(9);
    expect(await read(crafted)).toEqual({ texts: [String(text), ...texts], damage: [] });
  });

  it("loses only the corrupt block", async () => {
    const damaged = flipped(file, (second + 11) * 8);
    const damage = [`a corrupt bzip2 block at byte ${second + 4}`];
    expect(await read(damaged)).toEqual({ texts: [texts[0], texts[2]], damage });
    expect(await read(damaged, { firstByte: second })).toEqual({ texts: [texts[2]], damage });
  });

  it("reports a stream whose first magic is destroyed", async () => {
    expect(await read(flipped(file, 40))).toEqual({
      texts: texts.slice(1),
      damage: ["a corrupt bzip2 block at byte 0"],
    });
    expect(await read(flipped(file, second * 8 + 40))).toEqual({
      texts: [texts[0], texts[2]],
      damage: [`a corrupt bzip2 block at byte ${second}`],
    });
  });

  it("reports a destroyed stream header, and keeps the blocks", async () => {
    const damage = [`a corrupt bzip2 block at byte ${second}`];
    expect(await read(flipped(file, second * 8))).toEqual({ texts, damage });
  });

  it("reports a wrong stream checksum, if it saw the stream's start", async () => {
    const damaged = flipped(file, (second - 2) * 8);
    expect(await read(damaged)).toEqual({ texts, damage: [expect.stringContaining("wrong checksum")] });
    expect(await read(damaged, { firstByte: 2 })).toEqual({ texts, damage: [] });
  });

  it("reports every cut but those between streams, once", async () => {
    const whole = [second, second + streams[1].length];
    for (let length = 0; length < file.length; length++) {
      const { texts: found, damage } = await read(file.subarray(0, length));
      expect(found).toEqual(texts.slice(0, found.length));
      expect(found.length).toBeGreaterThanOrEqual(whole.filter((end) => end <= length).length);
      if (length < 10) expect(damage).toEqual(["the file is cut short before its first bzip2 block"]);
      else expect(damage).toEqual(whole.includes(length) ? [] : [`the file is cut short at byte ${length}`]);
    }
  });

  it("never loses or changes text in silence, whichever bit is flipped", { timeout: 60_000 }, async () => {
    for (let bit = 0; bit < file.length * 8; bit++) {
      const { texts: found, damage } = await read(flipped(file, bit));
      expect(texts).toEqual(expect.arrayContaining(found));
      expect(found.length).toBeGreaterThanOrEqual(damage.length > 0 ? 2 : 3);
      expect(damage.length).toBeLessThanOrEqual(1);
    }
  });

  it.each([Buffer.alloc(3_000_000), Buffer.from("A note.\n")])(
    "ignores what follows the last stream",
    async (tail) => {
      expect(await read(Buffer.concat([file, tail]))).toEqual({ texts, damage: [] });
    },
  );

  it("reports a download that ends in zeros", async () => {
    const { damage } = await read(Buffer.concat([file.subarray(0, second + 20), Buffer.alloc(3_000_000)]));
    expect(damage).toEqual([`the bzip2 data breaks off after byte ${second + 4}`]);
  });

  it("reads nothing beyond a good block", async () => {
    const seen = [];
    const entries = entriesOf(file, { onMarker: (marker) => seen.push(marker.position) });
    expect((await entries.next()).value.position).toBe(32);
    await entries.return();
    expect(seen).toEqual([32]);
  });
});

describeWithBzip2("checkBlocks within one stream", () => {
  it("reports a block whose magic is destroyed", async () => {
    const stream = bzip2("-1", letters(250_000));
    const [, lost, third] = await markersOf(stream);
    const { texts: all } = await read(stream);
    expect(await read(flipped(stream, lost.position + 9))).toEqual({
      texts: [all[0], all[2]],
      damage: [`a corrupt bzip2 block before byte ${third.position >>> 3}`],
    });
  });
});
