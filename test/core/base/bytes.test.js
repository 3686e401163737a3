import fc from "fast-check";
import { expect, test } from "vitest";
import { equalBytes, fromHex, lastIndexOfBytes } from "../../../src/core/base/bytes.js";
import * as portable from "../../../src/core/host/bytes.js";
import * as node from "../../../src/node/host/bytes.js";

const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: "binary", minLength: 200, maxLength: 300 }),
  fc.constantFrom("\ufeffmarked", "half \ud800 a pair"),
);
const bytes = fc.oneof(
  fc.uint8Array(),
  text.map((some) => new TextEncoder().encode(`.${some}`).subarray(1)),
);
const place = fc.option(fc.integer({ min: -2, max: 900 }), { nil: undefined });
const fewBytes = (options) => fc.uint8Array({ max: 2, ...options });
const plain = (value) => (value instanceof Uint8Array ? [...value] : value);

test("both hosts have the same functions", () => {
  expect(Object.keys(node).sort()).toEqual(Object.keys(portable).sort());
});

test.each([
  ["encodeUtf8", [text]],
  ["utf8Length", [text]],
  ["encodeLatin1", [text]],
  ["decodeUtf8", [bytes, place, place]],
  ["decodeLatin1", [bytes, place, place]],
  ["isUtf8", [bytes]],
  ["isAscii", [bytes]],
  ["indexOfBytes", [fewBytes(), fc.oneof(fc.nat(2), fewBytes({ minLength: 1, maxLength: 3 })), fc.nat(12)]],
  ["concatBytes", [fc.array(bytes)]],
  ["sha256", [fc.array(fc.oneof(text, bytes, fc.uint32Array()))]],
])("%s gives the same on both hosts", (name, inputs) => {
  fc.assert(
    fc.property(...inputs, (...given) => {
      expect(plain(portable[name](...given))).toEqual(plain(node[name](...given)));
    }),
  );
});

test.each(["writeUtf8", "writeUtf16"])("%s writes the same on both hosts", (name) => {
  const written = (host, some) => {
    const target = new Uint8Array(3 * some.length + 5);
    return [host[name](some, target, 3), [...target]];
  };
  fc.assert(fc.property(text, (some) => void expect(written(portable, some)).toEqual(written(node, some))));
});

test("bytes are compared and searched from the end", () => {
  expect([...fromHex("00fF10")]).toEqual([0, 255, 16]);
  expect(equalBytes(fromHex("0102"), fromHex("0102"))).toBe(true);
  expect(equalBytes(fromHex("010203"), fromHex("0102"))).toBe(false);
  expect(lastIndexOfBytes(fromHex("0102010201"), fromHex("0102"))).toBe(2);
  expect(lastIndexOfBytes(fromHex("01"), fromHex("010203"))).toBe(-1);
});
