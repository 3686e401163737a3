import { publicPath } from "../../core/base/file-name.js";
import { factsOfOldJob } from "./facts.js";
import { UsageError } from "../../core/errors.js";
import type { CandidateBatch, Candidates } from "./candidates.js";
import type { SentencePartEnd } from "./layout.js";
import type { Batch, Position } from "../run/options.js";
import type { CandidateSource } from "./session.js";
import { type Part, readPart } from "./part.js";
import { emptyStats, type Stats } from "./stats.js";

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
      // Earlier releases stored whole paths.
      for (const { origin } of entries) if (origin?.file) origin.file = publicPath(origin.file);
      // The shard's sentences are picked once more, and counted as emitted then.
      const stats = end ? { ...end.stats, emitted: 0 } : emptyStats();
      yield {
        result: { candidates: entries, stats },
        skipped: 0,
        position: end && { source: index + 1, offset: 0, skip: 0 },
      };
    }
  }
}

/** All parts are read through once first, so that a bad one is refused before any output. `ends` are their figures. */
export async function candidatesOfParts(
  parts: Part[],
  signal?: AbortSignal,
): Promise<CandidateSource & { ends: Stats[] }> {
  const { kind, job, source } = parts[0]!;
  if (kind !== "sentences")
    throw new UsageError(`${source.name}: this part holds word counts, not sentences.`);
  const ends: Stats[] = [];
  for await (const { result, position } of batches(parts, undefined, signal))
    if (position) ends.push(result!.stats);
  return {
    language: String(job.language),
    maxPerArticle: Number(job.cap ?? Infinity),
    limit: job.limit === undefined ? undefined : Number(job.limit),
    keepRepeats: false,
    distinct: job["use of --distinct"] === true,
    batches: (from) => batches(parts, from, signal),
    fingerprint: () => job,
    facts: () => parts.find(({ facts }) => facts !== undefined)?.facts ?? factsOfOldJob(job),
    ends,
  };
}
