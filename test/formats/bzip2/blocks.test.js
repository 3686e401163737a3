import { describe, expect, it } from "vitest";
import { BLOCK_MAGIC, END_MAGIC } from "../../../src/core/kernels/bzip2-format.js";
import { joinBlocks, MAX_SPAN_BITS, splitBlocks } from "../../../src/formats/packing/bzip2/read/blocks.js";
import { decodeBlock } from "../../../src/formats/packing/bzip2/read/decode.js";
import { chunksOf, collect, compress, letters, markersOf, textWithMagic } from "./support.js";

const file = Buffer.concat([compress(letters(500)), compress(""), compress("The end.")]);

describe("splitBlocks", () => {
  it("finds both magics at every bit offset", async () => {
    for (const [kind, magic] of Object.entries({ block: BLOCK_MAGIC, end: END_MAGIC })) {
      for (let position = 0; position <= 80; position++) {
        const hex = (BigInt(magic) << BigInt(80 - position)).toString(16).padStart(32, "0");
        expect(await markersOf(Buffer.from(hex, "hex"))).toMatchObject([
          { kind, position, bits: 128 - position },
        ]);
      }
    }
  });

  it("gives the same for any chunking", async () => {
    const markers = await markersOf(file);
    expect(markers.map(({ kind }) => kind)).toEqual(["block", "end", "end", "block", "end"]);
    for (const size of [1, 2, 3, 5, 7, 64]) expect(await markersOf(file, size)).toEqual(markers);
  });

  it("starts anywhere, also beyond 4 GB", async () => {
    const far = 2 ** 35;
    const markers = await collect(splitBlocks(chunksOf(file.subarray(20)), far + 20));
    const expected = (await markersOf(file)).slice(1);
    expect(markers).toEqual(expected.map((marker) => ({ ...marker, position: marker.position + far * 8 })));
    expect(decodeBlock(markers[2])).toEqual({ bytes: Buffer.from("The end."), exact: true });
  });

  it("cuts a span off in garbage, and finds what follows", async () => {
    const long = Buffer.concat([file.subarray(0, 100), Buffer.alloc(7_000_000), file]);
    for (const size of [4099, long.length]) {
      const [first, second] = await markersOf(long, size);
      expect([first.bits, first.bytes.buffer.byteLength]).toEqual([MAX_SPAN_BITS, MAX_SPAN_BITS / 8]);
      expect(second.position).toBe(7_000_104 * 8);
      expect(joinBlocks(first, second)).toBeUndefined();
    }
  });
});

describe("joinBlocks", () => {
  it("restores a block that was cut at a chance magic", async () => {
    const text = textWithMagic(BLOCK_MAGIC);
    const [first, second, end] = await markersOf(compress(text));
    expect(decodeBlock(first)).toBeUndefined();
    expect(decodeBlock(joinBlocks(first, second))).toEqual({ bytes: text, exact: true });
    expect(joinBlocks(first, end)).toBeUndefined();
  });
});
