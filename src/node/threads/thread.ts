import { Worker } from "node:worker_threads";
import type { WorkerSetup, Task } from "../../tasks/run/task.js";
import type { Reply, WorkerData } from "./worker.js";

/** Stalls are counted in ticks, not by the clock, so a laptop's sleep is no hang. */
export const TICKS_A_TIMEOUT = 10;

export interface Assignment {
  task: Task;
  settle: (reply: Reply | Error) => void;
  idleCrashes: number;
}

/** Why a thread ended. Its first assignment is the one that it was at. */
export interface ThreadExit {
  /** The index of the record that it was at, or -1. */
  record: number;
  hung: boolean;
  error: unknown;
}

/** One worker, which does its assignments in order. */
export class Thread {
  readonly assignments: Assignment[] = [];
  private readonly heartbeat = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private stall = { assignment: undefined as Assignment | undefined, record: 0, ticks: 0 };
  private error: unknown = "it ended";
  private isEnding = false;

  constructor(setup: WorkerSetup, onReply: () => void, onEnd: (exit: ThreadExit) => void) {
    this.worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: { setup, heartbeat: this.heartbeat } satisfies WorkerData,
      // A program's own flags, such as --input-type, may not suit a worker.
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 24 },
    });
    this.worker.on("message", (reply: Reply) => {
      this.assignments.shift()?.settle(reply);
      // An idle thread does not keep the process alive, but one whose end is awaited must.
      if (this.assignments.length === 0 && !this.isEnding) this.worker.unref();
      onReply();
    });
    this.worker.on("error", (error) => (this.error = error));
    // By now every reply has arrived.
    this.worker.on("exit", () => onEnd(this.exit()));
    this.worker.unref();
  }

  assign(assignment: Assignment): void {
    try {
      this.worker.postMessage(assignment.task);
    } catch (error) {
      return assignment.settle(error as Error);
    }
    this.assignments.push(assignment);
    this.worker.ref();
  }

  /** Ends the thread if it has been at one record for `TICKS_A_TIMEOUT` calls. */
  tick(): void {
    if (this.isHung) return;
    const assignment = this.assignments[0];
    const record = this.heartbeat[0]!;
    const stalled = record > 0 && record === this.stall.record && assignment === this.stall.assignment;
    this.stall = { assignment, record, ticks: stalled ? this.stall.ticks + 1 : 0 };
    if (this.isHung) void this.end();
  }

  end(): Promise<unknown> {
    this.isEnding = true;
    return this.worker.terminate();
  }

  private get isHung(): boolean {
    return this.stall.ticks >= TICKS_A_TIMEOUT;
  }

  private exit(): ThreadExit {
    const { isHung: hung, error, stall } = this;
    if (!hung) return { record: this.heartbeat[0]! - 1, hung, error };
    // It may have got on at the last moment.
    return { record: stall.assignment === this.assignments[0] ? stall.record - 1 : -1, hung, error };
  }
}
