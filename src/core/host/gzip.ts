// What `#host/gzip` is outside Node.
import { BadData } from "../errors.js";

/** Gives all that lies before a damaged place, and then throws `BadData`. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader = (readable as ReadableStream<Uint8Array>).getReader();
  const writer = writable.getWriter();
  let isAllWritten = false;
  let inputFailure: { error: unknown } | undefined;
  async function feed(): Promise<void> {
    try {
      for await (const chunk of chunks) {
        const isTaken = await writer.write(new Uint8Array(chunk)).then(
          () => true,
          () => false,
        );
        if (!isTaken) return;
      }
    } catch (error) {
      inputFailure = { error };
    }
    // A failure discards what is still unread, and a write waits until that is read.
    await writer.write(new Uint8Array());
    isAllWritten = true;
    await (inputFailure ? writer.abort() : writer.close());
  }
  feed().catch(() => undefined);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (error) {
    throw inputFailure ? inputFailure.error : new BadData(error, isAllWritten);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
