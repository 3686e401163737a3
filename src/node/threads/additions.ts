// What Node adds to a run, on the main thread and in each worker.
import { closeSync, openSync, readSync } from "node:fs";
import { fileError, UsageError } from "../../core/errors.js";
import { type Chunks, isGap } from "../../formats/bytes/chunks.js";
import {
  type FileLoader,
  isStreamLoader,
  type Loader,
  type StreamLoader,
  type TableLoader,
} from "../../formats/loader.js";
import type { Additions } from "../../tasks/run/host.js";
import type { FileRange } from "../../tasks/run/task.js";
import { parquet } from "../input/parquet.js";

/** In Node, a program's own loader of records gets them as Buffers. */
export type BufferLoader<Context = unknown> = StreamLoader<Context, Buffer>;
export type NodeLoader = BufferLoader | TableLoader | FileLoader;

/** A loader, or the URL of a module whose default export is one. Only a module can be loaded in threads. */
export type OwnLoader = NodeLoader | URL | string;

export const isModule = (loader: OwnLoader): loader is URL | string =>
  typeof loader === "string" || loader instanceof URL;

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

async function* asBuffers(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield isGap(chunk) ? chunk : asBuffer(chunk);
}

function withBuffers(loader: BufferLoader): StreamLoader {
  const { name, capped, insteadOf, lacksEndMarks } = loader;
  return {
    ...{ ...loader, name, capped, insteadOf, lacksEndMarks },
    detect: loader.detect.bind(loader),
    note: loader.note?.bind(loader),
    prepare: loader.prepare?.bind(loader),
    unpacker(head, context) {
      const unpack = loader.unpacker?.(head, context);
      return unpack && ((chunks) => unpack(asBuffers(chunks)));
    },
    nextRecord: loader.nextRecord && ((bytes, ...more) => loader.nextRecord!(asBuffer(bytes), ...more)),
    parse: (record, ...more) => loader.parse(asBuffer(record), ...more),
    shrink: loader.shrink && ((start) => loader.shrink!(asBuffer(start))),
  };
}

async function load(own: OwnLoader): Promise<Loader> {
  const loader = isModule(own) ? ((await import(String(own))) as { default?: Loader }).default : own;
  if (loader?.name && typeof loader.detect === "function")
    return isStreamLoader(loader) ? withBuffers(loader) : loader;
  throw new UsageError(
    `${isModule(own) ? String(own) : "loaders"}: a loader needs a name and a detect function.`,
  );
}

function readRange({ path, start }: FileRange, memory: Uint8Array): void {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    for (let done = 0; done < memory.length;) {
      const count = readSync(file, memory, done, memory.length - done, start + done);
      if (count === 0)
        throw new Error("the file became shorter while it was being read. Run the command again.");
      done += count;
    }
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export async function additionsOf(own: OwnLoader[]): Promise<Additions> {
  return {
    loaders: [...(await Promise.all(own.map(load))), parquet],
    steps: { templates: () => import("../templates/step.js") },
    readRange,
  };
}
