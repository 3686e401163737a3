import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { UsageError } from "../../errors.js";
import type { HttpClient } from "../../http/client.js";
import { localSources } from "../../input/files.js";
import type { Source } from "../../input/source.js";
import { readList } from "../../input/text-file.js";
import { type ArticleFilter, titleSet } from "../filter.js";
import type { Articles, ReadOptions, Shard } from "./options.js";

export type Listed = Source | { name: string; articles: Articles; size?: undefined };

/** A run's inputs, found and checked before any is read. */
export interface Inputs {
  sources: Listed[];
  filter: ArticleFilter;
  close(): Promise<void>;
}

export const isUrl = (input: string) => /^https?:\/\//i.test(input);

export function requireWhole(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return;
  throw new UsageError(`${name} must be a whole number of ${least} or more, not ${value}.`);
}

/** An output in an input folder is passed over, so that the same command can run twice. */
async function withoutOutput(sources: Source[], output: string | undefined): Promise<Source[]> {
  if (output === undefined || !existsSync(output)) return sources;
  const target = await realpath(output);
  const others: Source[] = [];
  for (const source of sources) {
    if (!source.path || (await realpath(source.path)) !== target) others.push(source);
    else if (!source.inFolder)
      throw new UsageError(`${source.name}: this is also the output. Give the output another name.`);
  }
  return others;
}

export async function listInputs(options: ReadOptions, output?: string): Promise<Inputs> {
  const { inputs, titles, shard, contact, onNotice, signal } = options;
  if (!Array.isArray(inputs) || inputs.length === 0) {
    throw new UsageError("There is no input. Name a file, a folder or a URL, or - for standard input.");
  }
  requireWhole("threads", options.threads, 1);
  if (shard && !(Number.isInteger(shard.index) && shard.index >= 1 && shard.index <= shard.count)) {
    throw new UsageError(`There is no shard ${shard.index}/${shard.count}. Shards count from 1, as in 1/8.`);
  }
  const filter = {
    namespaces: options.namespaces ?? [0],
    scans: options.wikisource,
    titles:
      titles === undefined
        ? undefined
        : titleSet(typeof titles === "string" ? await readList(titles) : titles),
  };
  let client: HttpClient | undefined;
  const close = async () => client?.close();
  const sources: Listed[][] = [];
  try {
    for (const input of inputs) {
      if (typeof input === "string" && !isUrl(input)) {
        sources.push(await withoutOutput(await localSources(input), output));
      } else if (typeof input === "string" || "url" in input) {
        client ??= new (await import("../../http/client.js")).HttpClient({ contact, onNotice, signal });
        const { remoteSource } = await import("../../input/remote.js");
        sources.push([await remoteSource(client, typeof input === "string" ? { url: input } : input)]);
      } else {
        sources.push([{ name: "articles", articles: input }]);
      }
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { sources: sources.flat(), filter, close };
}

/** The bytes of one source that a run is responsible for. */
export interface Share {
  source: Listed;
  index: number;
  start: number;
  /** Infinity: to the source's end. */
  end: number;
}

/** Shards cut the inputs, laid end to end, into equal stretches. */
export function sharesOf(sources: Listed[], shard: Shard | undefined): Share[] {
  if (!shard) return sources.map((source, index) => ({ source, index, start: 0, end: Infinity }));
  const total = sources.reduce((sum, source) => sum + requireSize(source, "--shard"), 0);
  const [from, to] = [shard.index - 1, shard.index].map((edge) => Math.floor((total * edge) / shard.count));
  let offset = 0;
  return sources.flatMap((source, index) => {
    const [start, end] = [Math.max(0, from! - offset), to! - offset];
    offset += source.size!;
    return start < Math.min(end, source.size!)
      ? [{ source, index, start, end: end < source.size! ? end : Infinity }]
      : [];
  });
}

export function requireSize(source: Listed, feature: string): number {
  if (source.size !== undefined) return source.size;
  throw new UsageError(
    `${source.name}: ${feature} needs an input that can be read again. Save it to a file first.`,
  );
}
