import { setImmediate as nextTurn } from "node:timers/promises";
import { isModule, type OwnLoader } from "../../formats/index.js";
import { deferred } from "../../formats/bytes/streams.js";
import { createTaskHandler } from "../../tasks/run/task-handler.js";
import {
  type TaskResult,
  type TaskInput,
  type WorkerSetup,
  SMALL_INPUT_BYTES,
  type Task,
} from "../../tasks/run/task.js";
import { ThreadPool } from "./thread-pool.js";

const BZIP2_RATIO = 4;

function weightOf(input: TaskInput): number {
  if (input.kind === "bytes" || input.kind === "file") return input.bytes.length;
  if (input.kind === "range") return input.end - input.start;
  if (input.kind === "block") return input.block.bytes.length * BZIP2_RATIO;
  return input.kind === "part" ? 0 : input.articles.reduce((sum, { text }) => sum + (text?.length ?? 0), 0);
}

export interface TaskRunnerOptions {
  threads: number;
  articleTimeout: number;
  loaders: OwnLoader[];
  /** The inputs' size, as far as it is known. */
  expectedBytes: number;
}

/** Does tasks on the main thread while the input is small, and on a pool once it is not. */
export class TaskRunner {
  private threads?: ThreadPool;
  private handler?: ReturnType<typeof createTaskHandler>;
  private queue: Promise<unknown> = Promise.resolve();
  private weight = 0;
  private closed = false;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly options: TaskRunnerOptions,
  ) {
    if (options.expectedBytes > SMALL_INPUT_BYTES || setup.loaderModules.length > 0) this.startThreads();
  }

  /** How many tasks to keep under way. */
  get width(): number {
    return 2 * this.options.threads + 2;
  }

  run(task: Task): Promise<TaskResult> {
    if (this.closed) return deferred(Promise.reject(new Error("the run has ended")));
    this.weight += weightOf(task.input);
    if (this.weight > SMALL_INPUT_BYTES) this.startThreads();
    return deferred(this.threads?.run(task) ?? this.runHere(task));
  }

  private startThreads(): void {
    const { threads, articleTimeout, loaders } = this.options;
    if (loaders.every(isModule)) this.threads ??= new ThreadPool(this.setup, threads, articleTimeout);
  }

  private runHere(task: Task): Promise<TaskResult> {
    const handler = (this.handler ??= deferred(createTaskHandler(this.setup, this.options.loaders)));
    const taskResult = this.queue.then(async () => {
      await nextTurn();
      return (await handler)(task);
    });
    this.queue = taskResult.catch(() => undefined);
    return taskResult;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.threads?.close();
  }
}
