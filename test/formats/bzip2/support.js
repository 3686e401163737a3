import { execFileSync } from "node:child_process";
import { splitBlocks } from "../../../src/formats/packing/bzip2/read/blocks.js";
import { decodeBlock } from "../../../src/formats/packing/bzip2/read/decode.js";
import { checkBlocks } from "../../../src/formats/packing/bzip2/read/recover.js";
import { compressBzip2 } from "../../../src/formats/packing/bzip2/write/compress.js";
import { describeNeeding, findProgram } from "../../support/needs.js";

export const describeWithBzip2 = (name, tests) => describeNeeding("bzip2", findProgram("bzip2"), name, tests);
export const bzip2 = (flag, input) => execFileSync("bzip2", ["-c", flag], { input, maxBuffer: 1 << 27 });
export const compress = (input) => Buffer.from(compressBzip2(Buffer.from(input)));

export async function* chunksOf(bytes, size = 1 << 16) {
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

export async function collect(iterable) {
  const all = [];
  for await (const item of iterable) all.push(item);
  return all;
}

export const markersOf = (file, size) => collect(splitBlocks(chunksOf(file, size)));

function attempt(marker) {
  const decoded = marker.kind === "block" ? decodeBlock(marker) : undefined;
  return { marker, result: decoded?.bytes, exact: decoded?.exact ?? false };
}

/** The checked entries of a file, read from `firstByte`. `onMarker` sees each marker as it is asked for. */
export function entriesOf(file, { firstByte = 0, onMarker } = {}) {
  async function* decoded() {
    for await (const marker of splitBlocks(chunksOf(file.subarray(firstByte)), firstByte)) {
      onMarker?.(marker);
      yield attempt(marker);
    }
  }
  return checkBlocks(decoded(), async (joined) => attempt(joined), { fromStart: firstByte === 0 });
}

export async function unpack(file, options) {
  const entries = await collect(entriesOf(file, options));
  const blocks = entries.flatMap((entry) => (entry.result ? [entry.result] : []));
  return { blocks, bytes: Buffer.concat(blocks), damage: entries.flatMap((entry) => entry.damage ?? []) };
}

export function flipped(file, bit) {
  const copy = Buffer.from(file);
  copy[bit >>> 3] ^= 0x80 >>> (bit & 7);
  return copy;
}

/** Seeded bytes. `pick` makes one from a number between 0 and 1. */
export function noise(length, pick = (random) => random * 256) {
  let state = 1;
  return Buffer.alloc(length).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return pick(state / 2 ** 32);
  });
}

export const letters = (length) => noise(length, (random) => 97 + random ** 2 * 26);

/** A text whose block holds `magic` in its header: the map of the bytes that occur spells it. */
export function textWithMagic(magic) {
  const bits = [...magic.toString(2).padStart(48, "0")];
  const alphabet = Buffer.from(bits.flatMap((bit, i) => (bit === "1" ? [64 + i] : [])));
  return Buffer.concat(Array(20).fill(alphabet));
}

/** Inputs that reach the corners of the format. */
export const SHAPES = {
  nothing: Buffer.alloc(0),
  "one byte": Buffer.from("x"),
  "every byte value": Buffer.from([...Array(256).keys()]),
  "runs of every length": Buffer.concat([...Array(600).keys()].map((n) => Buffer.alloc(n, n % 3))),
  "a run of four at the end": Buffer.from("abcccc"),
  "a run whose count equals its byte": Buffer.from([1, ...Array(9).fill(5), 2, ...Array(259).fill(251)]),
  "a short period": Buffer.alloc(30_000, "ab"),
  "a long period": Buffer.alloc(5 * 7001, letters(7001)),
  "a period with a remainder": Buffer.alloc(30_001, "abc"),
  "very rare bytes": noise(300_000, (random) => -Math.log2(random)),
  "noise that fills more than a block": noise(950_000),
};
