import { kernelCode } from "#host/package";
import { bytesOf } from "../base/bytes.js";

interface Instance<Functions> {
  exports: Functions & {
    memory: { buffer: ArrayBuffer; grow(pages: number): void };
    FREE: { value: number };
  };
}

// TypeScript has these only among the types of browsers.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new <Functions>(module: object) => Instance<Functions>;
};

const PAGE_BYTES = 64 * 1024;
/** A higher address would reach JavaScript as a negative number. */
const MOST_BYTES = 2 ** 31;

/** Kernels read and write up to this many bytes past the end of what they are given. */
export const SLACK = 64;

/** An instance of one of the WebAssembly modules that are built from ./assembly. */
export class Kernel<Functions> {
  readonly exports: Instance<Functions>["exports"];
  /** The memory from this address on is the caller's. */
  readonly free: number;
  /** All its memory. Growing it empties this and any other view. */
  bytes: Uint8Array;

  constructor(name: string) {
    const code = kernelCode(name);
    this.exports = new WebAssembly.Instance<Functions>(new WebAssembly.Module(code)).exports;
    this.free = this.exports.FREE.value + SLACK;
    this.bytes = bytesOf(this.exports.memory.buffer);
  }

  /** Makes the addresses before `end` usable. */
  reserve(end: number): void {
    if (end + SLACK > this.bytes.length) this.grow(end + SLACK);
  }

  /** Copies an input to `free`, with zeros as its slack, and gives the address after those. */
  load(input: Uint8Array): number {
    const end = this.free + input.length;
    this.reserve(end + SLACK);
    this.bytes.set(input, this.free);
    this.bytes.fill(0, end, end + SLACK);
    return end + SLACK;
  }

  private grow(needed: number): void {
    if (needed > MOST_BYTES) throw new RangeError("the text is too long to be read in one piece");
    const { memory } = this.exports;
    memory.grow(Math.ceil((Math.min(1.5 * needed, MOST_BYTES) - this.bytes.length) / PAGE_BYTES));
    this.bytes = bytesOf(memory.buffer);
  }
}
