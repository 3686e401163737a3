import type { ReadSettings } from "../../formats/loader.js";
import type { Article } from "../../core/types.js";

export type Articles = Iterable<Article> | AsyncIterable<Article>;

/** The part `index` (from 1) of `count`. */
export interface Shard {
  index: number;
  count: number;
}

export interface ReadProgress {
  bytes: number;
  /** Unknown for a pipe. */
  totalBytes?: number;
}

/** How inputs are read, on any host. */
export interface RunOptions extends ReadSettings {
  /** A loader's name. Default: found from the content. */
  from?: string;
  /** Of inputs without a byte order mark, such as `windows-1252`. Default: UTF-8. */
  encoding?: string;
  /** Default: the cores available. */
  threads?: number;
  /** By number or name. Default: the main one. */
  namespaces?: (number | string)[];
  /** Also read Wikisource's scanned pages. */
  wikisource?: boolean;
  shard?: Shard;
  /** Seconds after which an article that holds up a thread is skipped. Default: 30. */
  articleTimeout?: number;
  signal?: AbortSignal;
  /** Skipped records, and what else a user should hear of. */
  onNotice?: (message: string) => void;
  /** What the run chose or found: each input's format, and how many entries each list gave. */
  onInfo?: (message: string) => void;
  /** @internal The name of each file's loader. */
  onFormat?: (format: string) => void;
  onProgress?: (progress: ReadProgress) => void;
}

/** The start of a record, from which a run can go on. Checkpoints store it. */
export interface Position {
  /** The index of the input file. */
  source: number;
  /** In an archive, the index of the file. */
  member?: number;
  /** The loader that counted the offset. */
  format?: string;
  /** Of a piece: in bytes, in bits for a bzip2 block, or a part's index. */
  offset: number;
  /** The piece's bytes before the record. */
  skip: number;
  /** The input's records before it, if they were counted. */
  records?: number;
}

/** What a stretch of the input gave. */
export interface Batch<Result> {
  result?: Result;
  /** Damaged records. */
  skipped: number;
  /** Where the next batch starts, if a run can go on from there. */
  position?: Position;
}

/** Which kind of input a command takes. */
export type InputKind = "articles" | "lines" | "any";
