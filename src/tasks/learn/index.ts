import { UsageError } from "../../core/errors.js";
import { loadLanguage } from "../../core/languages/index.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import { teachesLetters } from "../../core/lexicon/rate-word.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { Rules } from "../../core/rules/rules.js";
import { SentenceSample } from "../counting/sample.js";
import { WordTable } from "../counting/word-table.js";
import { type Inputs, type Pass, requireRereadable, requireWhole } from "../run/inputs.js";
import { sampledFraction } from "../run/sample.js";
import { addDots, noDots } from "./abbreviations.js";
import { inSteps } from "../../formats/bytes/streams.js";
import { buildLexicon, type Observations } from "./build.js";
import type { LearningConfig, Observed } from "./step.js";

/** Of a dump that is some seven million words, which take seconds to count. */
const MOST_BYTES = 128_000_000;
/** All of a small wiki, and enough of a large one to see a frame that fills a thousandth of it. */
const SENTENCES = 30_000;
const LEAST_TOKENS = 300;
/** Different ones that can teach the letters, which a list of names or one repeated line lacks. */
const LEAST_WORDS = 50;

/** The input is too small to tell a language's ordinary words from others. */
export class TooLittleText extends UsageError {
  /** How many words it has. */
  tokens = 0;
}

export interface LexiconOptions extends Pick<Pass, "kind" | "quiet" | "sources"> {
  /** They say how the text is read and rewritten. Their checks play no part. */
  rules: Pick<Rules, "language" | "settings">;
  wikisource?: boolean;
  templates?: TemplateStore;
  /** Chooses the share of a huge input. Default: 0. */
  seed?: number;
  /** The lexicon is not stored, so it need serve only an extraction of this `kind` from these inputs. */
  isForOneRun?: boolean;
}

/** Counts in all inputs, whatever the shard or the titles, so that every run on them learns the same. */
async function observe(inputs: Inputs, options: LexiconOptions): Promise<Observations & { skipped: number }> {
  const { rules, wikisource, templates, seed = 0, kind, quiet, sources = inputs.sources } = options;
  const found = { articles: 0, tokens: 0, skipped: 0, words: new WordTable(), dots: noDots() };
  const sentenceSample = new SentenceSample(SENTENCES);
  const { language, settings } = rules;
  const { wantedLevel } = sentenceSample;
  const config: LearningConfig = { language, settings, wikisource, templates, wantedLevel };
  const sample = { bytes: MOST_BYTES, seed };
  const batches = inputs.run<Observed>(
    { step: "learn", config },
    { sample, whole: true, kind, quiet, sources },
  );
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
    sampledFraction: fraction * sampledFraction(sources, sample),
  };
}

function requireEnough({ tokens, words, sentences }: Observations): void {
  const teaching = words
    .between(1, Infinity)
    .filter((id) => teachesLetters(words.articles[id]!, words.small[id] === 1, 1));
  if (tokens >= LEAST_TOKENS && teaching.length >= LEAST_WORDS && sentences.length > 0) return;
  const error = new TooLittleText(
    `There is too little text to learn from: ${tokens} words in all, and ${teaching.length} different ones beside names. ` +
      `Learning needs ${LEAST_TOKENS} and ${LEAST_WORDS}, in sentences. Add more text. An extraction does without a lexicon.`,
  );
  throw Object.assign(error, { tokens });
}

/** Learns a language from the inputs. `skipped` counts the damaged records. */
export async function learnLexicon(
  inputs: Inputs,
  options: LexiconOptions,
): Promise<{ lexicon: Lexicon; skipped: number }> {
  requireWhole("seed", options.seed, 0);
  requireRereadable({ sources: options.sources ?? inputs.sources }, "learning");
  await loadLanguage(options.rules.language);
  const observed = await observe(inputs, options);
  requireEnough(observed);
  const lexicon = await inSteps(buildLexicon(options.rules.language, observed), inputs.signal);
  return { lexicon, skipped: observed.skipped };
}
