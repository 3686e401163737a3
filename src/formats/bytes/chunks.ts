import type { BadData } from "../../core/errors.js";
import { concatBytes } from "../../core/base/bytes.js";
import { abandon, deferred, within } from "./streams.js";

/** A place where bytes are missing, with what happened there. */
export interface Gap {
  damage: string;
}

export type Chunks = AsyncIterable<Uint8Array | Gap>;

export const isGap = (chunk: Uint8Array | Gap): chunk is Gap => "damage" in chunk;

export async function* asChunks(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield await Promise.resolve(bytes);
}

export async function* withoutGaps(chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) if (!isGap(chunk)) yield chunk;
}

/** A live stream that is silent for this long has said what it has for now. */
const PAUSE_MILLISECONDS = 200;

/** Joins chunks up to `size`. A smaller one is passed on before a gap, and in a pause if `usable` says so. */
export async function* gather(
  chunks: Chunks,
  size: number,
  usable: (bytes: Uint8Array) => boolean = () => true,
): AsyncGenerator<Uint8Array | Gap> {
  const iterator = chunks[Symbol.asyncIterator]();
  let held: Uint8Array[] = [];
  let length = 0;
  const release = () => {
    const joined = concatBytes(held);
    held = [];
    length = 0;
    return joined;
  };
  try {
    for (;;) {
      const coming = deferred(iterator.next());
      const paused = length > 0 && !(await within(PAUSE_MILLISECONDS, coming));
      if (paused && usable(concatBytes(held))) yield release();
      const next = await coming;
      if (!next.done && !isGap(next.value)) {
        held.push(next.value);
        if ((length += next.value.length) >= size) yield release();
        continue;
      }
      if (length > 0) yield release();
      if (next.done) return;
      yield next.value;
    }
  } finally {
    abandon(iterator);
  }
}

/** Sends bytes through a decoder, up to the first gap. If the decoder gives up, `onBadData` says what became of the rest. */
export async function* converted(
  chunks: Chunks,
  convert: (bytes: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>,
  onBadData: (error: BadData) => Gap,
): Chunks {
  let gap: Gap | undefined;
  async function* upToGap() {
    for await (const chunk of chunks) {
      if (isGap(chunk)) throw new Error((gap = chunk).damage);
      yield chunk;
    }
  }
  try {
    yield* convert(upToGap());
  } catch (error) {
    if (!gap && (error as Error).name !== "BadData") throw error;
    yield gap ?? onBadData(error as BadData);
  }
}
