import { MAGIC_BITS, MAX_BLOCK_LENGTH, MAX_CODE_BITS } from "../../../../core/kernels/bzip2-format.js";
import { bitsAt } from "./bits.js";
import { findMagics, type Magic } from "./magic.js";

/** The data from one magic to the next. It is plain data, so that it can be sent to a worker. */
interface Span {
  /** The magic's offset in the file, in bits. */
  position: number;
  /** A buffer of its own, from the byte that holds the span's first bit through the one with its last. */
  bytes: Uint8Array;
  /** The length up to the next magic or the end of the data, and at most `MAX_SPAN_BITS`. */
  bits: number;
  /** As stated after the magic: the block's checksum, or the whole stream's. */
  crc: number;
}

export interface Bzip2Block extends Span {
  kind: "block";
}

export interface Bzip2StreamEnd extends Span {
  kind: "end";
}

export type Bzip2Marker = Bzip2Block | Bzip2StreamEnd;

/** No block is longer: each of its bytes in the longest code, and ample room for the tables. */
export const MAX_SPAN_BITS = MAX_BLOCK_LENGTH * MAX_CODE_BITS + 400_000;

const PIECE_BYTES = 1 << 18;
const WINDOW_BYTES = MAX_SPAN_BITS / 8 + 2 * PIECE_BYTES;

/**
 * Cuts bzip2 data at every magic, without decoding it. The chunks begin at offset `firstByte` of the
 * file, which may be anywhere: what precedes the first magic is passed over.
 */
export async function* splitBlocks(
  chunks: AsyncIterable<Uint8Array>,
  firstByte = 0,
): AsyncGenerator<Bzip2Block | Bzip2StreamEnd> {
  const splitter = new Splitter(firstByte);
  for await (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i += PIECE_BYTES)
      yield* splitter.add(chunk.subarray(i, i + PIECE_BYTES));
  }
  yield* splitter.finish();
}

/** Undoes a cut at a magic that occurred by chance. Undefined if the two cannot be one block. */
export function joinBlocks(first: Bzip2Block, next: Bzip2Marker): Bzip2Block | undefined {
  const bits = first.bits + next.bits;
  if (first.position + first.bits !== next.position || bits > MAX_SPAN_BITS) return undefined;
  const seam = byteOf(next.position) - byteOf(first.position);
  const bytes = new Uint8Array(seam + next.bytes.length);
  bytes.set(first.bytes);
  bytes.set(next.bytes, seam);
  return { kind: "block", ...spanOf(first.position, bytes, bits) };
}

export function byteOf(position: number): number {
  return Math.floor(position / 8);
}

function spanOf(position: number, bytes: Uint8Array, bits: number): Span {
  return { position, bytes, bits, crc: bitsAt(bytes, (position % 8) + MAGIC_BITS, 32) };
}

/** Holds the data since the last magic. Offsets are in bits from the window's start. */
class Splitter {
  private readonly window = new Uint8Array(WINDOW_BYTES);
  private length = 0;
  private searched = 0;
  private open: Magic | undefined;

  constructor(private firstByte: number) {}

  add(piece: Uint8Array): Bzip2Marker[] {
    if (this.length + piece.length > WINDOW_BYTES) this.slide();
    this.window.set(piece, this.length);
    this.length += piece.length;

    const markers: Bzip2Marker[] = [];
    for (const magic of findMagics(this.window.subarray(0, this.length), this.searched)) {
      markers.push(...this.close(magic.offset));
      this.open = magic;
    }
    this.searched = Math.max(0, this.length * 8 - MAGIC_BITS + 1);
    if (this.open && this.searched - this.open.offset >= MAX_SPAN_BITS) markers.push(...this.finish());
    return markers;
  }

  finish(): Bzip2Marker[] {
    return this.close(this.length * 8);
  }

  private close(end: number): Bzip2Marker[] {
    if (!this.open) return [];
    const { kind, offset } = this.open;
    this.open = undefined;
    const bits = Math.min(end - offset, MAX_SPAN_BITS);
    const bytes = this.window.slice(byteOf(offset), Math.ceil((offset + bits) / 8));
    return [{ kind, ...spanOf(this.firstByte * 8 + offset, bytes, bits) }];
  }

  private slide(): void {
    const spent = byteOf(this.open?.offset ?? this.searched);
    this.window.copyWithin(0, spent, this.length);
    this.firstByte += spent;
    this.length -= spent;
    this.searched -= spent * 8;
    if (this.open) this.open.offset -= spent * 8;
  }
}
