import { decodeUtf8 } from "../../core/base/bytes.js";
import { keyOf } from "../../core/base/hash.js";
import type { Article } from "../../core/types.js";

/** A share of the inputs, spread over all of them. It depends on their sizes and the seed alone. */
export interface InputSample {
  /** About how many bytes to read. A compressed byte counts as four. */
  bytes: number;
  seed: number;
}

export interface Stretch {
  start: number;
  end: number;
}

/** The part of one source that a sample takes. */
export interface SourceSample {
  /** For a source that can be read from any place. */
  stretches: Stretch[];
  /** For any other: the share of its articles. */
  fraction: number;
  seed: number;
}

interface Sized {
  name: string;
  size?: number;
}

const STRATA = 64;
const COMPRESSED = /\.(bz2|gz|tgz|zip|parquet|epub|docx|odt|xlsx)$/i;
const weightOf = ({ name }: Sized) => (COMPRESSED.test(name) ? 4 : 1);
const totalOf = (sources: Sized[]) =>
  sources.reduce((sum, source) => sum + (source.size ?? 0) * weightOf(source), 0);

/** From 0 to 1. */
const chance = (text: string, seed: number) => keyOf(text, seed) / 2 ** 53;

/** The share of the inputs that a sample reads, from 0 to 1. Pipes are read whole, and do not count. */
export function sampledFraction(sources: Sized[], sample: InputSample | undefined): number {
  return sample ? Math.min(1, sample.bytes / (totalOf(sources) || 1)) : 1;
}

/** The sources, laid end to end, are cut into equal strata, and a random stretch of each is taken. */
export function sampleSources(sources: Sized[], sample: InputSample): SourceSample[] {
  const { seed } = sample;
  const stratum = totalOf(sources) / STRATA;
  const length = stratum * sampledFraction(sources, sample);
  const starts = Array.from(
    { length: STRATA },
    (_, index) => index * stratum + chance(String(index), seed) * (stratum - length),
  );
  let offset = 0;
  return sources.map((source) => {
    const { size = 0 } = source;
    const inSource = (place: number) =>
      Math.max(0, Math.min(size, Math.round((place - offset) / weightOf(source))));
    const stretches = starts
      .map((start) => ({ start: inSource(start), end: inSource(start + length) }))
      .filter(({ start, end }) => start < end);
    offset += size * weightOf(source);
    const taken = stretches.reduce((sum, { start, end }) => sum + end - start, 0);
    return { stretches, fraction: size > 0 ? taken / size : 1, seed };
  });
}

export type Thinning = Pick<SourceSample, "fraction" | "seed">;

export function survivesThinning(article: Article, { fraction, seed }: Thinning): boolean {
  const start = ({ text }: Article) =>
    typeof text === "string" ? text.slice(0, 200) : decodeUtf8(text, 0, 200);
  return chance(article.id ?? article.title ?? start(article), seed) < fraction;
}
