import type { Inputs, Pass } from "../run/inputs.js";
import { Sample } from "../counting/sample.js";
import { WordTable } from "../counting/word-table.js";
import type { CountConfig, Counted, SampledArticle } from "./count-step.js";
import { addFigures, emptyFigures, type Figures } from "./figures.js";

/** In keys. A rough sample is enough for a warning, and spares most of the judging. */
const SAMPLE_SIZES = { full: 2_000_000, rough: 30_000 };

export interface WordCounts {
  table: WordTable;
  figures: Figures;
  sample: Sample<SampledArticle>;
}

export const emptyCounts = (sampleSize = SAMPLE_SIZES.full): WordCounts => ({
  table: new WordTable(),
  figures: emptyFigures(),
  sample: new Sample(sampleSize, ({ words }) => words.length),
});

export interface CountOptions extends Omit<CountConfig, "wantedLevel"> {
  /** Also keep what a curve of thresholds needs. */
  sampled?: keyof typeof SAMPLE_SIZES;
}

/** Counts the words of the inputs' prose in one pass. */
export async function countInputs(
  inputs: Inputs,
  { sampled, ...given }: CountOptions,
  pass?: Pass,
): Promise<WordCounts> {
  const { table, figures, sample } = emptyCounts(sampled && SAMPLE_SIZES[sampled]);
  const config: CountConfig = { ...given, wantedLevel: sampled && sample.wantedLevel };
  for await (const { result, skipped } of inputs.run<Counted>({ step: "blocklist", config }, pass)) {
    figures.skipped += skipped;
    if (!result) continue;
    table.add(result.words);
    addFigures(figures, result.figures);
    for (const article of result.sampled) sample.add(article);
  }
  return { table, figures, sample };
}
