import { requireWhole } from "../run/inputs.js";
import { keyOf } from "../../core/base/hash.js";
import type { SentenceGroup } from "../../formats/output/stored.js";
import { composed } from "../../core/languages/case.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import { type SampledSentence, writeSheet } from "./sheet-format.js";

export interface SampleOptions {
  /** Default: 300. Common Voice asks for 100 to 500. */
  size?: number;
  /** Default: 3. */
  reviewers?: number;
  /** Default: 0. */
  seed?: number;
  /** Default: a comma. */
  separator?: "," | ";";
}

export interface ReviewSheet {
  /** The file's content. */
  csv: string;
  /** Sentences in the sheet. */
  size: number;
  /** Sentences read. */
  total: number;
}

/** A sheet of random sentences for reviewers. The same sentences and seed give the same sheet, in any order. */
export async function sampleSheet(
  groups: AsyncIterable<SentenceGroup>,
  { size = 300, reviewers = 3, seed = 0, separator = "," }: SampleOptions = {},
): Promise<ReviewSheet> {
  requireWhole("size", size, 1);
  requireWhole("reviewers", reviewers, 1);
  const salt = keyOf("review", seed);
  const sample: (SampledSentence & Ranked)[] = [];
  let total = 0;
  for await (const { sentences } of groups) {
    total += sentences.length;
    for (const { text, source } of sentences)
      keepLowest(sample, size, { text, source, rank: keyOf(composed(text), salt) });
  }
  return { csv: writeSheet(sample, reviewers, separator), size: sample.length, total };
}
