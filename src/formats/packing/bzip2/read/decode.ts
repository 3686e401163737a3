import { bytesOf } from "../../../../core/base/bytes.js";
import { blockCrc } from "../crc.js";
import { GROUP_SIZE, MAX_BLOCK_LENGTH, MAX_CODE_BITS } from "../../../../core/kernels/bzip2-format.js";
import { Kernel, SLACK } from "../../../../core/kernels/kernel.js";
import type { Bzip2Block } from "./blocks.js";
import { type BlockHeader, readHeader } from "./header.js";

interface Functions {
  RECENT: { value: number };
  buildTable(index: number, lengths: number, symbols: number): void;
  readRows(
    inputEnd: number,
    start: number,
    limit: number,
    selectors: number,
    groups: number,
    closing: number,
  ): number;
  endOfSymbols(): number;
  unsort(length: number, origin: number, text: number): void;
  unfoldRuns(at: number, limit: number, to: number, room: number): number;
  written(): number;
}

/** A group may run this far past a block's end before that is noticed. */
const OVERRUN_BYTES = Math.ceil((GROUP_SIZE * MAX_CODE_BITS) / 8) + SLACK;

let decoder: Kernel<Functions> | undefined;

/** Gives the number of the block's sorted rotations, or -1 if it is corrupt. */
function readRows(kernel: Kernel<Functions>, block: Bzip2Block, header: BlockHeader): number {
  const { alphabet, selectors, codeLengths, end } = header;
  const { exports, free } = kernel;
  const input = free + selectors.length + OVERRUN_BYTES;
  const inputEnd = input + block.bytes.length;
  kernel.reserve(inputEnd + MAX_BLOCK_LENGTH);
  const { bytes } = kernel;
  codeLengths.forEach((lengths, index) => {
    bytes.set(lengths, free);
    exports.buildTable(index, free, lengths.length);
  });
  bytes.set(alphabet, exports.RECENT.value);
  bytes.set(selectors, free);
  bytes.set(block.bytes, input);
  bytes.subarray(input, inputEnd).reverse();
  const limit = (block.position % 8) + block.bits;
  return exports.readRows(inputEnd, end, limit, free, selectors.length, alphabet.length + 1);
}

/** The text at the start of the kernel's free memory, with its runs written out, copied out of the kernel. */
function unfolded(kernel: Kernel<Functions>, length: number, memory?: Uint8Array): Uint8Array {
  const { exports, free } = kernel;
  const limit = free + length;
  const start = limit + SLACK;
  let end = start;
  for (let at = free; at < limit; end = exports.written()) {
    const room = end + MAX_BLOCK_LENGTH;
    kernel.reserve(room);
    at = exports.unfoldRuns(at, limit, end, room);
  }
  const size = end - start;
  const bytes = memory && size <= memory.length ? memory.subarray(0, size) : bytesOf(new ArrayBuffer(size));
  bytes.set(kernel.bytes.subarray(start, end));
  return bytes;
}

/**
 * A block's plain bytes (up to 46 MB) in `memory` if they fit. Undefined if the block is corrupt or cut
 * short. `exact` is false if it ends before its span does: the next magic is destroyed or cut off.
 */
export function decodeBlock(
  block: Bzip2Block,
  memory?: Uint8Array,
): { bytes: Uint8Array; exact: boolean } | undefined {
  const header = readHeader(block);
  if (!header) return undefined;
  const kernel = (decoder ??= new Kernel("bzip2"));
  const length = readRows(kernel, block, header);
  if (header.origin >= length) return undefined;
  kernel.exports.unsort(length, header.origin, kernel.free);
  const bytes = unfolded(kernel, length, memory);
  if (blockCrc(bytes) !== block.crc) return undefined;
  return { bytes, exact: kernel.exports.endOfSymbols() === (block.position % 8) + block.bits };
}
