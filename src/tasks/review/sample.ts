import { UsageError } from "../../core/errors.js";
import { requireWhole } from "../run/inputs.js";
import { keyOf } from "../../core/base/hash.js";
import { readSentenceFiles } from "../../node/input/sentence-files.js";
import { composed } from "../../core/languages/case.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import { type SampledSentence, writeSheet } from "./sheet-format.js";

export interface SampleOptions {
  /** Files or folders of extracted sentences (txt, jsonl or a sheet), or `-` for standard input. */
  inputs: string[];
  /** Of inputs without a byte order mark. Default: UTF-8. */
  encoding?: string;
  /** A sheet's column, by its heading or its number from 1. Default: found. */
  column?: string | number;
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
export async function sampleForReview(options: SampleOptions): Promise<ReviewSheet> {
  const {
    inputs,
    column,
    encoding = "utf-8",
    size = 300,
    reviewers = 3,
    seed = 0,
    separator = ",",
  } = options;
  requireWhole("size", size, 1);
  requireWhole("reviewers", reviewers, 1);
  const salt = keyOf("review", seed);
  const sample: (SampledSentence & Ranked)[] = [];
  let total = 0;
  for await (const { sentences } of readSentenceFiles(inputs, { encoding, column, canChoose: true })) {
    total += sentences.length;
    for (const { text, source } of sentences)
      keepLowest(sample, size, { text, source, rank: keyOf(composed(text), salt) });
  }
  if (total === 0) {
    throw new UsageError(
      `${inputs.join(", ")}: there are no sentences here. Give the output of sayable extract.`,
    );
  }
  return { csv: writeSheet(sample, reviewers, separator), size: sample.length, total };
}
