import { bytesOf } from "../../core/base/bytes.js";
import { deferred } from "./streams.js";

/** Bytes with a name: a file, a URL or standard input. */
export interface Source {
  name: string;
  /** Known only for a source that can be read again, from any offset. */
  size?: number;
  /** Of a local file. */
  path?: string;
  /** Changes when the content does. */
  stamp?: string;
  /** Found in a folder, not named by the user. */
  inFolder?: boolean;
  /** What results call a file whose name leads out of the working folder. */
  publicName?: string;
  /** In place of the run's. */
  encoding?: string;
  column?: string | number;
  /** `end` is exclusive. */
  read(start?: number, end?: number): AsyncIterable<Uint8Array>;
  /** The first bytes of a stream, leaving them to be read again. */
  preview?(): AsyncIterable<Uint8Array>;
}

/** Enough to tell a format by. */
export const HEAD_BYTES = 64 * 1024;
const WINDOW = 256 * 1024;
const BLOB_CHUNK_BYTES = 1024 * 1024;

/** How a template file begins. Its version follows. */
export const TEMPLATE_FILE_START = '{"format":"sayable templates"';

/** Reads `start` to `end` in one go, and then on in small steps: a server sends no more than is needed. */
export async function* readOnDemand(source: Source, start: number, end: number): AsyncGenerator<Uint8Array> {
  const { size } = source;
  if (size === undefined) {
    yield* source.read();
    return;
  }
  if (start < end) yield* source.read(start, Math.min(end, size));
  for (let at = Math.max(start, end); at < size; at += WINDOW) {
    yield* source.read(at, Math.min(at + WINDOW, size));
  }
}

export function preview(source: Source): AsyncIterable<Uint8Array> {
  return source.preview?.() ?? readOnDemand(source, 0, HEAD_BYTES);
}

/** A source that flows past once, such as a pipe. */
export function streamSource(name: string, open: () => AsyncIterable<Uint8Array>): Source {
  let iterator: AsyncIterator<Uint8Array> | undefined;
  const next = () => (iterator ??= open()[Symbol.asyncIterator]()).next();
  const previewed: Promise<IteratorResult<Uint8Array>>[] = [];
  let reading = false;
  return {
    name,
    async *preview() {
      for (let index = 0; !reading; index++) {
        const chunk = await (previewed[index] ??= deferred(next()));
        if (chunk.done) return;
        yield chunk.value;
      }
    },
    async *read() {
      reading = true;
      try {
        for (;;) {
          const chunk = await (previewed.shift() ?? next());
          if (chunk.done) return;
          yield chunk.value;
        }
      } finally {
        await iterator?.return?.();
      }
    },
  };
}

/** What systems, downloads and our own runs leave beside the data. */
const COMPANION =
  /^[.~]|^(__MACOSX|node_modules|sayable-studio|Thumbs\.db|desktop\.ini|SHA256SUMS|dumpstatus\.json)$|-index\d*\.txt|(md5|sha1)sums\.txt$|\.(partial|checkpoint|keys|lock|earlier-\d+|next|commit|pending|parts)$/i;

export const isCompanion = (name: string) => COMPANION.test(name);

/** A browser's `File`, or any other bytes that can be read from any place. */
export function blobSource(name: string, blob: Blob & { lastModified?: number }): Source {
  return {
    name,
    size: blob.size,
    stamp: blob.lastModified?.toString(),
    async *read(start = 0, end = blob.size) {
      for (let at = start; at < Math.min(end, blob.size); at += BLOB_CHUNK_BYTES)
        yield bytesOf(await blob.slice(at, Math.min(end, at + BLOB_CHUNK_BYTES)).arrayBuffer());
    },
  };
}
