import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { sep } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { HttpClient } from "../../node/http/client.js";
import { standardEncoding } from "../../formats/bytes/encoding.js";
import { localSources } from "../../node/input/files.js";
import type { Source } from "../../formats/bytes/source.js";
import { readTitleList } from "../../formats/lists/titles.js";
import type { ArticleFilter } from "./filter.js";
import type { Articles, Batch, InputKind, Position, ReadOptions, Shard } from "./options.js";
import type { Job } from "./task.js";
import { type InputSample, sampledFraction, sampleSources, type SourceSample } from "./sample.js";
import { TitleList } from "../../node/input/title-list.js";

export type ListedInput = Source | { name: string; articles: Articles; size?: undefined };

/** How one pass goes over the inputs. */
export interface Pass {
  /** Default: any. */
  kind?: InputKind;
  /** Only a share, spread over all inputs. */
  sample?: InputSample;
  /** All articles, whatever the run's shard and list of titles. */
  whole?: boolean;
  /** No notices of damage, as a later pass gives the same ones. */
  quiet?: boolean;
  /** A checkpoint's position. */
  resumed?: Position;
}

/** All that a task needs of its host: inputs that are found and checked, and a way to run a step over them. */
export interface Inputs {
  sources: ListedInput[];
  /** The step's results, in input order. Each call reads the inputs anew. */
  run<Result>(job: Job, pass?: Pass): AsyncGenerator<Batch<Result>>;
  filter: ArticleFilter;
  titleList?: TitleList;
  close(): Promise<void>;
}

export const isUrl = (input: string) => /^https?:\/\//i.test(input);

export function requireWhole(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return;
  throw new UsageError(`${name} must be a whole number of ${least} or more, not ${value}.`);
}

/** An output in an input folder is passed over, so that the same command can run twice. */
async function withoutOutput(input: string, output: string | undefined): Promise<Source[]> {
  const sources = await localSources(input);
  if (output === undefined || !existsSync(output)) return sources;
  const target = await realpath(output);
  const isWithin = (path = "") => (path + sep).startsWith(target + sep);
  // Inputs that the user named inside an output folder are meant to be read.
  if (sources[0]?.inFolder && isWithin(await realpath(input))) return sources;
  const others: Source[] = [];
  for (const source of sources) {
    const path = source.path && (await realpath(source.path));
    if (path === target && !source.inFolder)
      throw new UsageError(`${source.name}: this is also the output. Give the output another name.`);
    if (!source.inFolder || !isWithin(path)) others.push(source);
  }
  return others;
}

/** SQL dumps hold no articles. Among the inputs they serve the category options, as those of `sql` do. */
async function applyCategories(sources: ListedInput[], options: ReadOptions) {
  const { categories = [], excludeCategories = [], categoryDepth, sql = [], onNotice } = options;
  const choosing = categories.length + excludeCategories.length > 0;
  const cure = "Choose with --category NAME or --exclude-category NAME.";
  requireWhole("categoryDepth", categoryDepth, 0);
  if (!choosing && (sql.length > 0 || categoryDepth))
    throw new UsageError(`--sql and --category-depth need a category. ${cure}`);
  const suspects = sources.filter(
    (source): source is Source =>
      "read" in source && (/\.sql(\.\w+)?$/i.test(source.name) || (choosing && !source.inFolder)),
  );
  if (!choosing && suspects.length === 0) return { others: sources };
  const { isSqlDump, loadCategories } = await import("../../node/input/categories.js");
  const dumps: Source[] = [];
  for (const source of suspects) if (await isSqlDump(source)) dumps.push(source);
  const others = sources.filter((source) => !dumps.includes(source as Source));
  for (const { name, inFolder } of dumps) {
    const what = `${name}: this SQL dump holds no article text, but can choose articles of another input by category`;
    if (others.length === 0 || (!choosing && !inFolder))
      throw new UsageError(`${what}. ${choosing ? "Name that input too." : cure}`);
    if (!choosing) onNotice?.(`${what}. It is passed over.`);
  }
  return { others, members: await loadCategories(options, dumps) };
}

export async function listInputs(options: ReadOptions, output?: string): Promise<Inputs> {
  const { inputs, titles, shard, contact, onNotice, signal } = options;
  if (!Array.isArray(inputs) || inputs.length === 0) {
    throw new UsageError("There is no input. Name a file, a folder or a URL, or - for standard input.");
  }
  standardEncoding(options.encoding);
  requireWhole("threads", options.threads, 1);
  if (shard && !(Number.isInteger(shard.index) && shard.index >= 1 && shard.index <= shard.count)) {
    throw new UsageError(`There is no shard ${shard.index}/${shard.count}. Shards count from 1, as in 1/8.`);
  }
  const titleList =
    typeof titles === "string"
      ? new TitleList(await readTitleList(titles), titles)
      : titles && new TitleList(titles, "the list");
  if (titleList) options.onInfo?.(titleList.summary);
  const filter = {
    namespaces: options.namespaces ?? [0],
    scans: options.wikisource,
    titles: titleList?.keys,
  };
  let client: HttpClient | undefined;
  const close = async () => client?.close();
  const sources: ListedInput[][] = [];
  try {
    for (const input of inputs) {
      if (typeof input === "string" && !isUrl(input)) {
        sources.push(await withoutOutput(input, output));
      } else if (typeof input === "string" || "url" in input) {
        client ??= new (await import("../../node/http/client.js")).HttpClient({ contact, onNotice, signal });
        const { remoteSource } = await import("../../node/input/remote.js");
        sources.push([await remoteSource(client, typeof input === "string" ? { url: input } : input)]);
      } else {
        sources.push([{ name: "articles", articles: input }]);
      }
    }
    const { others, members } = await applyCategories(sources.flat(), options);
    const listed: Inputs = {
      sources: others,
      filter: { ...filter, ...members },
      titleList,
      close,
      async *run<Result>(job: Job, { kind = "any", sample, whole, quiet, resumed }: Pass = {}) {
        const { processInputs } = await import("./process.js");
        const all = { ...listed, titleList: undefined, filter: { ...listed.filter, titles: undefined } };
        const reading = {
          ...options,
          sample,
          shard: whole ? undefined : shard,
          onNotice: quiet ? undefined : onNotice,
        };
        yield* processInputs<Result>(whole ? all : listed, job, kind, reading, resumed);
      },
    };
    return listed;
  } catch (error) {
    await close();
    throw error;
  }
}

/** The bytes of one source that a run is responsible for. */
export interface InputRange {
  source: ListedInput;
  index: number;
  start: number;
  /** Infinity: to the source's end. */
  end: number;
  sample?: SourceSample;
}

/** The sources that a sample takes from. */
export function sampledRanges(sources: ListedInput[], sample: InputSample): InputRange[] {
  const whole = rangesOf(sources, undefined);
  if (sampledFraction(sources, sample) === 1) return whole;
  return sampleSources(sources, sample).flatMap((part, index) =>
    part.fraction > 0 ? [{ ...whole[index]!, sample: part.fraction < 1 ? part : undefined }] : [],
  );
}

/** Shards cut the inputs, laid end to end, into equal stretches. */
export function rangesOf(sources: ListedInput[], shard: Shard | undefined): InputRange[] {
  if (!shard) return sources.map((source, index) => ({ source, index, start: 0, end: Infinity }));
  const total = sources.reduce((sum, source) => sum + requireSize(source, "--shard"), 0);
  const from = Math.floor((total * (shard.index - 1)) / shard.count);
  const to = Math.floor((total * shard.index) / shard.count);
  let offset = 0;
  return sources.flatMap((source, index) => {
    const start = Math.max(0, from - offset);
    const end = to - offset;
    offset += source.size!;
    return start < Math.min(end, source.size!)
      ? [{ source, index, start, end: end < source.size! ? end : Infinity }]
      : [];
  });
}

/** For a pass that goes before another. */
export function requireRereadable({ sources }: Pick<Inputs, "sources">, feature: string): void {
  for (const source of sources)
    if (!("articles" in source && Array.isArray(source.articles))) requireSize(source, feature);
}

export function requireSize(source: ListedInput, feature: string): number {
  if (source.size !== undefined) return source.size;
  throw new UsageError(
    `${source.name}: ${feature} needs an input that can be read again. Save it to a file first.`,
  );
}
