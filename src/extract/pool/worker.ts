import { workerData } from "piscina";
import { SayableError } from "../../errors.js";
import { createPerformer } from "./perform.js";
import type { Outcome, Setup, Task } from "./task.js";

/** An error's class does not survive the way between threads, so a user's error travels as data. */
export type Reply = Outcome | { refusal: string; name: string };

const setup = workerData as Setup;
const performer = createPerformer(setup, setup.loaderModules);
// An idle thread sleeps, and would get ready only with its first task. That task reports a failure.
await performer.catch(() => undefined);

export default async function perform(task: Task): Promise<Reply> {
  try {
    return await (
      await performer
    )(task);
  } catch (error) {
    if (error instanceof SayableError) return { refusal: error.message, name: error.name };
    throw error;
  }
}
