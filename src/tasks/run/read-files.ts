import { sha256 } from "../../core/base/bytes.js";
import type { Article } from "../../core/types.js";
import { lengthOfTexts, type Task, type TaskResult } from "./task.js";

/** Characters, which some twenty novels have. */
const MOST_TEXT = 16_000_000;

/** Keeps the articles of whole files from one pass to the next: reading a PDF takes longer than all the rest. */
export class ReadFiles {
  private readonly kept = new Map<string, Article[]>();
  private room = MOST_TEXT;

  /** Does the task by `start`, without reading a file again. With `keeps`, what it reads is kept. */
  async run(task: Task, keeps: boolean, start: (task: Task) => Promise<TaskResult>): Promise<TaskResult> {
    const { input, loader } = task;
    if (input.kind !== "file" || (!keeps && this.kept.size === 0)) return start(task);
    const key = sha256([JSON.stringify([loader, input.facts]), input.bytes]);
    const articles = this.kept.get(key);
    if (articles) return start({ ...task, input: { kind: "read file", articles } });
    const { read, ...result } = await start({ ...task, returnsUpTo: keeps ? this.room : 0 });
    if (read && (this.room -= lengthOfTexts(read)) > 0) this.kept.set(key, read);
    return result;
  }
}
