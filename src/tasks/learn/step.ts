import { HOLE } from "../../core/holes.js";
import { wordFolder } from "../../core/languages/case.js";
import { findWords } from "../../core/words/index.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import { createPipeline } from "../../core/pipeline/index.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Step } from "../run/task.js";
import { createSegmenter } from "../../core/segment/index.js";
import { isWanted, type WantedLevel } from "../counting/sample.js";
import { WordCounter } from "../counting/word-counter.js";
import type { PackedWords } from "../counting/word-table.js";
import { countDots, type Dots, noDots } from "./abbreviations.js";

export interface LearningConfig extends Pick<Rules, "language" | "settings"> {
  wikisource?: boolean;
  templates?: TemplateStore;
  wantedLevel: WantedLevel;
}

export interface Observed {
  articles: number;
  tokens: number;
  words: PackedWords;
  dots: Dots;
  sentences: string[];
}

/** Longer runs of letters are no words, and may be whole phrases in a script without spaces. */
const LONGEST_WORD = 64;
const LONGEST_SENTENCE = 300;

/** The per-article step of learning. It reads paragraphs, as the splitter does not know the abbreviations yet. */
export async function createStep(config: LearningConfig): Promise<Step<Observed>> {
  const { language, settings, wikisource, templates, wantedLevel } = config;
  const split = await createSegmenter(language, settings);
  const rules = { language, settings, files: [], warnings: [] };
  const { read, rewrite } = await createPipeline({ language, rules, wikisource, templates, checks: "none" });
  const fold = wordFolder(language);
  const counter = new WordCounter(
    (spaced) => findWords(spaced).filter(({ length }) => length <= LONGEST_WORD),
    fold,
  );

  return () => {
    const dots = noDots();
    const sentences: string[] = [];
    let articles = 0;
    return {
      async add(article) {
        const { paragraphs } = rewrite(await read(article));
        for (const [index, { text: paragraph }] of paragraphs.entries()) {
          // A book is one article to its loader. Its paragraphs count singly, so a name that comes back is familiar.
          if (index === 0 || article.file !== undefined) {
            articles++;
            counter.startArticle();
          }
          counter.add(paragraph);
          countDots(dots, paragraph, fold, settings.lowercase_starts);
          for (const sentence of split(paragraph))
            if (
              sentence.length <= LONGEST_SENTENCE &&
              isWanted(sentence, wantedLevel) &&
              !sentence.includes(HOLE)
            )
              sentences.push(sentence);
        }
      },
      finish: () => ({ ...counter.take(), articles, dots, sentences }),
    };
  };
}
