import { availableParallelism } from "node:os";
import { allLoaders, isModule } from "../../formats/index.js";
import { isFileLoader } from "../../formats/loader.js";
import { abandon, ahead, untilAborted } from "../../formats/bytes/streams.js";
import { TaskRunner } from "../../node/threads/task-runner.js";
import type { Job, RecordProblem, TaskResult } from "./task.js";
import { schedule, type ScheduledResult } from "./schedule.js";
import { createFormatAnnouncer } from "./announce.js";
import { loaderNamed } from "./detect-format.js";
import { type Inputs, listInputs, type InputRange, rangesOf, sampledRanges } from "./inputs.js";
import type { Batch, InputKind, Position, ReadOptions } from "./options.js";
import type { SourcePlan } from "./plan.js";
import { addScans, describeScans, noScans } from "./scans.js";

const DEFAULT_ARTICLE_TIMEOUT = 30;

export const threadCount = ({ threads }: ReadOptions) => threads ?? availableParallelism();

function describe(plan: SourcePlan, { record, title, reason, isAfter }: RecordProblem): string {
  if (plan.loader && isFileLoader(plan.loader))
    return `${plan.name}: skipped ${isAfter ? "the end of " : ""}this file: ${reason}.`;
  const number = plan.records === undefined ? undefined : plan.records + record + 1;
  const line = plan.inLines && number;
  const what = title ? `"${title}"` : line ? "this line" : number ? `record ${number}` : "a record";
  return `${plan.name}${line ? `:${line}` : ""}: skipped ${isAfter ? "what follows " : ""}${what}: ${reason}.`;
}

const lengthOf = ({ source, start, end }: InputRange) => Math.min(end, source.size ?? 0) - start;

function positionAfter({ index, member }: SourcePlan): Position {
  const next = member === undefined ? { source: index + 1 } : { source: index, member: member + 1 };
  return { ...next, offset: 0, skip: 0, records: 0 };
}

async function* batchesOf<Result>(
  scheduled: AsyncIterable<ScheduledResult>,
  ranges: InputRange[],
  { onNotice, onProgress }: ReadOptions,
  onResult: (result: TaskResult) => void,
): AsyncGenerator<Batch<Result>> {
  const before = new Map<number, { bytes: number; range: InputRange }>();
  let total = 0;
  for (const range of ranges) {
    before.set(range.index, { bytes: total, range });
    total += lengthOf(range);
  }
  const totalBytes = ranges.every(({ source }) => source.size !== undefined) ? total : undefined;

  for await (const { plan, taskResult: running, damage, position, bytesRead, done } of scheduled) {
    if (damage) {
      onNotice?.(
        `${plan.name}: ${damage}.${plan.loader ? " The text there is skipped; get the file again to have it." : ""}`,
      );
      plan.records = undefined;
      yield { skipped: 1 };
    } else if (done) {
      await plan.cleanUp?.();
      yield { skipped: 0, position: positionAfter(plan) };
    } else {
      const taskResult = (await running)!;
      const { result, problems, records } = taskResult;
      onResult(taskResult);
      for (const problem of problems) onNotice?.(describe(plan, problem));
      if (plan.records !== undefined) plan.records += records;
      const { bytes, range } = before.get(plan.index)!;
      if (bytesRead !== undefined) onProgress?.({ bytes: bytes + bytesRead - range.start, totalBytes });
      yield {
        result: result as Result | undefined,
        skipped: problems.length,
        position: position && {
          source: plan.index,
          member: plan.member,
          format: plan.loader?.name,
          ...position,
          records: plan.records,
        },
      };
    }
  }
}

/** Runs a job over inputs that are already listed, from the start or from a checkpoint's position. */
export async function* processInputs<Result>(
  { sources, filter, titleList }: Inputs,
  job: Job,
  kind: InputKind,
  options: ReadOptions,
  resumed?: Position,
): AsyncGenerator<Batch<Result>> {
  const { from, encoding, language, column, sample, loaders: own = [], signal } = options;
  const loaders = await allLoaders(own);
  if (from !== undefined) loaderNamed(from, loaders);
  const ranges = sample ? sampledRanges(sources, sample) : rangesOf(sources, options.shard);
  const left = ranges.filter(({ index }) => index >= (resumed?.source ?? 0));
  const runner = new TaskRunner(
    {
      module: job.step ?? job.module!.href,
      config: job.config,
      loaderModules: own.filter(isModule).map(String),
      filter,
    },
    {
      threads: threadCount(options),
      loaders: own,
      articleTimeout: options.articleTimeout ?? DEFAULT_ARTICLE_TIMEOUT,
      expectedBytes: left.reduce((sum, range) => sum + lengthOf(range), 0),
    },
  );
  const open = new Set<SourcePlan>();
  const announce = createFormatAnnouncer(options.onInfo);
  const onPlan = (plan: SourcePlan) => {
    open.add(plan);
    announce(plan);
  };
  const settings = { language, column };
  const scans = noScans();
  const onResult = (result: TaskResult) => {
    titleList?.noteMet(result.listed ?? []);
    if (result.scans) addScans(scans, result.scans);
  };
  async function* scheduled() {
    // A seam waits behind the tasks already queued, so its window is the wider one.
    for await (const entry of ahead(
      schedule(left, { runner, loaders, kind, from, encoding, settings, resumed, onPlan }),
      4 * runner.width,
    )) {
      yield entry;
      if (entry.done) open.delete(entry.plan);
    }
  }
  try {
    yield* untilAborted(batchesOf<Result>(scheduled(), ranges, options, onResult), signal);
    if (resumed || sample || options.shard) return;
    const notice = filter.titles ? titleList?.describeUnmet() : describeScans(scans);
    if (notice) options.onNotice?.(notice);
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
