import { setTimeout as sleep } from "node:timers/promises";
import { SayableError } from "../../core/errors.js";
import { TransientError } from "./failures.js";

export interface BackoffOptions {
  /** Failures in a row that are tried again. Default: SAYABLE_RETRIES, or 8. */
  retries?: number;
  /** The first wait, which doubles up to a minute. Default: 500. */
  retryDelayMs?: number;
  /** Told of every wait. */
  onNotice?: (message: string) => void;
  signal?: AbortSignal;
}

const MAX_DELAY_MS = 60_000;
export const MAX_ASKED_WAIT_MS = 3_600_000;

function defaultRetries(): number {
  const value = process.env.SAYABLE_RETRIES?.trim() ?? "";
  return /^\d+$/.test(value) ? Number(value) : 8;
}

/** A wait that the signal ends with its own reason. */
export const pause = (milliseconds: number, signal?: AbortSignal): Promise<void> =>
  sleep(milliseconds, undefined, { signal }).catch(() => signal?.throwIfAborted());

/** The waits between the tries of one task. */
export class Backoff {
  #failures = 0;

  constructor(private readonly options: BackoffOptions) {}

  /** The task has moved on, so earlier failures no longer count. */
  reset(): void {
    this.#failures = 0;
  }

  /** Waits until the next try is due, or throws if there is to be none. */
  async after(error: unknown): Promise<void> {
    const { retries = defaultRetries(), retryDelayMs = 500, onNotice, signal } = this.options;
    signal?.throwIfAborted();
    if (!(error instanceof TransientError)) throw error;
    const { waitMs = 0, maxRetries = retries } = error.hints;
    if (waitMs > MAX_ASKED_WAIT_MS) {
      const minutes = Math.ceil(waitMs / 60_000);
      throw new SayableError(`${error.message}. It asks for a pause: try again in ${minutes} minutes.`);
    }
    if (this.#failures >= Math.min(retries, maxRetries)) {
      const tries = this.#failures === 0 ? "" : ` (tried ${this.#failures + 1} times)`;
      throw new SayableError(
        `${error.message}${tries}. Check the address and your connection, or try again later.`,
      );
    }
    // The jitter keeps the shards of one job from coming back together.
    const growing = Math.min(MAX_DELAY_MS, retryDelayMs * 2 ** this.#failures++) * (1 + Math.random() / 4);
    const delay = Math.max(waitMs, growing);
    onNotice?.(`${error.message}; trying again in ${Math.max(1, Math.round(delay / 1000))} s.`);
    await pause(delay, signal);
  }
}
