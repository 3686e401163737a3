import { viewOf } from "../../../../core/base/bytes.js";
import { BLOCK_MAGIC, END_MAGIC, MAGIC_BITS } from "../../../../core/kernels/bzip2-format.js";
import { bitsAt } from "./bits.js";

/**
 * However a magic is shifted, it fills the five bytes after the one that it starts in. So of the byte
 * pairs at every fourth offset, one lies wholly inside it.
 */
const STRIDE = 4;

/** For each byte pair, a bit for each distance back to the start of a magic that would hold the pair. */
const DISTANCES = new Int32Array(1 << 16);
const SUSPECT = new Uint8Array(1 << 16);
for (const magic of [BLOCK_MAGIC, END_MAGIC]) {
  for (let distance = 1; distance <= STRIDE * 8; distance++) {
    const pair = Math.floor(magic / 2 ** (MAGIC_BITS - 16 - distance)) % 2 ** 16;
    DISTANCES[pair]! |= 1 << (distance - 1);
    SUSPECT[pair] = 1;
  }
}

export interface Magic {
  kind: "block" | "end";
  /** In bits. */
  offset: number;
}

/** Every whole magic that starts at or after bit `from`, in order. */
export function findMagics(bytes: Uint8Array, from: number): Magic[] {
  const view = viewOf(bytes);
  const end = bytes.length - 1;
  const found: Magic[] = [];
  for (let i = nextSuspect(view, (from >>> 3) + 1, end); i < end; i = nextSuspect(view, i + STRIDE, end)) {
    const distances = DISTANCES[view.getUint16(i)]!;
    for (let distance = STRIDE * 8; distance > 0; distance--) {
      if (((distances >>> (distance - 1)) & 1) === 0) continue;
      const offset = i * 8 - distance;
      if (offset < from || offset + MAGIC_BITS > bytes.length * 8) continue;
      const value = bitsAt(bytes, offset, MAGIC_BITS);
      if (value === BLOCK_MAGIC) found.push({ kind: "block", offset });
      if (value === END_MAGIC) found.push({ kind: "end", offset });
    }
  }
  return found;
}

function nextSuspect(view: DataView, from: number, end: number): number {
  let i = from;
  while (i < end && SUSPECT[view.getUint16(i)] === 0) i += STRIDE;
  return i;
}
