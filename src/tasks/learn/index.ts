import { UsageError } from "../../core/errors.js";
import { loadLanguage } from "../../core/languages/index.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { Rules } from "../../core/rules/rules.js";
import { SentenceSample } from "../counting/sample.js";
import { WordTable } from "../counting/word-table.js";
import { type Inputs, requireRereadable, requireWhole } from "../run/inputs.js";
import { sampledFraction } from "../run/sample.js";
import { addDots, noDots } from "./abbreviations.js";
import { buildLexicon, type Observations } from "./build.js";
import type { LearningConfig, Observed } from "./step.js";

/** Of a dump that is some seven million words, which take seconds to count. */
const MOST_BYTES = 128_000_000;
/** All of a small wiki, and enough of a large one to see a frame that fills a thousandth of it. */
const SENTENCES = 30_000;
const LEAST_TOKENS = 2000;
/** Words that stand in two articles or more. The letters are learnt from these. */
const LEAST_SHARED_WORDS = 100;

/** The input is too small to tell a language's ordinary words from others. */
export class TooLittleText extends UsageError {}

export interface LexiconOptions {
  /** They say how the text is read and rewritten. Their checks play no part. */
  rules: Pick<Rules, "language" | "settings">;
  wikisource?: boolean;
  templates?: TemplateStore;
  /** Chooses the share of a huge input. Default: 0. */
  seed?: number;
  /** A later pass will report the damaged records. */
  quiet?: boolean;
}

/** Counts in all inputs, whatever the shard or the titles, so that every run on them learns the same. */
async function observe(inputs: Inputs, options: LexiconOptions): Promise<Observations & { skipped: number }> {
  const { rules, wikisource, templates, seed = 0, quiet } = options;
  const found = { articles: 0, tokens: 0, skipped: 0, words: new WordTable(), dots: noDots() };
  const sentenceSample = new SentenceSample(SENTENCES);
  const { language, settings } = rules;
  const { wantedLevel } = sentenceSample;
  const config: LearningConfig = { language, settings, wikisource, templates, wantedLevel };
  const sample = { bytes: MOST_BYTES, seed };
  const batches = inputs.run<Observed>({ step: "learn", config }, { sample, whole: true, quiet });
  for await (const { result, skipped } of batches) {
    found.skipped += skipped;
    if (!result) continue;
    found.articles += result.articles;
    found.tokens += result.tokens;
    found.words.add(result.words);
    addDots(found.dots, result.dots);
    sentenceSample.addSentences(result.sentences);
  }
  const { sentences, fraction } = sentenceSample.take();
  return {
    ...found,
    sentences: sentences.map(({ text }) => text),
    sampledFraction: fraction * sampledFraction(inputs.sources, sample),
  };
}

function requireEnough({ tokens, words, sentences }: Observations): void {
  const shared = words.between(2, Infinity, words.articles).length;
  if (tokens >= LEAST_TOKENS && shared >= LEAST_SHARED_WORDS && sentences.length > 0) return;
  throw new TooLittleText(
    `There is too little text to learn from: ${tokens} words in all, and ${shared} different ones ` +
      `that stand in more than one article. Learning needs ${LEAST_TOKENS} and ${LEAST_SHARED_WORDS}, in sentences. ` +
      "Add more text, or do without a lexicon: `sayable rules init` drafts rules from any amount.",
  );
}

/** Learns a language from the inputs. `skipped` counts the damaged records. */
export async function learnLexicon(
  inputs: Inputs,
  options: LexiconOptions,
): Promise<{ lexicon: Lexicon; skipped: number; sentences: string[] }> {
  requireWhole("seed", options.seed, 0);
  requireRereadable(inputs, "learning");
  await loadLanguage(options.rules.language);
  const observed = await observe(inputs, options);
  requireEnough(observed);
  const { skipped, sentences } = observed;
  return { lexicon: buildLexicon(options.rules.language, observed), skipped, sentences };
}
