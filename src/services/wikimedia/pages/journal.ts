import { rename, rm } from "node:fs/promises";
import { fileError } from "../../../core/errors.js";
import { GrowingFile } from "../../../node/output/growing-file.js";
import { claim, sizeOnDisk } from "../disk.js";
import { checkHeader, parseState, readState, reopenOutput, type StateHeader } from "../state-file.js";
import type { WalkStep } from "./frontier.js";

/** A line of the state file after the header: a step, and the output's length after it. */
type Entry = WalkStep & { bytes: number };

/**
 * The output of `fetch pages` while it is unfinished: the articles in FILE.partial, the steps in FILE.state.
 * Both only grow, so a step costs the same however large the crawl is.
 */
export class Journal {
  private constructor(
    private readonly path: string,
    /** What earlier runs did. */
    readonly steps: WalkStep[],
    private readonly part: GrowingFile,
    private readonly log: GrowingFile,
    private readonly release: () => Promise<void>,
  ) {}

  static async open(path: string, request: StateHeader["request"]): Promise<Journal> {
    const release = await claim(path);
    try {
      const statePath = `${path}.state`;
      const header = { format: "sayable-fetch-pages", version: 1, request };
      const stored = (await readState(statePath)) ?? "";
      // A kill can leave half a line.
      const whole = stored.slice(0, stored.lastIndexOf("\n") + 1);
      const [first = "", ...rest] = whole.split("\n").slice(0, -1);
      const entries = rest.map((line) => parseState<Entry>(statePath, line));
      const bytes = entries.at(-1)?.bytes ?? 0;
      // With no article to lose, a run with corrected options simply starts anew.
      const isResumed = bytes > 0 && (await sizeOnDisk(`${path}.partial`)) !== undefined;
      if (isResumed) checkHeader(statePath, parseState(statePath, first), header);
      const part = await reopenOutput(`${path}.partial`, isResumed ? bytes : 0, statePath);
      const log = await GrowingFile.open(statePath, isResumed ? Buffer.byteLength(whole) : 0);
      if (!isResumed) await log.append(`${JSON.stringify(header)}\n`);
      return new Journal(path, isResumed ? entries : [], part, log, release);
    } catch (error) {
      await release();
      throw error;
    }
  }

  async record(step: WalkStep, lines: string): Promise<void> {
    await this.part.append(lines);
    if (lines) await this.part.sync();
    await this.log.append(`${JSON.stringify({ ...step, bytes: this.part.size })}\n`);
  }

  /** A complete output takes its name. An unfinished one stays for the next run, unless it is empty. */
  async close(isComplete: boolean): Promise<void> {
    const { path } = this;
    try {
      await this.part.close();
      await this.log.close();
      if (isComplete) await rename(`${path}.partial`, path);
      else if (this.part.size === 0) await rm(`${path}.partial`);
      else return;
      await rm(`${path}.state`);
    } catch (error) {
      throw fileError(path, error);
    } finally {
      await this.release();
    }
  }
}
