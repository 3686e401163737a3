import { UsageError } from "../../core/errors.js";
import { Extraction } from "../../node/extract/extraction.js";
import type { CandidateBatch, Candidates } from "../../tasks/extract/candidates.js";
import type { SentencePartEnd } from "../../tasks/extract/layout.js";
import type { Batch, Position } from "../../tasks/run/options.js";
import type { PickOptions, CandidateSource } from "../../tasks/extract/session.js";
import { digest } from "../../node/state/digest.js";
import { type Part, readPart } from "../../node/state/part.js";
import { emptyStats } from "../../tasks/extract/stats.js";
import { openPartSet } from "./part-set.js";

export interface MergeOptions extends PickOptions {
  /** The parts' files, or their folder. */
  parts: string[];
  signal?: AbortSignal;
}

const readCandidates = (part: Part) =>
  readPart<Candidates, SentencePartEnd>(part, ({ sentences }) => sentences.length);

async function* batches(
  parts: Part[],
  from?: Position,
  signal?: AbortSignal,
): AsyncGenerator<Batch<CandidateBatch>> {
  for (let index = from?.source ?? 0; index < parts.length; index++) {
    for await (const { entries, end } of readCandidates(parts[index]!)) {
      signal?.throwIfAborted();
      // The shard's sentences are picked once more, and counted as emitted then.
      const stats = end ? { ...end.stats, emitted: 0 } : emptyStats();
      yield {
        result: { offers: entries, stats },
        skipped: 0,
        position: end && { source: index + 1, offset: 0, skip: 0 },
      };
    }
  }
}

/** All parts are read through once first, so that a bad one is refused before any output. */
export async function candidatesFromParts(parts: Part[], signal?: AbortSignal): Promise<CandidateSource> {
  const { kind, job, source } = parts[0]!;
  if (kind !== "sentences")
    throw new UsageError(`${source.name}: this part holds word counts, not sentences.`);
  const ends: unknown[] = [];
  for await (const { result, position } of batches(parts, undefined, signal))
    if (position) ends.push(result!.stats);
  return {
    maxPerArticle: Number(job.cap ?? Infinity),
    limit: job.limit === undefined ? undefined : Number(job.limit),
    keepRepeats: false,
    distinct: job["use of --distinct"] === true,
    batches: (from) => batches(parts, from, signal),
    fingerprint: () => job,
    facts: () => parts.find(({ facts }) => facts !== undefined)?.facts,
    stamp: () => digest(job.input, ends),
    close: () => Promise.resolve(),
  };
}

/** Joins the parts that shards wrote: no sentence twice, and the cap kept for an article that two of them met. */
export function merge(options: MergeOptions): Extraction {
  return new Extraction(
    async () => candidatesFromParts(await openPartSet(options.parts, options.onNotice), options.signal),
    options,
  );
}
