// The library's extractions. extract/ cannot learn by itself, as learning builds on it.
import { extract, extractLines, type ExtractOptions } from "./extract.js";
import type { Extraction } from "./extraction.js";
import { prepareRules, type RulePasses } from "./prepare-rules.js";

export type LearningExtractOptions = ExtractOptions & Pick<RulePasses, "learn">;

function withLearning(options: LearningExtractOptions): ExtractOptions {
  return options.learn
    ? { ...options, findRules: (output) => prepareRules({ ...options, output }) }
    : options;
}

/** Sentences from articles: at most three of each, chosen at random, and none twice. */
export const learnAndExtract = (options: LearningExtractOptions): Extraction =>
  extract(withLearning(options));

/** Every good sentence of documents and line files, in input order. Files of articles are refused. */
export const learnAndExtractLines = (options: LearningExtractOptions): Extraction =>
  extractLines(withLearning(options));
