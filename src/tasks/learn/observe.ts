import { UsageError } from "../../core/errors.js";
import type { Rules } from "../../core/rules/rules.js";
import { type Inputs, listInputs, requireSize, requireWhole } from "../run/inputs.js";
import type { ReadOptions } from "../run/options.js";
import { processInputs } from "../run/process.js";
import { sampledFraction } from "../run/sample.js";
import { openTemplatesQuietly } from "../../node/templates/open.js";
import { addDots, type Dots, noDots } from "./dots.js";
import { SentenceSample } from "./sentence-sample.js";
import type { TallyConfig, Tallied } from "./tally-step.js";
import { Vocabulary } from "./vocabulary.js";

/** Of a dump that is some seven million words, which take seconds to count. */
const MOST_BYTES = 128_000_000;
const LEAST_TOKENS = 2000;
/** Words that stand in two articles or more. The letters are learnt from these. */
const LEAST_SHARED_WORDS = 100;

/** The input is too small to tell a language's ordinary words from others. */
export class TooLittleText extends UsageError {}

export interface ObserveOptions extends ReadOptions {
  /** Chooses the share of a huge input. Default: 0. */
  seed?: number;
  /** The file that will be written, which is passed over in an input folder. */
  output?: string;
}

/** All that one pass over a text counts. */
export interface Observations {
  articles: number;
  /** Damaged records. */
  skipped: number;
  vocabulary: Vocabulary;
  dots: Dots;
  /** Distinct, and in random order. */
  sentences: string[];
  /** Which part of the whole input's sentences they are. */
  sampledFraction: number;
}

async function tally(inputs: Inputs, rules: Rules, reading: ReadOptions): Promise<Observations> {
  const vocabulary = new Vocabulary();
  const dots = noDots();
  const sample = new SentenceSample();
  let articles = 0;
  let skipped = 0;
  const config: TallyConfig = {
    language: rules.language,
    settings: rules.settings,
    wikisource: reading.wikisource,
    templates: await openTemplatesQuietly(reading),
    sampleLimit: sample.limit,
  };
  const job = { module: new URL("./tally-step.js", import.meta.url), config };
  for await (const { result, skipped: damaged } of processInputs<Tallied>(inputs, job, "any", reading)) {
    skipped += damaged;
    if (!result) continue;
    articles += result.articles;
    vocabulary.add(result.words);
    addDots(dots, result.dots);
    sample.add(result.sentences);
  }
  const sentences = sample.take();
  const fraction = sample.fraction * sampledFraction(inputs.sources, reading.sample);
  return { articles, skipped, vocabulary, dots, sentences, sampledFraction: fraction };
}

function requireEnough({ vocabulary, sentences }: Observations): void {
  const shared = vocabulary.table.between(2, Infinity).length;
  if (vocabulary.allTokens >= LEAST_TOKENS && shared >= LEAST_SHARED_WORDS && sentences.length > 0) return;
  throw new TooLittleText(
    `There is too little text to learn from: ${vocabulary.allTokens} words in all, and ${shared} different ones ` +
      `that stand in more than one article. Learning needs ${LEAST_TOKENS} and ${LEAST_SHARED_WORDS}, in sentences. ` +
      "Add more text, or do without a lexicon: `sayable rules init` drafts rules from any amount.",
  );
}

/** Counts in all inputs, whatever the shard or the titles, so that every run on them learns the same. */
export async function observe(rules: Rules, options: ObserveOptions): Promise<Observations> {
  const { seed = 0 } = options;
  requireWhole("seed", seed, 0);
  const reading = { ...options, shard: undefined, titles: undefined, sample: { bytes: MOST_BYTES, seed } };
  const inputs = await listInputs(reading, options.output);
  try {
    for (const source of inputs.sources)
      if (!("articles" in source && Array.isArray(source.articles))) requireSize(source, "learning");
    const observed = await tally(inputs, rules, reading);
    requireEnough(observed);
    return observed;
  } finally {
    await inputs.close();
  }
}
