// What Node adds to a run, on the main thread and in each worker.
import { closeSync, openSync, readSync } from "node:fs";
import { fileError, UsageError } from "../../core/errors.js";
import type { LoadedPlugin, PluginParts } from "../../core/plugins.js";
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

/** What a plugin's module exports. */
export type Plugin = PluginParts<NodeLoader>;

/** A plugin or a loader: its module's URL, or itself. */
export type Extension = Pick<LoadedPlugin, "name" | "source">;

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

async function* asBuffers(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield isGap(chunk) ? chunk : asBuffer(chunk);
}

function withBuffers(loader: BufferLoader): StreamLoader {
  const { name, capped, insteadOf, raw, lacksEndMarks } = loader;
  return {
    ...{ ...loader, name, capped, insteadOf, raw, lacksEndMarks },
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

async function loadersOf(extension: Extension): Promise<Loader[]> {
  const { openPlugin } = await import("../../core/plugins.js");
  return ((await openPlugin(extension)).loaders as Loader[]).map((loader) => {
    if (!loader?.name || typeof loader.detect !== "function")
      throw new UsageError(`${extension.name}: a loader needs a name and a detect function.`);
    if (!["parse", "read", "countParts"].some((method) => method in loader))
      throw new UsageError(`${extension.name}: the loader ${loader.name} needs a parse or a read function.`);
    return isStreamLoader(loader) ? withBuffers(loader) : loader;
  });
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

export async function additionsOf(extensions: Extension[]): Promise<Additions> {
  return {
    loaders: [...(await Promise.all(extensions.map(loadersOf))).flat(), parquet],
    steps: { templates: () => import("../templates/step.js") },
    readRange,
  };
}
