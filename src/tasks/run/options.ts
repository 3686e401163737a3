import type { HttpOptions } from "../../node/http/client.js";
import type { RemoteInput } from "../../node/input/remote.js";
import type { OwnLoader } from "../../formats/index.js";
import type { ReadSettings } from "../../formats/loader.js";
import type { Article } from "../../core/types.js";
import type { CategoryOptions } from "../../node/input/categories.js";
import type { InputSample } from "./sample.js";

export type Articles = Iterable<Article> | AsyncIterable<Article>;

/** A file, a folder, a URL, `-` for standard input, or a program's own articles. */
export type Input = string | RemoteInput | Articles;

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

export interface ReadOptions extends CategoryOptions, ReadSettings {
  inputs: Input[];
  /** A loader's name. Default: found from the content. */
  from?: string;
  /** Of inputs without a byte order mark, such as `windows-1252`. Default: UTF-8. */
  encoding?: string;
  loaders?: OwnLoader[];
  /** Default: the cores available. */
  threads?: number;
  /** By number or name. Default: the main one. */
  namespaces?: (number | string)[];
  /** Also read Wikisource's scanned pages. */
  wikisource?: boolean;
  /** Only these titles: a list, or the path of a file with one a line. */
  titles?: string[] | string;
  shard?: Shard;
  /** @internal Only a share of the inputs. Such a run has no shards, and cannot be resumed. */
  sample?: InputSample;
  /** Seconds after which an article that holds up a thread is skipped. Default: 30. */
  articleTimeout?: number;
  /** The operator's address, for servers. */
  contact?: HttpOptions["contact"];
  signal?: AbortSignal;
  /** Skipped records, and what else a user should hear of. */
  onNotice?: (message: string) => void;
  /** What the run chose or found: each input's format, and how many entries each list gave. */
  onInfo?: (message: string) => void;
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
