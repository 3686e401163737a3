import { UsageError } from "../core/errors.js";
import { indexOfBytes } from "../core/base/bytes.js";
import type { Chunks } from "./bytes/chunks.js";
import type { Article } from "../core/types.js";

/** What the user said of how to read. */
export interface ReadSettings {
  language?: string;
  /** A sheet's column, by its heading or its number from 1. */
  column?: string | number;
  /** The format, if the user named it. */
  from?: string;
}

export interface FileHints extends ReadSettings {
  name: string;
  /** The entries of a zip. */
  members?: string[];
  /** The bytes that `head` was decoded from. */
  bytes?: Uint8Array;
}

interface Format {
  /** What `--from` calls it. */
  name: string;
  /** Whether only three sentences of each article may be used. Default: true. */
  capped?: boolean;
  /** A capped format that detects these files too. Without this, the capped one reads them. */
  insteadOf?: string;
  /** Its files are no text, or it decodes them itself: it gets their bytes decompressed, and otherwise untouched. */
  raw?: boolean;
  /** Whether this is the format, by the first 64 kB or so: decompressed, as UTF-8, without a BOM. */
  detect(head: string, file: FileHints): boolean;
  /** What a run says beside the format's name, such as how to overrule the choice. */
  note?(context: unknown): string;
}

/**
 * A format that is a run of records. Threads get arbitrary stretches of the input and cut them with
 * `nextRecord`, which is also what lets shards and resumed runs start in the middle.
 */
export interface StreamLoader<Context = unknown, Bytes extends Uint8Array = Uint8Array> extends Format {
  /** What all records of one input share, such as a dump's header. It is sent to threads: plain data only. */
  prepare?(head: string, inputName: string, settings: ReadSettings): Context;
  /** Rewrites an input that cannot be cut as it is. This runs on the main thread. */
  unpacker?(head: string, context: Context): ((chunks: Chunks) => Chunks) | undefined;
  /** Where the first record after `from` starts, or -1. Default: each line is a record. */
  nextRecord?(bytes: Bytes, from: number, context: Context): number;
  /**
   * The record's articles. It throws, with the reason, if the record is damaged. It may change `record`.
   * `earlier(1)` is the record before it, unless that lies in another stretch.
   */
  parse(
    record: Bytes,
    context: Context,
    endsInput: boolean,
    earlier?: (back: number) => Uint8Array | undefined,
  ): Iterable<Article>;
  /** Makes a record that is over the size limit smaller, where a part of it is not needed. */
  shrink?(start: Bytes): Uint8Array;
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

export interface WholeFile extends ReadSettings {
  name: string;
  /** Decompressed, and converted to UTF-8 if they are text, unless the loader is `raw`. */
  bytes: Uint8Array;
  /** With every line end as `\n`. It throws if the bytes are not text. */
  text(): string;
  /** The entries, if it is a zip. */
  members: string[];
  /** An entry's text. All that is read counts against the record limit together. */
  member(name: string): Promise<string | undefined>;
  memberBytes(name: string): Promise<Uint8Array | undefined>;
  /** A slow reader awaits this after each page. It restarts the timeout, and throws if the run has ended. */
  breathe(): Promise<void>;
  /** Stops a run that would take every sentence. `what` is such as "a Wikipedia article". */
  requireCap(what: string): void;
}

/** A format whose files are read whole, each on one thread. */
export interface FileLoader extends Format {
  /** It throws, with the reason, if the file is damaged. Articles that it has given by then are used. */
  read(file: WholeFile): Iterable<Article> | AsyncIterable<Article> | Promise<Iterable<Article>>;
}

/** Articles in a run that has no cap. It stops the run, even from a folder. */
export class ArticlesRefused extends UsageError {}

export type Loader = StreamLoader | TableLoader | FileLoader;

export const isTableLoader = (loader: Loader): loader is TableLoader => "countParts" in loader;

export const isFileLoader = (loader: Loader): loader is FileLoader =>
  "read" in loader && !("parse" in loader) && !isTableLoader(loader);

export const isStreamLoader = (loader: Loader): loader is StreamLoader =>
  !isTableLoader(loader) && !isFileLoader(loader);

export const isCapped = ({ capped = true }: Loader) => capped;

export function nextRecord(loader: StreamLoader, bytes: Uint8Array, from: number, context: unknown): number {
  return loader.nextRecord
    ? loader.nextRecord(bytes, from, context)
    : indexOfBytes(bytes, 10, from) + 1 || -1;
}
