import { availableParallelism } from "node:os";
import { allLoaders, isModule } from "../../loaders/index.js";
import { abandon, ahead, untilAborted } from "../../streams.js";
import { Runner } from "../pool/runner.js";
import type { Job, Problem } from "../pool/task.js";
import { deal, type Dealt } from "./deal.js";
import { loaderNamed } from "./identify.js";
import { type Inputs, listInputs, type Share, sharesOf } from "./inputs.js";
import type { Batch, InputKind, Position, ReadOptions } from "./options.js";
import type { Plan } from "./pieces.js";

const DEFAULT_ARTICLE_TIMEOUT = 30;

export const threadCount = ({ threads }: ReadOptions) => threads ?? availableParallelism();

function describe(plan: Plan, { record, title, reason, isAfter }: Problem): string {
  const number = plan.records === undefined ? undefined : plan.records + record + 1;
  const line = plan.inLines && number;
  const what = title ? `"${title}"` : line ? "this line" : number ? `record ${number}` : "a record";
  return `${plan.name}${line ? `:${line}` : ""}: skipped ${isAfter ? "what follows " : ""}${what}: ${reason}.`;
}

const lengthOf = ({ source, start, end }: Share) => Math.min(end, source.size ?? 0) - start;

async function* batchesOf<Result>(
  dealt: AsyncIterable<Dealt>,
  shares: Share[],
  { onNotice, onProgress }: ReadOptions,
): AsyncGenerator<Batch<Result>> {
  const before = new Map<number, { bytes: number; share: Share }>();
  let total = 0;
  for (const share of shares) {
    before.set(share.index, { bytes: total, share });
    total += lengthOf(share);
  }
  const totalBytes = shares.every(({ source }) => source.size !== undefined) ? total : undefined;

  for await (const { plan, outcome: running, damage, position, bytesRead, done } of dealt) {
    if (damage) {
      onNotice?.(
        `${plan.name}: ${damage}.${plan.loader ? " The text there is skipped; get the file again to have it." : ""}`,
      );
      plan.records = undefined;
      yield { skipped: 1 };
    } else if (done) {
      await plan.cleanUp?.();
      yield { skipped: 0, position: { source: plan.index + 1, offset: 0, skip: 0, records: 0 } };
    } else {
      const { result, problems, records } = (await running)!;
      for (const problem of problems) onNotice?.(describe(plan, problem));
      if (plan.records !== undefined) plan.records += records;
      const { bytes, share } = before.get(plan.index)!;
      if (bytesRead !== undefined) onProgress?.({ bytes: bytes + bytesRead - share.start, totalBytes });
      yield {
        result: result as Result | undefined,
        skipped: problems.length,
        position: position && { source: plan.index, ...position, records: plan.records },
      };
    }
  }
}

/** Runs a job over inputs that are already listed, from the start or from a checkpoint's position. */
export async function* processInputs<Result>(
  { sources, filter }: Inputs,
  job: Job,
  kind: InputKind,
  options: ReadOptions,
  resumed?: Position,
): AsyncGenerator<Batch<Result>> {
  const { from, loaders: own = [], signal } = options;
  const loaders = await allLoaders(own);
  if (from !== undefined) loaderNamed(from, loaders);
  const shares = sharesOf(sources, options.shard);
  const left = shares.filter(({ index }) => index >= (resumed?.source ?? 0));
  const runner = new Runner(
    { module: job.module.href, config: job.config, loaderModules: own.filter(isModule).map(String), filter },
    {
      threads: threadCount(options),
      loaders: own,
      articleTimeout: options.articleTimeout ?? DEFAULT_ARTICLE_TIMEOUT,
      expectedBytes: left.reduce((sum, share) => sum + lengthOf(share), 0),
    },
  );
  const open = new Set<Plan>();
  const onPlan = (plan: Plan) => open.add(plan);
  async function* dealt() {
    // A seam waits behind the tasks already queued, so its window is the wider one.
    for await (const entry of ahead(
      deal(left, { runner, loaders, kind, from, resumed, onPlan }),
      4 * runner.width,
    )) {
      yield entry;
      if (entry.done) open.delete(entry.plan);
    }
  }
  try {
    yield* untilAborted(batchesOf<Result>(dealt(), shares, options), signal);
  } finally {
    await runner.close();
    for (const plan of open) {
      abandon(plan.pieces);
      await plan.cleanUp?.();
    }
  }
}

/** Runs a job over every article of the inputs, on all threads, and gives its results in input order. */
export async function* processArticles<Result>(
  job: Job,
  kind: InputKind,
  options: ReadOptions,
): AsyncGenerator<Batch<Result>> {
  const inputs = await listInputs(options);
  try {
    yield* processInputs<Result>(inputs, job, kind, options);
  } finally {
    await inputs.close();
  }
}
