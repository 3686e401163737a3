import type { Chunks } from "../input/chunks.js";
import type { Article } from "../types.js";

interface Format {
  /** What `--from` calls it. */
  name: string;
  /** Whether this is the format, by the first 64 kB or so: decompressed, as UTF-8, without a BOM. */
  detect(head: string): boolean;
}

/**
 * A format that is a run of records. Threads get arbitrary stretches of the input and cut them with
 * `nextRecord`, which is also what lets shards and resumed runs start in the middle.
 */
export interface StreamLoader<Context = unknown> extends Format {
  /** What all records of one input share, such as a dump's header. It is sent to threads: plain data only. */
  prepare?(head: string, inputName: string): Context;
  /** Rewrites an input that cannot be cut as it is. This runs on the main thread. */
  unpacker?(head: string): ((chunks: Chunks) => Chunks) | undefined;
  /** Where the first record after `from` starts, or -1. Default: each line is a record. */
  nextRecord?(bytes: Buffer, from: number, context: Context): number;
  /** The record's articles. It throws, with the reason, if the record is damaged. It may change `record`. */
  parse(record: Buffer, context: Context, endsInput: boolean): Iterable<Article>;
  /** Makes a record that is over the size limit smaller, where a part of it is not needed. */
  shrink?(start: Buffer): Buffer;
  /** A part of a record looks like a whole one, so none next to missing bytes is used. */
  lacksEndMarks?: boolean;
}

/** A format that is read from a file in parts, such as the row groups of a table. */
export interface TableLoader<Row = unknown> extends Format {
  countParts(path: string): Promise<number>;
  readPart(path: string, part: number): Promise<Iterable<Row>>;
  /** The row's articles. It throws, with the reason, if the row is damaged. */
  parseRow(row: Row): Iterable<Article>;
}

export type Loader = StreamLoader | TableLoader;

export const isTableLoader = (loader: Loader): loader is TableLoader => "countParts" in loader;

/** No record is held beyond this size. MediaWiki's own limit for a page is 2 MB. */
export const MAX_RECORD_BYTES = 20_000_000;

export function nextRecord(loader: StreamLoader, bytes: Buffer, from: number, context: unknown): number {
  return loader.nextRecord ? loader.nextRecord(bytes, from, context) : bytes.indexOf(10, from) + 1 || -1;
}
