import { createTarDecoder } from "modern-tar";
import { abandon, deferred, nextTurn } from "../bytes/streams.js";
import { type Chunks, type Gap, isGap } from "../bytes/chunks.js";

/** A file of an archive. It must be read, if at all, before the next one is asked for. */
export interface Member {
  /** Empty for damage that lies between files. */
  name: string;
  chunks: Chunks;
}

const STARVED = Symbol("starved");

/** The files of a tar archive, in its order. Damage ends them, with a gap. */
export async function* tarMembers(chunks: Chunks): AsyncGenerator<Member> {
  const { readable, writable } = createTarDecoder({ strict: true });
  const input = chunks[Symbol.asyncIterator]();
  const writer = writable.getWriter();
  let cause: Gap = { damage: "the tar archive is damaged or cut short" };
  let ended = false;
  let broken = false;

  async function feed(): Promise<void> {
    const next = await input.next();
    if (!next.done && !isGap(next.value)) return void deferred(writer.write(next.value));
    if (!next.done) cause = next.value as Gap;
    ended = true;
    void deferred(next.done ? writer.close() : writer.abort());
  }

  /** Input is given only when the reader waits: a failure discards all that the decoder still holds. */
  async function take<T>(reader: ReadableStreamDefaultReader<T>): Promise<T | undefined> {
    const reading = reader.read().then(
      ({ value }) => value,
      () => void (broken = true),
    );
    while (!ended && (await Promise.race([reading, nextTurn().then(() => STARVED)])) === STARVED)
      await feed();
    return reading;
  }

  let reported = false;
  async function* bodyOf(reader?: ReadableStreamDefaultReader<Uint8Array>): Chunks {
    for (let bytes; reader && (bytes = await take(reader));) yield bytes;
    if (!broken) return;
    reported = true;
    yield cause;
  }

  const entries = readable.getReader();
  try {
    for (let entry; !broken && (entry = await take(entries));) {
      const body = entry.body.getReader();
      if (entry.header.type === "file") yield { name: entry.header.name, chunks: bodyOf(body) };
      await body.cancel().catch(() => undefined);
    }
    if (broken && !reported) yield { name: "", chunks: bodyOf() };
  } finally {
    abandon(input);
  }
}
