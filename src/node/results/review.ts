import { resolve } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { Source } from "../../formats/bytes/source.js";
import { type ReviewSheet, type SampleOptions, sampleSheet } from "../../tasks/review/sample.js";
import { holdsVerdicts } from "../../tasks/review/score.js";
import { localSources } from "../input/files.js";
import { readSentenceFiles, type SentenceFileOptions } from "../input/sentence-files.js";
import { lookAt } from "../output/identity.js";

interface SampleFileOptions extends SampleOptions, SentenceFileOptions {
  /** Files or folders of extracted sentences (txt, jsonl or a sheet), or `-` for standard input. */
  inputs: string[];
}

export async function sampleForReview(options: SampleFileOptions): Promise<ReviewSheet> {
  const { inputs, column, encoding = "utf-8" } = options;
  const sheet = await sampleSheet(readSentenceFiles(inputs, { encoding, column, canChoose: true }), options);
  if (sheet.total > 0) return sheet;
  throw new UsageError(
    `${inputs.join(", ")}: there are no sentences here. Give the output of sayable extract.`,
  );
}

/** The sheets in these files or folders, each once. */
export async function sheetFiles(paths: string[]): Promise<Source[]> {
  const sources = new Map<string, Source>();
  for (const path of paths)
    for (const source of await localSources(path)) sources.set(resolve(source.name), source);
  return [...sources.values()];
}

/** Refuses to let a result take the place of reviewers' work. */
export async function spareVerdicts(path: string | undefined): Promise<void> {
  if (path === undefined || path === "-" || !lookAt(path)?.isFile()) return;
  if (await holdsVerdicts((await localSources(path))[0]!))
    throw new UsageError(`${path}: this sheet has verdicts, which would be lost. Choose another name.`);
}
