import { reasonOf } from "../../formats/packing/content.js";
import {
  ArticlesRefused,
  type FileLoader,
  isCapped,
  type Loader,
  nextRecord,
  type StreamLoader,
  type TableLoader,
} from "../../formats/loader.js";
import { publicPath } from "../../core/base/file-name.js";
import { nextTurn } from "../../formats/bytes/streams.js";
import { loadLanguage } from "../../core/languages/index.js";
import { bytesOf, copyOf } from "../../core/base/bytes.js";
import type { Additions } from "./host.js";
import { type Handler, servePool, type WorkerPort } from "./pool.js";
import { codeOf, isNotLoaded, messageOf, SayableError, UsageError } from "../../core/errors.js";
import { requireNoZeros } from "../../formats/bytes/encoding.js";
import { MAX_RECORD_BYTES, overLimit } from "../../formats/bytes/limits.js";
import { LOADERS } from "../../formats/index.js";
import { DamageAfter, guessTitle, UnreadableInput } from "../../formats/wiki/record.js";
import { type FileFacts, openWholeFile } from "../../formats/whole-file.js";
import type { Article, Block, Document } from "../../core/types.js";
import { STEPS } from "../steps.js";
import { createFilter } from "./filter.js";
import { survivesThinning } from "./sample.js";
import { countScan, noScans } from "./scans.js";
import { lengthOfTexts, MAX_RANGE_BYTES, type Task, type TaskResult, type WorkerSetup } from "./task.js";

const MILLISECONDS_BETWEEN_BREATHS = 50;

export const TOO_LARGE = `it is ${overLimit()}`;

/** A step gets whole articles, so what it throws says nothing against the input. */
class StepFault extends Error {}

/** Carries an error of the rules or the options past the place where a file would be blamed for it. */
class RunStop extends Error {}

const isUnreadableFile = (error: unknown): error is Error =>
  error instanceof UnreadableInput || (error instanceof UsageError && !(error instanceof ArticlesRefused));

/** Our readers name the damage that they find, so the engine's own errors are slips of theirs. */
const isReadersSlip = (error: unknown, loader?: Loader) =>
  loader !== undefined &&
  LOADERS.includes(loader) &&
  [TypeError, ReferenceError, RangeError].some((type) => error instanceof type) &&
  codeOf(error) === undefined;

const isBlock = (block?: Block) =>
  typeof block?.text === "string" && ["paragraph", "heading", "item"].includes(block.kind);

/** A plugin's loader may give less than ours do, or something wrong, which a step would take for its own fault. */
function completeDocument(article: Article, document: Document): void {
  if (!Array.isArray(document.blocks) || !document.blocks.every(isBlock))
    throw new Error("its loader gave a document whose blocks do not each have a kind and a text");
  document.holes ??= [];
  article.text ??= document.blocks.map(({ text }) => text).join("\n");
}

/** The same memory, in the form that the host searches fastest. A message brings a plain array. */
const received = ({ buffer, byteOffset, length }: Uint8Array) =>
  bytesOf(buffer).subarray(byteOffset, byteOffset + length);

/** The whole records among the bytes, and what is left at the edges. */
function cutRecords(bytes: Uint8Array, loader: StreamLoader, task: Task) {
  const next = (from: number) => nextRecord(loader, bytes, from, task.context);
  const first = task.opens ? (task.skipBytes ?? 0) : next(0);
  if (first < 0) return { records: [], edges: { head: copyOf(bytes, 0) } };
  const records: Uint8Array[] = [];
  let start = first;
  for (let end = next(start); end > start; start = end, end = next(start))
    records.push(bytes.subarray(start, end));
  if (task.closes && start < bytes.length) {
    records.push(bytes.subarray(start));
    start = bytes.length;
  }
  const head = task.opens ? undefined : copyOf(bytes, 0, first);
  return { records, edges: { head, tail: copyOf(bytes, start), tailOffset: start } };
}

/** The main function of a worker that does tasks. */
export function serveTasks(port: WorkerPort, additionsOf?: (modules: string[]) => Promise<Additions>): void {
  servePool(port, async (setup: WorkerSetup) => createTaskHandler(setup, await additionsOf?.(setup.modules)));
}

/** Does tasks on the thread that calls it, one at a time. */
export async function createTaskHandler(
  setup: WorkerSetup,
  additions: Additions = {},
  hasEnded = () => false,
): Promise<Handler<Task, TaskResult>> {
  const loaders = [...(additions.loaders ?? []), ...LOADERS];
  const loaderOf = (task: Task) => loaders.find(({ name }) => name === task.loader);
  const filter = createFilter(setup.filter);
  const wanted: typeof filter = (article, onListed) => {
    try {
      return filter(article, onListed);
    } catch (cause) {
      throw cause instanceof SayableError ? new RunStop("", { cause }) : cause;
    }
  };
  if (setup.language !== undefined) await loadLanguage(setup.language);
  const stepModule = await { ...STEPS, ...additions.steps }[setup.step]!();
  const step = await stepModule.createStep(setup.config as never);
  // Fresh memory for each task would cost more than the reading.
  const taskMemory = bytesOf(new ArrayBuffer(MAX_RANGE_BYTES));
  let at: (record: number) => void;
  let breathedAt = 0;

  /** On the main thread, this is when Ctrl-C and a program's signal are heard. */
  async function breathe(): Promise<void> {
    await nextTurn();
    if (hasEnded()) throw new SayableError("the run has ended");
    breathedAt = performance.now();
  }
  const needsBreath = () => performance.now() - breathedAt > MILLISECONDS_BETWEEN_BREATHS;

  async function collect<T>(
    task: Task,
    records: Iterable<T>,
    parse: (record: T, index: number) => Iterable<Article> | AsyncIterable<Article>,
  ): Promise<TaskResult> {
    const collector = step();
    const taskResult: TaskResult = { records: 0, problems: [], scans: noScans() };
    const onListed = (key: number) => (taskResult.listed ??= []).push(key);
    const loader = loaderOf(task);
    const file = loader && !isCapped(loader) ? publicPath(task.publicName ?? task.name!) : undefined;
    const take = async (article: Article) => {
      if (article.document) completeDocument(article, article.document);
      const isWanted = wanted(article, onListed);
      countScan(taskResult.scans!, article, isWanted);
      if (!isWanted || (task.thinning && !survivesThinning(article, task.thinning))) return;
      if (typeof article.text !== "string" && !(article.text instanceof Uint8Array))
        throw new Error("it has no text");
      // JSON and Parquet can spell them, and a program's own loader may not have looked. A whole file is checked as it is read.
      if (task.input.kind !== "file" && task.input.kind !== "read file") requireNoZeros(article.text);
      if (article.file !== undefined) article.file = publicPath(article.file);
      else if (file !== undefined) article.file = file;
      if (needsBreath()) await breathe();
      try {
        await collector.add(article);
      } catch (error) {
        throw error instanceof SayableError
          ? new RunStop("", { cause: error })
          : new StepFault(messageOf(error));
      }
    };
    for (const record of records) {
      const index = taskResult.records++;
      at(index + 1);
      try {
        const fatal = task.fatalRecords?.get(index);
        if (fatal) throw new Error(fatal);
        const articles = parse(record, index);
        // Waiting for each of a record's articles would slow a file of short lines.
        if (Symbol.asyncIterator in articles) for await (const article of articles) await take(article);
        else for (const article of articles) await take(article);
      } catch (error) {
        if (task.isOneOfMany && isUnreadableFile(error)) {
          taskResult.unreadable = reasonOf(error, task.name!);
          break;
        }
        if (error instanceof RunStop) throw error.cause;
        if (error instanceof SayableError || isNotLoaded(error)) throw error;
        if (error instanceof UnreadableInput) throw new UsageError(`${task.name}: ${error.message}.`);
        if (task.besideGap) continue;
        const fault = error instanceof StepFault ? "sure" : isReadersSlip(error, loader) && "probable";
        const isAfter = error instanceof DamageAfter;
        taskResult.problems.push({
          record: index,
          title: guessTitle(record),
          reason: messageOf(error),
          isAfter,
          ...(fault && { fault }),
        });
      }
    }
    at(0);
    return { ...taskResult, result: collector.finish() };
  }

  async function readBytes(task: Task, bytes: Uint8Array, loader?: StreamLoader): Promise<TaskResult> {
    if (!loader) return { head: copyOf(bytes, 0), records: 0, problems: [] };
    const { records, edges } = cutRecords(bytes, loader, task);
    const taskResult = await collect(task, records, (whole, index) => {
      const record = whole.length > MAX_RECORD_BYTES ? (loader.shrink?.(whole) ?? whole) : whole;
      if (record.length > MAX_RECORD_BYTES) throw new Error(TOO_LARGE);
      const endsInput = task.endsInput === true && index === records.length - 1;
      return loader.parse(record, task.context, endsInput, (back) => records[index - back]);
    });
    return { ...taskResult, ...edges };
  }

  async function readPart(task: Task, loader: TableLoader, path: string, part: number): Promise<TaskResult> {
    let rows: Iterable<unknown>;
    try {
      rows = await loader.readPart(path, part);
    } catch (error) {
      if (error instanceof SayableError) throw error;
      return {
        records: 0,
        problems: [{ record: 0, reason: `part ${part + 1} is damaged, or too large (${messageOf(error)})` }],
      };
    }
    return collect(task, rows, (row) => loader.parseRow(row));
  }

  async function readFile(
    task: Task,
    loader: FileLoader,
    bytes: Uint8Array,
    facts: FileFacts,
  ): Promise<TaskResult> {
    // A plugin's articles may hold what cannot be sent to another thread.
    let room = LOADERS.includes(loader) ? (task.returnsUpTo ?? 0) : 0;
    const read: Article[] = [];
    const taskResult = await collect(task, [facts], async function* () {
      const file = await openWholeFile(bytes, facts, async () => {
        at(1);
        if (needsBreath()) await breathe();
      });
      for await (const article of await loader.read(file)) {
        yield article;
        if ((room -= lengthOfTexts([article])) > 0) read.push(article);
      }
    });
    const isWhole = room > 0 && taskResult.problems.length === 0 && !taskResult.unreadable;
    return isWhole ? { ...taskResult, read } : taskResult;
  }

  return async (task, onRecord) => {
    at = onRecord;
    const { input } = task;
    const loader = loaderOf(task);
    if (input.kind === "articles") return collect(task, input.articles, (article) => [article]);
    if (input.kind === "read file") return collect(task, [input], ({ articles }) => articles);
    if (input.kind === "file")
      return readFile(task, loader as FileLoader, received(input.bytes), input.facts);
    if (input.kind === "part") return readPart(task, loader as TableLoader, input.path, input.part);
    if (input.kind === "range") {
      const bytes = taskMemory.subarray(0, input.end - input.start);
      additions.readRange!(input, bytes);
      return readBytes(task, bytes, loader as StreamLoader);
    }
    if (input.kind === "bytes") return readBytes(task, received(input.bytes), loader as StreamLoader);
    const decoded = (await import("../../formats/packing/bzip2/read/decode.js")).decodeBlock(
      input.block,
      taskMemory,
    );
    if (!decoded) return { block: "corrupt", records: 0, problems: [] };
    const taskResult = await readBytes(task, decoded.bytes, loader as StreamLoader);
    return { ...taskResult, block: decoded.exact ? "exact" : "inexact" };
  };
}
