import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { within } from "../../formats/bytes/streams.js";
import { messageOf, SayableError } from "../../core/errors.js";
import { replaceFile } from "../../node/output/atomic-file.js";
import type { ReadOptions } from "../../node/input/inputs.js";
import { partPath } from "./part-folder.js";
import {
  connect,
  FAREWELL_MILLISECONDS,
  KEEP_SECONDS,
  partKey,
  QUEUE,
  redisName,
  type RedisOptions,
  type ShardJob,
  type ShardResult,
  SILENCE_MILLISECONDS,
} from "./redis.js";

const POLL_MILLISECONDS = 200;
const POLLS_BEFORE_ASKING_FOR_WORKERS = 15;
const RECONNECTS = 20;

const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: "exponential", delay: 1000 },
  removeOnComplete: { age: KEEP_SECONDS },
  removeOnFail: { age: KEEP_SECONDS },
};

export interface Gathering {
  order: string;
  count: number;
  folder: string;
  totalBytes: number;
}

/** Queues the shards that have no part in the folder yet, and waits for theirs. */
export async function gatherParts(
  { order, count, folder, totalBytes }: Gathering,
  options: RedisOptions & Pick<ReadOptions, "signal" | "onNotice" | "onProgress">,
): Promise<void> {
  const { signal, onNotice, onProgress, silence = SILENCE_MILLISECONDS } = options;
  const run = randomUUID();
  const indexes = Array.from({ length: count }, (_, at) => at + 1);
  const missing = indexes.filter((index) => !existsSync(partPath(folder, index)));
  const waiting = new Map(missing.map((index) => [`${run}-${index}`, index]));
  const key = `${QUEUE}:order:${run}`;
  const redis = await connect(options.redis, { reconnects: RECONNECTS, commandTimeout: silence });
  const queue = new Queue<ShardJob, ShardResult>(QUEUE, { connection: redis }).on("error", () => undefined);

  async function collect(id: string, index: number): Promise<void> {
    const job = await queue.getJob(id);
    if (!job) return;
    if (!job.returnvalue)
      throw new SayableError(`Shard ${index}/${count} failed on the workers: ${job.failedReason}`);
    for (const notice of job.returnvalue.notices) onNotice?.(notice);
    const part = await redis.getBuffer(partKey(key, index));
    if (!part) throw new Error(`it has lost the part of shard ${index}`);
    await replaceFile(partPath(folder, index), part);
    await Promise.all([redis.del(partKey(key, index)), queue.remove(id)]);
    waiting.delete(id);
  }

  async function clearUp(): Promise<void> {
    await redis.del(key, ...[...waiting.values()].map((index) => partKey(key, index)));
    await Promise.allSettled([...waiting.keys()].map((id) => queue.remove(id)));
    // Nobody reads the events, and release 0.1.0 left its sentences in them.
    await redis.xtrim(queue.toKey("events"), "MAXLEN", 0);
  }

  try {
    await redis.set(key, order, "EX", KEEP_SECONDS);
    await queue.addBulk(
      [...waiting].map(([jobId, index]) => ({
        name: "shard",
        data: { order: key, shard: { index, count } },
        opts: { ...JOB_OPTIONS, jobId },
      })),
    );
    for (let polls = 1; waiting.size > 0; polls++) {
      await sleep(POLL_MILLISECONDS, undefined, { signal });
      if (!(await redis.exists(key))) throw new Error("it has lost this run's jobs");
      for (const id of await queue.getRanges(["completed", "failed"], 0, -1)) {
        const index = waiting.get(id);
        if (index) await collect(id, index);
      }
      onProgress?.({ bytes: totalBytes * (1 - waiting.size / count), totalBytes });
      if (polls === POLLS_BEFORE_ASKING_FOR_WORKERS && (await queue.getWorkersCount()) === 0) {
        onNotice?.(
          `Waiting for workers. On each machine, run: sayable worker --redis ${redisName(options.redis)}`,
        );
      }
    }
  } catch (error) {
    if (error instanceof SayableError || signal?.aborted) throw error;
    const reason = messageOf(error).replace("Command timed out", "it has stopped answering");
    throw new SayableError(`${redisName(options.redis)}: Redis failed (${reason}). Run the command again.`);
  } finally {
    if (redis.status === "ready") await within(FAREWELL_MILLISECONDS, clearUp()).catch(() => undefined);
    redis.disconnect();
  }
}
