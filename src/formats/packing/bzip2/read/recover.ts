import { combineCrc } from "../crc.js";
import { MARKER_BITS } from "../../../../core/kernels/bzip2-format.js";
import { byteOf, joinBlocks, MAX_SPAN_BITS } from "./blocks.js";
import type { Bzip2Block, Bzip2Marker, Bzip2StreamEnd } from "./blocks.js";

interface Attempt<T> {
  /** Undefined for a block that failed to decode, and for a stream's end. */
  result: T | undefined;
  exact: boolean;
}

interface Decoded<T> extends Attempt<T> {
  marker: Bzip2Marker;
}

type Retry<T> = (joined: Bzip2Block) => Promise<Attempt<T>>;

const STREAM_HEADER = /^BZh[1-9]$/;
const STREAM_HEADER_BYTES = 4;
const CUT_STREAM = /^(B$|BZ$|BZh$|BZh[1-9])/;

/** Bounds the work on a file full of magics. Chance puts one in about every 18 TB. */
const MAX_JOINS = 16;

/**
 * Passes on the results of good blocks in order, mends blocks that were cut at a chance magic, and
 * describes what is lost. Damage has the position of the marker in whose span it lies, so that it belongs
 * to one shard. Nothing is read beyond a good block until the next entry is asked for.
 */
export async function* checkBlocks<T>(
  decoded: AsyncIterable<Decoded<T>>,
  retry: Retry<T>,
  { fromStart }: { fromStart: boolean },
): AsyncGenerator<{ position: number; result: T } | { position: number; damage: string }> {
  const queue = new Lookahead(decoded[Symbol.asyncIterator]());
  try {
    const whole = fromStart && (await queue.peek())?.marker.position === STREAM_HEADER_BYTES * 8;
    if (fromStart && !whole) {
      const damage = (await queue.peek())
        ? corruptAt(0)
        : "the file is cut short before its first bzip2 block";
      yield { position: 0, damage };
    }
    /** Undefined while a part of the stream is unseen or already reported. */
    let streamCrc = whole ? 0 : undefined;

    for (let entry = await queue.take(); entry; entry = await queue.take()) {
      const { marker, result, exact } = await mend(entry, queue, retry);
      const { position } = marker;
      let damage: string | undefined;
      if (marker.kind === "end") {
        const last = !(await queue.peek());
        if (streamCrc !== undefined && marker.bits >= MARKER_BITS && streamCrc !== marker.crc) {
          yield {
            position,
            damage: `a wrong checksum of the bzip2 stream that ends at byte ${byteOf(position)}`,
          };
        }
        damage = damageAfterStream(marker, last);
        streamCrc = 0;
      } else if (result === undefined) {
        const last = !(await queue.peek());
        damage = last ? cutShort(marker) : corruptAt(byteOf(position));
      } else {
        yield { position, result };
        if (streamCrc !== undefined) streamCrc = combineCrc(streamCrc, marker.crc);
        const next = await queue.peek();
        if (!next) damage = cutShort(marker);
        else if (!exact) damage = `a corrupt bzip2 block before byte ${byteOf(next.marker.position)}`;
      }
      if (damage === undefined) continue;
      streamCrc = undefined;
      yield { position, damage };
    }
  } finally {
    await queue.close();
  }
}

/** Retries a failed block together with the spans after it, which it takes from the queue if that helps. */
async function mend<T>(
  entry: Decoded<T>,
  queue: Lookahead<Decoded<T>>,
  retry: Retry<T>,
): Promise<Decoded<T>> {
  if (entry.marker.kind === "end" || entry.result !== undefined) return entry;
  let joined: Bzip2Block | undefined = entry.marker;
  for (let joins = 1; joins <= MAX_JOINS; joins++) {
    const next = await queue.peek(joins - 1);
    if (!next || isGenuine(next)) break;
    joined = joinBlocks(joined, next.marker);
    if (!joined) break;
    // The retry may hand its buffer over to a worker.
    const attempt = await retry({ ...joined, bytes: joined.bytes.slice() });
    if (attempt.result === undefined) continue;
    queue.drop(joins);
    return { ...attempt, marker: joined };
  }
  return entry;
}

function isGenuine({ marker, result }: Decoded<unknown>): boolean {
  return marker.kind === "end" ? STREAM_HEADER.test(afterStream(marker)) : result !== undefined;
}

function damageAfterStream(end: Bzip2StreamEnd, last: boolean): string | undefined {
  const after = afterStream(end);
  if (last) return end.bits < MARKER_BITS || CUT_STREAM.test(after) ? cutShort(end) : undefined;
  return STREAM_HEADER.test(after) ? undefined : corruptAt(Math.ceil((end.position + MARKER_BITS) / 8));
}

/** The first bytes between a stream and the next magic: enough to tell if they are a header and no more. */
function afterStream({ bytes, position }: Bzip2StreamEnd): string {
  const start = Math.ceil(((position % 8) + MARKER_BITS) / 8);
  return String.fromCharCode(...bytes.subarray(start, start + STREAM_HEADER_BYTES + 1));
}

function corruptAt(byte: number): string {
  return `a corrupt bzip2 block at byte ${byte}`;
}

function cutShort({ position, bits }: Bzip2Marker): string {
  // A span of the greatest length was cut off by the splitter, not by the end of the file.
  if (bits >= MAX_SPAN_BITS) return `the bzip2 data breaks off after byte ${byteOf(position)}`;
  return `the file is cut short at byte ${byteOf(position + bits)}`;
}

class Lookahead<T> {
  private readonly ahead: T[] = [];

  constructor(private readonly source: AsyncIterator<T>) {}

  async peek(index = 0): Promise<T | undefined> {
    while (this.ahead.length <= index) {
      const next = await this.source.next();
      if (next.done) return undefined;
      this.ahead.push(next.value);
    }
    return this.ahead[index];
  }

  async take(): Promise<T | undefined> {
    await this.peek();
    return this.ahead.shift();
  }

  drop(count: number): void {
    this.ahead.splice(0, count);
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }
}
