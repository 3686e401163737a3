import { UsageError } from "../../../core/errors.js";
import { replaceFile } from "../../../node/output/atomic-file.js";
import type { GrowingFile } from "../../../node/output/growing-file.js";
import { timestamp } from "../dates.js";
import { claim, sizeOnDisk } from "../disk.js";
import {
  checkHeader,
  parseState,
  readState,
  reopenOutput,
  type StateHeader,
  unusableState,
} from "../state-file.js";
import type { StreamPosition } from "./position.js";

export interface Destination {
  /** A file, which is added to, or a function that takes a whole line. */
  output: string | ((line: string) => Promise<void>);
  /** Where the position is kept between runs. Default: FILE.state for a file, otherwise nowhere. */
  stateFile?: string;
}

interface State extends StateHeader, StreamPosition {
  savedAt: string;
  /** The output file's length at this position. */
  bytes?: number;
}

/** The output of `fetch events` and its position, which is stored only after the lines before it. */
export class EventStore {
  /** Of an earlier run, if there was one. */
  stored: State | undefined;
  readonly #output: Destination["output"];
  readonly #statePath: string | undefined;
  readonly #header: StateHeader;
  #file: GrowingFile | undefined;
  #bytes: number | undefined;
  #release: (() => Promise<void>) | undefined;

  constructor({ output, stateFile }: Destination, wiki: string) {
    const toFile = typeof output === "string";
    this.#output = output;
    this.#statePath = stateFile ?? (toFile ? `${output}.state` : undefined);
    this.#header = {
      format: "sayable-fetch-events",
      version: 1,
      request: { wiki, output: toFile ? "file" : "pipe" },
    };
  }

  async open(): Promise<void> {
    const [output, statePath] = [this.#output, this.#statePath];
    if (!statePath) return;
    this.#release = await claim(typeof output === "string" ? output : statePath);
    const text = await readState(statePath);
    if (text !== undefined) this.stored = this.#checked(statePath, parseState(statePath, text));
    if (typeof output !== "string") return;
    const size = await sizeOnDisk(output);
    if (size && !this.stored) {
      throw new UsageError(
        `${output} exists, but ${statePath} does not, so it cannot be continued. Name another file.`,
      );
    }
    // An output that was moved away for processing is followed by a new one.
    this.#bytes = size ? (this.stored?.bytes ?? 0) : 0;
    this.#file = await reopenOutput(output, this.#bytes, statePath);
  }

  async write(line: string): Promise<void> {
    if (typeof this.#output !== "string") return this.#output(line);
    await this.#file?.append(line);
    await this.#file?.sync();
    this.#bytes = this.#file?.size;
  }

  async save({ since, offsets, reached }: StreamPosition): Promise<void> {
    if (!this.#statePath) return;
    const state: State = {
      ...this.#header,
      since,
      offsets,
      reached,
      savedAt: timestamp(new Date()),
      bytes: this.#bytes,
    };
    await replaceFile(this.#statePath, `${JSON.stringify(state)}\n`);
  }

  async close(): Promise<void> {
    try {
      await this.#file?.close();
    } finally {
      await this.#release?.();
    }
  }

  #checked(path: string, state: Partial<State>): State {
    checkHeader(path, state, this.#header);
    const numbers = [...Object.values(state.offsets ?? { none: NaN }), state.bytes ?? 0];
    if (typeof state.since !== "string" || !numbers.every(Number.isSafeInteger))
      throw unusableState(path, "is damaged");
    // A state without `reached` tells only when it was saved.
    const hasEvents = Object.keys(state.offsets!).length > 0;
    return { reached: hasEvents ? state.savedAt : state.since, ...state } as State;
  }
}
