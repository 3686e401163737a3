import { parentPort, workerData } from "node:worker_threads";
import { SayableError } from "../../core/errors.js";
import { deferred } from "../../formats/bytes/streams.js";
import { createTaskHandler } from "../../tasks/run/task-handler.js";
import type { TaskResult, WorkerSetup, Task } from "../../tasks/run/task.js";

export interface WorkerData {
  setup: WorkerSetup;
  /** The thread writes here which record it is at, from 1. */
  heartbeat: Int32Array;
}

/** An error's class does not survive the way between threads, so a user's error travels as data. */
export type Reply = TaskResult | { refusal: string; name: string };

const { setup, heartbeat } = workerData as WorkerData;
// If this fails, the first task reports it.
const handler = deferred(createTaskHandler(setup, setup.loaderModules, heartbeat));

async function replyTo(task: Task): Promise<Reply> {
  try {
    const handle = await handler;
    return await handle(task);
  } catch (error) {
    if (error instanceof SayableError) return { refusal: error.message, name: error.name };
    throw error;
  }
}

// Any other error ends the thread.
let last = Promise.resolve();
parentPort!.on("message", (task: Task) => {
  last = last.then(async () => parentPort!.postMessage(await replyTo(task)));
});
