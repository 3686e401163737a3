import type { Duplex } from "node:stream";
import { BadData, codeOf } from "../../core/errors.js";

const WRITE_SIZE = 64 * 1024;

/**
 * Sends bytes through a Node stream. Unlike a pipeline, it gives all that came out before a failure,
 * which is what saves the first part of a file that is cut short.
 */
export async function* through<T>(stream: Duplex, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<T> {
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
    if (failure) throw new BadData(failure, codeOf(failure) === "Z_BUF_ERROR");
  }
  try {
    for await (const chunk of chunks)
      for (let at = 0; at < chunk.length; at += WRITE_SIZE) yield* send(chunk.subarray(at, at + WRITE_SIZE));
    yield* send();
  } finally {
    stream.destroy();
  }
}
