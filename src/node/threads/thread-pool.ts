import { messageOf, SayableError, UsageError } from "../../core/errors.js";
import type { TaskResult, WorkerSetup, Task } from "../../tasks/run/task.js";
import { type Assignment, type ThreadExit, Thread, TICKS_A_TIMEOUT } from "./thread.js";
import type { Reply } from "./worker.js";

/** A thread holds its next task already, so that it never waits for the main thread. */
const ASSIGNMENTS_A_THREAD = 2;
const IDLE_CRASHES_TOLERATED = 2;

/** Worker threads. One that crashes or hangs is replaced, and its task done again without that record. */
export class ThreadPool {
  private readonly threads = new Set<Thread>();
  private readonly waiting: Assignment[] = [];
  private readonly watchdog: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly count: number,
    private readonly timeoutSeconds: number,
  ) {
    this.fill();
    const tick = () => this.threads.forEach((thread) => thread.tick());
    this.watchdog = setInterval(tick, (timeoutSeconds * 1000) / TICKS_A_TIMEOUT).unref();
  }

  async run(task: Task): Promise<TaskResult> {
    const reply = await new Promise<Reply | Error>((settle) => {
      this.waiting.push({ task, settle, idleCrashes: 0 });
      this.dispatch();
    });
    if (reply instanceof Error) throw reply;
    if ("refusal" in reply)
      throw new (reply.name === UsageError.name ? UsageError : SayableError)(reply.refusal);
    return reply;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.watchdog);
    await Promise.all([...this.threads].map((thread) => thread.end()));
    for (const { settle } of this.waiting.splice(0)) settle(new Error("the run has ended"));
  }

  private fill(): void {
    while (this.threads.size < this.count) {
      const thread: Thread = new Thread(
        this.setup,
        () => this.dispatch(),
        (exit) => this.replace(thread, exit),
      );
      this.threads.add(thread);
    }
  }

  private dispatch(): void {
    if (this.closed || this.waiting.length === 0) return;
    this.fill();
    for (let load = 0; load < ASSIGNMENTS_A_THREAD; load++) {
      for (const thread of this.threads) {
        while (thread.assignments.length === load && this.waiting.length > 0)
          thread.assign(this.waiting.shift()!);
      }
    }
  }

  private replace(thread: Thread, exit: ThreadExit): void {
    this.threads.delete(thread);
    const [current, ...next] = thread.assignments;
    this.waiting.unshift(...next);
    if (current && (this.closed || this.prepareRetry(current, exit))) this.waiting.unshift(current);
    this.dispatch();
  }

  /** Notes the record that ended a thread. With none to blame, it soon fails the task instead. */
  private prepareRetry(assignment: Assignment, { record, hung, error }: ThreadExit): boolean {
    const fatalRecords = new Map(assignment.task.fatalRecords);
    if (record >= 0 && !fatalRecords.has(record)) {
      const reason = hung
        ? `it took more than ${this.timeoutSeconds} s`
        : `it crashed a thread (${messageOf(error)})`;
      assignment.task = { ...assignment.task, fatalRecords: fatalRecords.set(record, reason) };
    } else if (++assignment.idleCrashes > IDLE_CRASHES_TOLERATED) {
      assignment.settle(
        new SayableError(`The worker threads keep failing: ${messageOf(error)}`, { cause: error }),
      );
      return false;
    }
    return true;
  }
}
