import { HttpError } from "../../../node/http/failures.js";
import { timestamp } from "../dates.js";
import { RETENTION_HOURS, RETENTION_MS, type StreamPosition } from "./position.js";

const UNPROCESSABLE = 422;

/** Keeps a position within the stretch of time that the service can give, and says when it is not. */
export class TimeKeeper {
  /** The least that a start is moved back. It grows, so that the moving comes to an end. */
  #stepMs = 1000;
  #hasMoved = false;
  #expired: string | undefined;

  constructor(
    private readonly position: StreamPosition,
    private readonly onWarning: (message: string) => void,
  ) {}

  /** The service goes on from its oldest event without a word. */
  warnIfExpired(): void {
    const { reached } = this.position;
    if (reached === this.#expired || !(Date.now() - Date.parse(reached) > RETENTION_MS)) return;
    this.#expired = reached;
    this.onWarning(
      `The service keeps events for ${RETENTION_HOURS} hours, so some of those since ${reached} are gone. ` +
        "A newer dump has those articles.",
    );
  }

  /** If the error refuses a start in the service's future, moves the start back to the service's time. */
  moveBackAfter(error: unknown): boolean {
    if (!(error instanceof HttpError) || error.status !== UNPROCESSABLE) return false;
    const { position } = this;
    const since = Date.parse(position.since);
    const serviceTime = Date.parse(error.headers.date ?? "") || Infinity;
    const isInFuture = since > serviceTime + 1000 || /\bfuture\b/i.test(error.message);
    if (!isInFuture || this.#stepMs > RETENTION_MS) return false;
    if (!this.#hasMoved) {
      this.onWarning(
        `By the service's clock, ${position.since} is still to come, so the stream starts now. ` +
          "Check this computer's clock, and --since if you gave it.",
      );
    }
    this.#hasMoved = true;
    position.since = timestamp(new Date(Math.min(serviceTime, since - this.#stepMs)));
    if (position.reached > position.since) position.reached = position.since;
    this.#stepMs *= 4;
    return true;
  }
}
