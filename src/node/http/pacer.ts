import { pause } from "./backoff.js";
import { isWikimediaHost } from "./user-agent.js";

/** Wikimedia's robot policy allows 200 requests a minute, and asks for a rest after a slow reply. */
const POLITE_REQUESTS_PER_MINUTE = 180;
const SLOW_REPLY_MS = 1000;
const REST_MS = 5000;

/** A wiki of one's own may be asked faster than Wikimedia's. */
export function requestsPerMinute(
  url: URL,
  wanted = Number(process.env.SAYABLE_REQUESTS_PER_MINUTE),
): number {
  const pace = wanted >= 1 ? wanted : POLITE_REQUESTS_PER_MINUTE;
  return isWikimediaHost(url.hostname) ? Math.min(pace, POLITE_REQUESTS_PER_MINUTE) : pace;
}

/** Sends requests one at a time, with a pause between them. */
export class Pacer {
  #queue: Promise<unknown> = Promise.resolve();
  #nextAt = 0;

  constructor(private readonly signal?: AbortSignal) {}

  inTurn<T>(perMinute: number, send: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => {
      while (performance.now() < this.#nextAt) await pause(this.#nextAt - performance.now(), this.signal);
      const began = performance.now();
      this.rest(60_000 / perMinute);
      const reply = await send();
      if (performance.now() - began > SLOW_REPLY_MS) this.rest(REST_MS);
      return reply;
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** No request leaves for so long. */
  rest(milliseconds: number): void {
    this.#nextAt = Math.max(this.#nextAt, performance.now() + milliseconds);
  }
}
