import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { UnrecoverableError, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { within } from "../../formats/bytes/streams.js";
import { messageOf, SayableError } from "../../core/errors.js";
import { loadPlugins } from "../../core/plugins.js";
import { extract } from "../../node/extract/extract.js";
import { type Order, unpackOrder } from "./order.js";
import {
  connect,
  FAREWELL_MILLISECONDS,
  KEEP_SECONDS,
  partKey,
  QUEUE,
  type RedisOptions,
  redisName,
  type ShardJob,
  type ShardResult,
  SILENCE_MILLISECONDS,
} from "./redis.js";

/** A dead worker's shard goes back to the queue after this long. */
const LOCK_MILLISECONDS = 10_000;
const STALL_CHECK_MILLISECONDS = 2000;
const STALLS_TOLERATED = 5;
const NOTICES_A_SHARD = 100;

export interface WorkerOptions extends RedisOptions {
  threads?: number;
  /** The modules of the plugins that jobs may ask for. */
  plugins?: string[];
  /** Ends the worker. The shard in hand goes back to the queue. */
  signal: AbortSignal;
  onNotice?: (message: string) => void;
}

/** Ends when the server keeps the connection but gives no answer. One that is gone is waited for instead. */
async function untilSilent(redis: Redis, silence: number): Promise<void> {
  while (redis.status !== "end") {
    await sleep(silence / 6, undefined, { ref: false });
    const { stream } = redis;
    const answer = await within(silence, redis.ping().catch(messageOf));
    if (answer === undefined && redis.stream === stream && !stream.destroyed) return;
  }
}

/** Works shards from the queue, one at a time on all threads, until the signal. */
export async function work(options: WorkerOptions): Promise<void> {
  const { redis: url, threads, onNotice, silence = SILENCE_MILLISECONDS } = options;
  const failure = new AbortController();
  const signal = AbortSignal.any([options.signal, failure.signal]);
  const plugins = await loadPlugins(options.plugins ?? []);
  const redis = await connect(url);
  let known: { key: string; order: Order } | undefined;

  async function orderAt(key: string): Promise<Order> {
    if (!(await redis.exists(key))) throw new UnrecoverableError("its run has ended");
    if (known?.key !== key) known = { key, order: unpackOrder((await redis.get(key))!, plugins) };
    return known.order;
  }

  async function doShard({ order: key, shard }: ShardJob): Promise<ShardResult> {
    const { lines, options: job } = await orderAt(key);
    onNotice?.(`Shard ${shard.index}/${shard.count}: started.`);
    const result: ShardResult = { notices: [] };
    const note = (message: string) => {
      if (!message.startsWith("Warning") && result.notices.length < NOTICES_A_SHARD)
        result.notices.push(message);
    };
    const run = extract({
      kind: lines ? "lines" : "articles",
      ...job,
      learn: false,
      shard,
      threads,
      signal,
      onNotice: note,
    });
    let part = "";
    for await (const text of run.format()) part += text;
    await orderAt(key);
    await redis.set(partKey(key, shard.index), part, "EX", KEEP_SECONDS);
    onNotice?.(`Shard ${shard.index}/${shard.count}: ${run.stats.emitted} sentences.`);
    return result;
  }

  const worker = new Worker<ShardJob, ShardResult>(QUEUE, (job) => doShard(job.data), {
    connection: redis,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: STALL_CHECK_MILLISECONDS,
    maxStalledCount: STALLS_TOLERATED,
  });
  worker.on("failed", (job, error) => onNotice?.(`Shard ${job?.data.shard.index}: ${messageOf(error)}`));
  worker.on("error", () => undefined);
  redis.once("reconnecting", () =>
    onNotice?.(`${redisName(url)}: the connection is lost. Trying again until it is back.`),
  );
  worker.once("ready", () => onNotice?.(`Waiting for shards from ${redisName(url)}.`));
  void untilSilent(redis, silence).then(() => failure.abort());
  if (!signal.aborted) await once(signal, "abort");
  await within(FAREWELL_MILLISECONDS, worker.close(true));
  redis.disconnect();
  if (options.signal.aborted) return;
  throw new SayableError(
    `${redisName(url)}: Redis has stopped answering. Check the server, and start the worker again.`,
  );
}
