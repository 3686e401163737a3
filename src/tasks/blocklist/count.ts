import { CAP } from "../../node/extract/extract.js";
import type { Inputs } from "../run/inputs.js";
import type { ReadOptions } from "../run/options.js";
import { processInputs } from "../run/process.js";
import { openTemplatesQuietly } from "../../node/templates/open.js";
import type { CountConfig, Counted } from "./count-step.js";
import { addFigures, emptyFigures, type Figures } from "./figures.js";
import { Sample, SAMPLE_SIZES } from "./sample.js";
import { WordTable } from "./word-table.js";

export interface WordCounts {
  table: WordTable;
  figures: Figures;
  sample: Sample;
}

export const emptyCounts = (sampleSize = SAMPLE_SIZES.full): WordCounts => ({
  table: new WordTable(),
  figures: emptyFigures(),
  sample: new Sample(sampleSize),
});

/** Counts the words of the inputs' prose in one pass. `sampled` also keeps what a curve of thresholds needs. */
export async function countInputs(
  inputs: Inputs,
  reading: ReadOptions,
  {
    sampled,
    ...given
  }: Omit<CountConfig, "cap" | "wikisource" | "templates" | "sampleLevel"> & {
    sampled?: keyof typeof SAMPLE_SIZES;
  },
): Promise<WordCounts> {
  const { table, figures, sample } = emptyCounts(sampled && SAMPLE_SIZES[sampled]);
  const sampleLevel = sampled && sample.sharedLevel;
  const templates = await openTemplatesQuietly(reading);
  const config: CountConfig = { ...given, cap: CAP, wikisource: reading.wikisource, templates, sampleLevel };
  const job = { module: new URL("./count-step.js", import.meta.url), config };
  for await (const { result, skipped } of processInputs<Counted>(inputs, job, "any", reading)) {
    figures.skipped += skipped;
    if (!result) continue;
    table.add(result.words);
    addFigures(figures, result.figures);
    for (const article of result.sampled) sample.add(article);
  }
  return { table, figures, sample };
}
