import { HOLE_MARKS } from "../../core/holes.js";
import { createPipeline } from "../../core/pipeline/index.js";
import { isWanted, type WantedLevel } from "../counting/sample.js";
import { isUncapped } from "../run/identity.js";
import type { Step } from "../run/task.js";

/** Where the splitter does not know the spelling yet, a "sentence" is a whole paragraph. */
const LONGEST_SENTENCE = 2000;

export interface DraftingConfig {
  language: string;
  wikisource?: boolean;
  wantedLevel: WantedLevel;
}

export interface SentencesSeen {
  sentences: string[];
  /** How many there were in all, and how many of them outside articles. */
  all: number;
  uncapped: number;
}

/** The per-article step of drafting: it only gathers sentences. */
export async function createStep(config: DraftingConfig): Promise<Step<SentencesSeen>> {
  const { language, wikisource, wantedLevel } = config;
  const pipeline = await createPipeline({
    language,
    rules: {},
    wikisource,
    checks: "none",
    originals: false,
  });
  return () => {
    const seen: SentencesSeen = { sentences: [], all: 0, uncapped: 0 };
    return {
      async add(article) {
        const { sentences } = await pipeline.judge(article);
        seen.all += sentences.length;
        if (isUncapped(article)) seen.uncapped += sentences.length;
        for (const { text } of sentences) {
          const sentence = text.replace(HOLE_MARKS, "").slice(0, LONGEST_SENTENCE);
          if (isWanted(sentence, wantedLevel)) seen.sentences.push(sentence);
        }
      },
      finish: () => seen,
    };
  };
}
