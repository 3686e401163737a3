import type { Duplex } from "node:stream";
import { abandon, deferred, within } from "./streams.js";

/** A place where bytes are missing, with what happened there. */
export interface Gap {
  damage: string;
}

export type Chunks = AsyncIterable<Uint8Array | Gap>;

export const isGap = (chunk: Uint8Array | Gap): chunk is Gap => "damage" in chunk;

export async function* withoutGaps(chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) if (!isGap(chunk)) yield chunk;
}

/** A live stream that is silent for this long has said what it has for now. */
const PAUSE_MILLISECONDS = 200;

/** Joins chunks up to `size`. A smaller one is passed on before a gap, and in a pause if `usable` says so. */
export async function* gather(
  chunks: Chunks,
  size: number,
  usable: (bytes: Buffer) => boolean = () => true,
): AsyncGenerator<Buffer | Gap> {
  const iterator = chunks[Symbol.asyncIterator]();
  let held: Uint8Array[] = [];
  let length = 0;
  const release = () => {
    const joined = Buffer.concat(held);
    held = [];
    length = 0;
    return joined;
  };
  try {
    for (;;) {
      const coming = deferred(iterator.next());
      const paused = length > 0 && !(await within(PAUSE_MILLISECONDS, coming));
      if (paused && usable(Buffer.concat(held))) yield release();
      const next = await coming;
      if (!next.done && !isGap(next.value)) {
        held.push(next.value);
        if ((length += next.value.length) >= size) yield release();
        continue;
      }
      if (length > 0) yield release();
      if (next.done) return;
      yield next.value as Gap;
    }
  } finally {
    abandon(iterator);
  }
}

const WRITE_SIZE = 64 * 1024;

/**
 * Sends bytes through a Node stream. Unlike a pipeline, it gives all that came out before a failure,
 * which is what saves the first part of a file that is cut short. `onError` then says what became of the rest.
 */
export async function* through<T>(
  stream: Duplex,
  chunks: Chunks,
  onError: (error: Error) => Gap,
): AsyncGenerator<T | Gap> {
  let output: T[] = [];
  let failure: Error | undefined;
  let wake = () => {};
  stream.on("data", (data: T) => output.push(data));
  stream.on("error", (error) => (failure = error));
  stream.on("close", () => wake());
  async function* send(bytes?: Uint8Array) {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (stream.closed) resolve();
      else if (bytes) stream.write(bytes, (error) => error ?? resolve());
      else stream.end();
    });
    const ready = output;
    output = [];
    yield* ready;
  }
  try {
    for await (const chunk of chunks) {
      if (isGap(chunk)) {
        yield chunk;
        return;
      }
      for (let at = 0; at < chunk.length && !failure; at += WRITE_SIZE)
        yield* send(chunk.subarray(at, at + WRITE_SIZE));
      if (failure) break;
    }
    if (!failure) yield* send();
    if (failure) yield onError(failure);
  } finally {
    stream.destroy();
  }
}
