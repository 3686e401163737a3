import { createPipeline } from "../../core/pipeline/index.js";
import type { Step } from "../run/task.js";
import type { Article } from "../../core/types.js";

export interface CountedArticle {
  article: Article;
  sentences: number;
  /** Those of few enough words to meet the costly checks. */
  short: number;
}

/** The step that draws the studio’s sample. It keeps the markup, since the rules decide how that is read. */
export async function createStep({ language }: { language: string }): Promise<Step<CountedArticle[]>> {
  const pipeline = await createPipeline({ language, rules: {}, countInPlace: true, checks: "none" });
  return () => {
    const counted: CountedArticle[] = [];
    return {
      async add(given) {
        // Bytes are a view of a buffer that is used again.
        const article = {
          ...given,
          text: typeof given.text === "string" ? given.text : new Uint8Array(given.text),
        };
        const prose = await pipeline.judge(article);
        const sentences = prose.sentences.length + prose.failedInPlace.length;
        const short = prose.sentences.filter(({ ok }) => ok).length;
        if (sentences > 0) counted.push({ article, sentences, short });
      },
      finish: () => counted,
    };
  };
}
