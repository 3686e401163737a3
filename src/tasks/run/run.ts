import { loadLanguage } from "../../core/languages/index.js";
import { UsageError } from "../../core/errors.js";
import { standardEncoding } from "../../formats/bytes/encoding.js";
import { abandon, ahead, untilAborted } from "../../formats/bytes/streams.js";
import { LOADERS } from "../../formats/index.js";
import { isCapped, isFileLoader } from "../../formats/loader.js";
import { loaderNamed } from "./detect-format.js";
import type { ArticleFilter } from "./filter.js";
import { capsOfFiles } from "./input-plans.js";
import type { Host } from "./host.js";
import {
  type InputRange,
  type Inputs,
  type ListedInput,
  type Pass,
  rangesOf,
  requireWhole,
  sampledRanges,
} from "./inputs.js";
import type { Batch, Position, RunOptions } from "./options.js";
import type { SourcePlan } from "./plan.js";
import { ReadFiles } from "./read-files.js";
import { addScans, describeScans, noScans } from "./scans.js";
import { schedule, type ScheduledResult } from "./schedule.js";
import { TaskRunner } from "./task-runner.js";
import type { Job, RecordProblem, TaskResult } from "./task.js";
import type { TitleList } from "./title-list.js";

const DEFAULT_ARTICLE_TIMEOUT = 30;
const NOTES_A_FORMAT = 5;

/** Says which format was chosen, once for all its files that are read alike. That of articles is never in doubt. */
function createFormatAnnouncer(say: ((message: string) => void) | undefined) {
  const groups = new Map<
    string,
    { format: string; note?: string; first: string; last: string; files: number }
  >();
  return {
    add({ name, loader, context }: SourcePlan): void {
      if (!say || !loader || isCapped(loader)) return;
      const { name: format } = loader;
      const own = loader.note?.(context);
      const notes = [...groups.values()].filter((group) => group.format === format).length;
      const note = groups.has(`${format} ${own}`) || notes < NOTES_A_FORMAT ? own : undefined;
      const group = groups.get(`${format} ${note}`);
      if (!group) groups.set(`${format} ${note}`, { format, note, first: name, last: name, files: 1 });
      else if (group.last !== name) Object.assign(group, { last: name, files: group.files + 1 });
    },
    finish(): void {
      for (const { format, note, first, files } of groups.values())
        say?.(
          `Format: ${format} (${first}${files > 1 ? ` and ${files - 1} more` : ""})${note ? `: ${note}` : ""}`,
        );
    },
  };
}

const FAULTS = {
  sure: "This is a fault in Sayable, and your file is fine. Please report it.",
  probable: "This is probably a fault in Sayable, and not in your file. Please report it.",
};

function describe(plan: SourcePlan, problem: RecordProblem): string {
  const { record, title, isAfter, fault } = problem;
  const reason = fault ? `Sayable failed on it (${problem.reason}). ${FAULTS[fault]}` : `${problem.reason}.`;
  if (plan.loader && isFileLoader(plan.loader))
    return `${plan.name}: skipped ${isAfter ? "the end of " : ""}this file: ${reason}`;
  const number = plan.records === undefined ? undefined : plan.records + record + 1;
  const line = plan.inLines && number;
  const what = title ? `"${title}"` : line ? "this line" : number ? `record ${number}` : "a record";
  return `${plan.name}${line ? `:${line}` : ""}: skipped ${isAfter ? "what follows " : ""}${what}: ${reason}`;
}

const lengthOf = ({ source, start, end }: InputRange) => Math.min(end, source.size ?? 0) - start;

function positionAfter({ index, member }: SourcePlan): Position {
  const next = member === undefined ? { source: index + 1 } : { source: index, member: member + 1 };
  return { ...next, offset: 0, skip: 0, records: 0 };
}

async function* batchesOf<Result>(
  scheduled: AsyncIterable<ScheduledResult>,
  ranges: InputRange[],
  { onNotice, onProgress }: RunOptions,
  onResult: (result: TaskResult) => void,
): AsyncGenerator<Batch<Result>> {
  const before = new Map<number, { bytes: number; range: InputRange }>();
  let total = 0;
  for (const range of ranges) {
    before.set(range.index, { bytes: total, range });
    total += lengthOf(range);
  }
  const totalBytes = ranges.every(({ source }) => source.size !== undefined) ? total : undefined;

  let givenUp: SourcePlan | undefined;
  for await (const { plan, taskResult: running, damage, position, bytesRead, done } of scheduled) {
    if (plan === givenUp && !done) continue;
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
      const { result, problems, records, unreadable } = taskResult;
      onResult(taskResult);
      for (const problem of problems) onNotice?.(describe(plan, problem));
      if (unreadable) {
        givenUp = plan;
        onNotice?.(`${plan.name}: the file is left out: ${unreadable}.`);
        yield { result: result as Result | undefined, skipped: problems.length + 1 };
        continue;
      }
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

/** With the lists that a host has read for it. */
interface ListedOptions extends RunOptions {
  titleList?: TitleList;
  members?: Pick<ArticleFilter, "inCategories" | "outsideCategories" | "membersHaveTitles">;
}

function filterOf({ namespaces = [0], wikisource, titleList, members }: ListedOptions): ArticleFilter {
  return { namespaces, scans: wikisource, titles: titleList?.keys, ...members };
}

async function* runPass<Result>(
  sources: ListedInput[],
  job: Job,
  { kind = "any", sample, resumed, quiet }: Pass,
  options: ListedOptions,
  host: Host,
  readFiles: ReadFiles,
): AsyncGenerator<Batch<Result>> {
  const { from, encoding, language, column, titleList, signal } = options;
  const loaders = [...(host.loaders ?? []), ...LOADERS];
  if (language !== undefined) await loadLanguage(language);
  if (from !== undefined) loaderNamed(from, loaders);
  const ranges = sample ? sampledRanges(sources, sample) : rangesOf(sources, options.shard);
  const left = ranges.filter(({ index }) => index >= (resumed?.source ?? 0));
  const runner = new TaskRunner(
    host,
    { ...job, language, modules: host.modules ?? [], filter: filterOf(options) },
    {
      threads: options.threads ?? host.cores,
      articleTimeout: options.articleTimeout ?? DEFAULT_ARTICLE_TIMEOUT,
      expectedBytes: left.reduce((sum, range) => sum + lengthOf(range), 0),
      readFiles,
      isFollowed: quiet,
    },
  );
  const open = new Set<SourcePlan>();
  const formats = createFormatAnnouncer(options.onInfo);
  const onPlan = (plan: SourcePlan) => {
    open.add(plan);
    formats.add(plan);
    if (plan.loader) options.onFormat?.(plan.loader.name);
  };
  const settings = { language, column };
  const scans = noScans();
  let isAnyRead = false;
  const onResult = (result: TaskResult) => {
    isAnyRead ||= result.records > result.problems.length;
    titleList?.noteMet(result.listed ?? []);
    if (result.scans) addScans(scans, result.scans);
  };
  async function* scheduled() {
    // A seam waits behind the tasks already queued, so its window is the wider one.
    for await (const entry of ahead(
      schedule(left, { host, runner, loaders, kind, from, encoding, settings, resumed, onPlan }),
      4 * runner.width,
    )) {
      yield entry;
      if (entry.done) open.delete(entry.plan);
    }
  }
  try {
    yield* untilAborted(batchesOf<Result>(scheduled(), ranges, options, onResult), signal);
    if (resumed || sample || options.shard) return;
    const notice = titleList ? titleList.describeUnmet() : describeScans(scans);
    if (notice) options.onNotice?.(notice);
  } finally {
    if (isAnyRead && !signal?.aborted) formats.finish();
    await runner.close();
    for (const plan of open) {
      abandon(plan.pieces);
      await plan.cleanUp?.();
    }
  }
}

async function findKind(sources: ListedInput[], options: RunOptions, host: Host) {
  const { from, encoding, language, column, signal } = options;
  const loaders = [...(host.loaders ?? []), ...LOADERS];
  if (language !== undefined) await loadLanguage(language);
  if (from !== undefined) loaderNamed(from, loaders);
  // It only unpacks first blocks.
  const runner = new TaskRunner(
    host,
    { step: "none", config: undefined, modules: [], filter: filterOf(options) },
    { threads: 1, articleTimeout: DEFAULT_ARTICLE_TIMEOUT, expectedBytes: 0 },
  );
  try {
    const caps = capsOfFiles(sources, {
      host,
      runner,
      loaders,
      from,
      encoding,
      settings: { language, column },
    });
    // In doubt the cap holds.
    let kind: "articles" | "lines" = "articles";
    for await (const isCapped of untilAborted(caps, signal)) {
      if (isCapped) return "articles";
      kind = "lines";
    }
    return kind;
  } finally {
    await runner.close();
  }
}

export function checkRunOptions({ encoding, threads, shard }: RunOptions): void {
  standardEncoding(encoding);
  requireWhole("threads", threads, 1);
  if (shard && !(Number.isInteger(shard.index) && shard.index >= 1 && shard.index <= shard.count))
    throw new UsageError(`There is no shard ${shard.index}/${shard.count}. Shards count from 1, as in 1/8.`);
}

/** Makes sources into what a task runs its step over. */
export function inputsOf(sources: ListedInput[], options: ListedOptions, host: Host): Inputs {
  checkRunOptions(options);
  const readFiles = new ReadFiles();
  return {
    sources,
    filter: filterOf(options),
    threads: options.threads ?? host.cores,
    shard: options.shard,
    signal: options.signal,
    findKind: () => findKind(sources, options, host),
    run(job, pass = {}) {
      const whole = pass.whole && { shard: undefined, titleList: undefined };
      const quiet = pass.quiet && { onNotice: undefined, onInfo: undefined };
      return runPass(pass.sources ?? sources, job, pass, { ...options, ...whole, ...quiet }, host, readFiles);
    },
  };
}
