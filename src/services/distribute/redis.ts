import { Redis } from "ioredis";
import { messageOf, SayableError, UsageError } from "../../core/errors.js";
import type { Shard } from "../../tasks/run/options.js";
import { within } from "../../formats/bytes/streams.js";

export const QUEUE = "sayable";

export interface ShardJob {
  /** The Redis key of the run's order. */
  order: string;
  shard: Shard;
}

/** BullMQ copies a result into its stream of events, so the part goes under a key of its own. */
export interface ShardResult {
  notices: string[];
}

export const partKey = (order: string, index: number) => `${order}:part:${index}`;

export interface RedisOptions {
  redis: string;
  /** @internal In place of `SILENCE_MILLISECONDS`. */
  silence?: number;
}

/** What a coordinator that died leaves in Redis goes after this long. */
export const KEEP_SECONDS = 7 * 24 * 3600;
/** A server that gives no answer for this long has failed. */
export const SILENCE_MILLISECONDS = 30_000;
/** The most that clearing up may take. */
export const FAREWELL_MILLISECONDS = 5000;
const CONNECT_MILLISECONDS = 4000;
const RECONNECT_MILLISECONDS = 1000;

/** The address without its password. */
export function redisName(url: string): string {
  if (!/^rediss?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new UsageError("After --redis, give an address such as redis://localhost:6379.");
  }
  const { protocol, host } = new URL(url);
  return `${protocol}//${host}`;
}

/** Fails within seconds if the server is not there. A connection that is lost later is tried `reconnects` times. */
export async function connect(
  url: string,
  { reconnects = Infinity, commandTimeout }: { reconnects?: number; commandTimeout?: number } = {},
): Promise<Redis> {
  const name = redisName(url);
  let connected = false;
  let failure: unknown;
  const redis = new Redis(url, {
    lazyConnect: true,
    commandTimeout,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => (connected && attempt <= reconnects ? RECONNECT_MILLISECONDS : null),
  });
  redis.on("error", (error) => (failure ??= error));
  const ready = redis.connect().then(() => redis.ping());
  connected = Boolean(
    await within(CONNECT_MILLISECONDS, ready).catch((error: unknown) => void (failure ??= error)),
  );
  if (connected) return redis;
  redis.disconnect();
  const reason = failure === undefined ? "no answer" : messageOf(failure) || "connection refused";
  throw new SayableError(
    `${name}: Redis cannot be reached (${reason}). Check the address, and that the server is running.`,
  );
}
