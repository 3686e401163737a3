import { randomInt } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { merge } from "../../services/distribute/merge.js";
import { fileError } from "../../core/errors.js";
import { extract, extractLines, type ExtractOptions } from "../../node/extract/extract.js";
import type { Extraction } from "../../node/extract/extraction.js";
import { prepareTarget, writeFileAtomic } from "../../node/output/atomic-file.js";
import { runExtractionJob } from "../../node/extract/job.js";
import { sampleForReview } from "../../node/results/review.js";

import type { WorkHooks } from "../background.js";

/** The files in a run's folder. */
export const RUN_FILES = {
  /** The one extraction, as a part. All the others are made from it, so that together they keep the cap. */
  part: "extraction.part",
  withSources: "sentences.jsonl",
  sentences: "sentences.txt",
  report: "report.html",
  review: "review.csv",
  selection: "selection.txt",
  submission: "submission.tsv",
  pullRequest: "pull-request.md",
} as const;

export interface FinishedRun {
  folder: string;
  sentences: number;
}

/** The run's sentences once more, to be saved in any format. */
export const extractionIn = (folder: string, signal?: AbortSignal) =>
  merge({ parts: [join(folder, RUN_FILES.part)], signal });

async function newFolderIn(parent: string): Promise<string> {
  const start = await prepareTarget(join(parent, `run-${new Date().toISOString().slice(0, 10)}-`));
  return mkdtemp(start).catch((error: unknown) => Promise.reject(fileError(parent, error)));
}

async function extractInto(folder: string, options: ExtractOptions, isCapped: boolean, hooks: WorkHooks) {
  let extraction: Extraction | undefined;
  await runExtractionJob(
    {
      ...options,
      ...hooks,
      shard: { index: 1, count: 1 },
      report: join(folder, RUN_FILES.report),
      onProgress: (progress) => hooks.onProgress({ ...progress, sentences: extraction?.stats.emitted }),
    },
    async (prepared) => {
      extraction = (isCapped ? extract : extractLines)(prepared);
      return { extraction, files: await extraction.save(join(folder, RUN_FILES.part)) };
    },
  );
  return extraction!.stats.emitted;
}

/** Extracts from the whole input into a new folder, so that no earlier review is replaced. */
export async function runWholeInput(
  parent: string,
  { isCapped, ...options }: ExtractOptions & { isCapped: boolean },
  hooks: WorkHooks,
): Promise<FinishedRun> {
  const folder = await newFolderIn(parent);
  try {
    const sentences = await extractInto(folder, options, isCapped, hooks);
    const withSources = join(folder, RUN_FILES.withSources);
    await extractionIn(folder, hooks.signal).save(join(folder, RUN_FILES.sentences));
    await extractionIn(folder, hooks.signal).save(withSources, { format: "jsonl" });
    if (sentences > 0) {
      // The rules may have been mended by the last sample, which would now flatter them.
      const { csv } = await sampleForReview({ inputs: [withSources], seed: randomInt(2 ** 31) });
      await writeFileAtomic(join(folder, RUN_FILES.review), csv);
    }
    return { folder, sentences };
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}
