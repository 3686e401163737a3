import { createRequire } from "node:module";
import type { Piscina } from "piscina";
import { messageOf, SayableError, UsageError } from "../../errors.js";
import type { Outcome, Setup, Task } from "./task.js";
import type { Reply } from "./worker.js";

/** Stalls are counted in ticks, not by the clock, so a laptop's sleep is no hang. */
const TICKS_A_TIMEOUT = 10;
const IDLE_CRASHES_TOLERATED = 2;

interface Watch {
  heartbeat: Int32Array;
  seen: number;
  ticks: number;
  stop: AbortController;
}

/** Worker threads. One that crashes or hangs is replaced, and its task done again without that record. */
export class Threads {
  private readonly pool: Piscina;
  private readonly watches = new Set<Watch>();
  private readonly watchdog: NodeJS.Timeout;
  private closed = false;

  constructor(
    setup: Setup,
    count: number,
    private readonly timeoutSeconds: number,
  ) {
    const { Piscina } = createRequire(import.meta.url)("piscina") as typeof import("piscina");
    this.pool = new Piscina({
      filename: new URL("./worker.js", import.meta.url).href,
      workerData: setup,
      minThreads: count,
      maxThreads: count,
      recordTiming: false,
      // A program's own flags, such as --input-type, may not suit a worker.
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 24 },
    });
    // A crash also fails its task, and is dealt with there.
    this.pool.on("error", () => undefined);
    this.watchdog = setInterval(() => this.tick(), (timeoutSeconds * 1000) / TICKS_A_TIMEOUT).unref();
  }

  async run(task: Task): Promise<Outcome> {
    const fatalRecords = new Map<number, string>();
    for (let idleCrashes = 0; ;) {
      const heartbeat = new Int32Array(new SharedArrayBuffer(4));
      const watch = { heartbeat, seen: 0, ticks: 0, stop: new AbortController() };
      this.watches.add(watch);
      let reply: Reply;
      try {
        reply = (await this.pool.run(
          { ...task, fatalRecords, heartbeat },
          { signal: watch.stop.signal },
        )) as Reply;
      } catch (error) {
        const record = heartbeat[0]! - 1;
        if (this.closed) throw error;
        if (record >= 0 && !fatalRecords.has(record)) {
          const hung = `it took more than ${this.timeoutSeconds} s`;
          fatalRecords.set(
            record,
            watch.stop.signal.aborted ? hung : `it crashed a thread (${messageOf(error)})`,
          );
        } else if (++idleCrashes > IDLE_CRASHES_TOLERATED) {
          throw new SayableError(`The worker threads keep failing: ${messageOf(error)}`, { cause: error });
        }
        continue;
      } finally {
        this.watches.delete(watch);
      }
      if ("refusal" in reply)
        throw new (reply.name === UsageError.name ? UsageError : SayableError)(reply.refusal);
      return reply;
    }
  }

  private tick(): void {
    for (const watch of this.watches) {
      const record = watch.heartbeat[0]!;
      watch.ticks = record > 0 && record === watch.seen ? watch.ticks + 1 : 0;
      watch.seen = record;
      if (watch.ticks >= TICKS_A_TIMEOUT) watch.stop.abort();
    }
  }

  close(): Promise<void> {
    this.closed = true;
    clearInterval(this.watchdog);
    return this.pool.destroy();
  }
}
