import { UsageError } from "../../core/errors.js";
import type { Source } from "../../formats/bytes/source.js";
import type { ArticleFilter } from "./filter.js";
import type { Articles, Batch, InputKind, Position, Shard } from "./options.js";
import type { Job } from "./task.js";
import { type InputSample, sampledFraction, sampleSources, type SourceSample } from "./sample.js";

export type ListedInput = Source | { name: string; articles: Articles; size?: undefined };

/** How one pass goes over the inputs. */
export interface Pass {
  /** Default: any. */
  kind?: InputKind;
  /** Only a share, spread over all inputs. */
  sample?: InputSample;
  /** All articles, whatever the run's shard and list of titles. */
  whole?: boolean;
  /** A later pass follows: it gives the notices of formats and damage, and gets the documents that this one read. */
  quiet?: boolean;
  /** In place of the inputs' own. */
  sources?: ListedInput[];
  /** A checkpoint's position. */
  resumed?: Position;
}

/** All that a task needs of its host: inputs that are found and checked, and a way to run a step over them. */
export interface Inputs {
  sources: ListedInput[];
  /** The step's results, in input order. Each call reads the inputs anew. */
  run<Result>(job: Job, pass?: Pass): AsyncGenerator<Batch<Result>>;
  /** `lines` if they are only books, sheets and the like, which have no cap. */
  findKind(): Promise<"articles" | "lines">;
  filter: ArticleFilter;
  threads: number;
  shard?: Shard;
  /** For long work between passes. */
  signal?: AbortSignal;
}

export const isUrl = (input: string) => /^https?:\/\//i.test(input);

export function requireWhole(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return;
  throw new UsageError(`${name} must be a whole number of ${least} or more, not ${value}.`);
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

export const isRereadable = (source: ListedInput) =>
  source.size !== undefined || ("articles" in source && Array.isArray(source.articles));

/** For a pass that goes before another. */
export function requireRereadable({ sources }: Pick<Inputs, "sources">, feature: string): void {
  for (const source of sources) if (!isRereadable(source)) requireSize(source, feature);
}

export function requireSize(source: ListedInput, feature: string): number {
  if (source.size !== undefined) return source.size;
  throw new UsageError(
    `${source.name}: ${feature} needs an input that can be read again. Save it to a file first.`,
  );
}
