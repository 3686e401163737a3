import { deferred, nextTurn } from "../../formats/bytes/streams.js";
import type { Host } from "./host.js";
import { Pool, WorkerLost, workersFail } from "./pool.js";
import { createTaskHandler } from "./task-handler.js";
import type { ReadFiles } from "./read-files.js";
import {
  lengthOfTexts,
  SMALL_INPUT_BYTES,
  type Task,
  type TaskInput,
  type TaskResult,
  type WorkerSetup,
} from "./task.js";

const BZIP2_RATIO = 4;
/** How often a task may lose a worker with no record to blame. */
const BLAMELESS_LOSSES = 2;

function weightOf(input: TaskInput): number {
  if (input.kind === "bytes" || input.kind === "file") return input.bytes.length;
  if (input.kind === "range") return input.end - input.start;
  if (input.kind === "block") return input.block.bytes.length * BZIP2_RATIO;
  return input.kind === "part" ? 0 : lengthOfTexts(input.articles);
}

export interface TaskRunnerOptions {
  threads: number;
  articleTimeout: number;
  /** The inputs' size, as far as it is known. */
  expectedBytes: number;
  readFiles?: ReadFiles;
  /** Another pass over the same inputs follows. */
  isFollowed?: boolean;
}

/** Does tasks on the calling thread while the input is small, and on a pool once it is not. */
export class TaskRunner {
  private pool?: Pool<Task, TaskResult>;
  private handler?: ReturnType<typeof createTaskHandler>;
  private queue: Promise<unknown> = Promise.resolve();
  private weight = 0;
  private isClosed = false;

  constructor(
    private readonly host: Host,
    private readonly setup: WorkerSetup,
    private readonly options: TaskRunnerOptions,
  ) {
    if (options.expectedBytes > SMALL_INPUT_BYTES || setup.modules.length > 0) this.openPool()?.fill();
  }

  /** How many tasks to keep under way. */
  get width(): number {
    return 2 * this.options.threads + 2;
  }

  run(task: Task): Promise<TaskResult> {
    const { readFiles, isFollowed = false } = this.options;
    return readFiles ? deferred(readFiles.run(task, isFollowed, (one) => this.start(one))) : this.start(task);
  }

  private start(task: Task): Promise<TaskResult> {
    if (this.isClosed) return deferred(Promise.reject(new Error("the run has ended")));
    this.weight += weightOf(task.input);
    if (!this.pool && this.weight > SMALL_INPUT_BYTES) this.openPool()?.fill();
    // A document is read in one go, and only a worker can be stopped in the middle of that.
    if (task.input.kind === "file" && task.input.maybeSlow) this.openPool();
    return deferred(this.pool ? this.runInPool(this.pool, task) : this.runHere(task));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.pool?.close();
  }

  private openPool() {
    const { startWorker: start } = this.host;
    const { threads: size, articleTimeout: timeoutSeconds } = this.options;
    return (this.pool ??= start && new Pool({ start, size, timeoutSeconds, setup: this.setup }));
  }

  /** If a record crashes its worker or hangs, the task is done again without it. */
  private async runInPool(pool: Pool<Task, TaskResult>, task: Task): Promise<TaskResult> {
    const fatalRecords = new Map<number, string>();
    let traced = false;
    for (let blameless = 0; ;) {
      try {
        return await pool.run(fatalRecords.size > 0 ? { ...task, fatalRecords } : task, traced);
      } catch (error) {
        if (!(error instanceof WorkerLost)) throw error;
        const { record, hung, message } = error;
        if (record === undefined) traced = true;
        else if (record > 0 && !fatalRecords.has(record - 1)) {
          const slow = `it took more than ${this.options.articleTimeout} s`;
          fatalRecords.set(record - 1, hung ? slow : `it crashed a thread (${message})`);
        } else if (++blameless > BLAMELESS_LOSSES) throw workersFail(error);
      }
    }
  }

  private runHere(task: Task): Promise<TaskResult> {
    const handler = (this.handler ??= deferred(
      createTaskHandler(this.setup, this.host, () => this.isClosed),
    ));
    const result = this.queue.then(async () => {
      await nextTurn();
      if (this.isClosed) throw new Error("the run has ended");
      return (await handler)(task, () => undefined);
    });
    this.queue = result.catch(() => undefined);
    return result;
  }
}
