import { HOLE } from "../../core/holes.js";
import { wordFolder } from "../../core/languages/case.js";
import { findWords } from "../../core/words/index.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import { createPipeline } from "../../core/pipeline/index.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Step } from "../run/task.js";
import { createSegmenter } from "../../core/segment/index.js";
import { DotTally, type Dots } from "./dots.js";
import { isWanted, type SampleLimit } from "./sentence-sample.js";
import { type PackedVocabulary, WordTally } from "./vocabulary.js";

export interface TallyConfig extends Pick<Rules, "language" | "settings"> {
  wikisource?: boolean;
  templates?: TemplateStore;
  sampleLimit: SampleLimit;
}

export interface Tallied {
  articles: number;
  words: PackedVocabulary;
  dots: Dots;
  sentences: string[];
}

/** A book is one article to its loader. A word's spread shows only if each stretch of this length counts as one. */
const PASSAGE_WORDS = 500;

/** The per-article step of learning. It reads paragraphs, as the splitter does not know the abbreviations yet. */
export async function createStep(config: TallyConfig): Promise<Step<Tallied>> {
  const { language, settings, wikisource, templates, sampleLimit } = config;
  const split = await createSegmenter(language, settings);
  const rules = { language, settings, files: [], warnings: [] };
  const { read, rewrite } = await createPipeline({ language, rules, wikisource, templates, checks: "none" });
  const fold = wordFolder(language);

  return () => {
    const words = new WordTally(fold);
    const dots = new DotTally(fold);
    const sentences: string[] = [];
    let articles = 0;
    return {
      async add(article) {
        const { paragraphs } = rewrite(await read(article));
        const wordsToAPassage = article.file === undefined ? Infinity : PASSAGE_WORDS;
        let wordsInPassage = Infinity;
        for (const { text: paragraph } of paragraphs) {
          const spellings = findWords(paragraph);
          if (wordsInPassage >= wordsToAPassage) {
            articles++;
            wordsInPassage = 0;
          }
          wordsInPassage += spellings.length;
          words.add(spellings, articles);
          dots.add(paragraph);
          for (const sentence of split(paragraph))
            if (isWanted(sentence, sampleLimit) && !sentence.includes(HOLE)) sentences.push(sentence);
        }
      },
      finish: () => ({ articles, words: words.pack(), dots: dots.counts, sentences }),
    };
  };
}
