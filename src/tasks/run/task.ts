import type { Bzip2Block } from "../../formats/packing/bzip2/read/blocks.js";
import type { FileFacts } from "../../formats/whole-file.js";
import type { Article } from "../../core/types.js";
import type { ArticleFilter } from "./filter.js";
import type { Thinning } from "./sample.js";
import type { ScanCounts } from "./scans.js";

/** Collects what one task's articles give. */
export interface Collector<Result> {
  add(article: Article): void | Promise<void>;
  finish(): Result;
}

/** Work on articles: a step's name (see tasks/steps.ts), and the plain data that each worker makes it from. */
export interface Job<Config = unknown> {
  step: string;
  config: Config;
}

export type Steps = Record<
  string,
  () => Promise<{ createStep(config: never): Step<unknown> | Promise<Step<unknown>> }>
>;

export type Step<Result> = () => Collector<Result>;

/** All that a thread needs to know. */
export interface WorkerSetup extends Job {
  /** See `Host`. */
  modules: string[];
  language?: string;
  filter: ArticleFilter;
}

/** Less than this is done sooner than threads start. */
export const SMALL_INPUT_BYTES = 1_000_000;
export const MAX_RANGE_BYTES = 2 * 1024 * 1024;

export const lengthOfTexts = (articles: Article[]) =>
  articles.reduce((sum, { text }) => sum + (text?.length ?? 0), 0);

export interface FileRange {
  path: string;
  start: number;
  end: number;
}

export type TaskInput =
  | { kind: "bytes"; bytes: Uint8Array }
  | ({ kind: "range" } & FileRange)
  | { kind: "block"; block: Bzip2Block }
  | { kind: "part"; path: string; part: number }
  | { kind: "file"; bytes: Uint8Array; facts: FileFacts; maybeSlow: boolean }
  /** A whole file as an earlier pass read it. */
  | { kind: "read file"; articles: Article[] }
  | { kind: "articles"; articles: Article[] };

/** What a worker is asked to do at one time. */
export interface Task {
  input: TaskInput;
  /** Without a loader, the bytes come back unread, as the head. */
  loader?: string;
  context?: unknown;
  /** Of the file that the input is from. */
  name?: string;
  publicName?: string;
  /** The file is in a folder or an archive. If it is unreadable, that does not stop the run. */
  isOneOfMany?: boolean;
  thinning?: Thinning;
  /** A whole file's articles come back as `read`, if they have no more text than this. */
  returnsUpTo?: number;
  /** Bytes at the start that an earlier run has done. */
  skipBytes?: number;
  /** A record is known to start at the first byte, or to end at the last. */
  opens?: boolean;
  closes?: boolean;
  endsInput?: boolean;
  /** Bytes are missing next to these, which is already reported. */
  besideGap?: boolean;
  /** Records that stopped a thread on an earlier try, by index, with what happened. */
  fatalRecords?: Map<number, string>;
}

export interface RecordProblem {
  record: number;
  title?: string;
  reason: string;
  /** The record itself is whole. */
  isAfter?: boolean;
  /** It was Sayable that failed: surely in a step, and probably in one of its own readers. */
  fault?: "sure" | "probable";
}

export interface TaskResult<Result = unknown> {
  /** The bytes before the first whole record; all of them, if no record starts here. */
  head?: Uint8Array;
  /** The bytes after the last whole record, and their offset in the task's bytes. */
  tail?: Uint8Array;
  tailOffset?: number;
  /** A bzip2 block's state. */
  block?: "exact" | "inexact" | "corrupt";
  /** Why the file cannot be read on. */
  unreadable?: string;
  records: number;
  problems: RecordProblem[];
  /** The keys of the listed titles that were met. */
  listed?: number[];
  scans?: ScanCounts;
  read?: Article[];
  result?: Result;
}
