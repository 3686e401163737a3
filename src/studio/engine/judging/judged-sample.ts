import { CAP } from "../../../tasks/cap.js";
import { CandidateCollector, createExtractionPipeline } from "../../../tasks/extract/candidates.js";
import { candidateConfigOf, type CandidateSettings } from "../../../tasks/extract/index.js";
import { pick, UsedKeys } from "../../../tasks/extract/picker.js";
import type { Stats } from "../../../tasks/extract/stats.js";
import { LEFT_OUT } from "../../../core/rules/checks/holes.js";
import type { Pipeline, StageMemory } from "../../../core/pipeline/index.js";

import type { Article } from "../../../core/types.js";

export interface SampleSentence {
  text: string;
  /** The first rule that it fails. */
  rule: string | undefined;
  holes: readonly string[];
  title?: string;
}

export interface JudgedSample {
  sentences: SampleSentence[];
  stats: Stats;
  /** The one that judged them. Whoever holds it disposes of it. */
  judge: Pipeline;
}

export type ArticleJudge = (articles: Article[]) => Promise<JudgedSample>;

/** An extraction's own step and pick, over articles in memory, so that page and command cannot differ. */
export async function createArticleJudge(
  settings: CandidateSettings,
  memory: StageMemory,
): Promise<ArticleJudge> {
  const config = candidateConfigOf(settings);
  const pipeline = await createExtractionPipeline(config, { memory });
  const maxPerArticle = settings.kind === "articles" ? CAP : Infinity;
  const picking = {
    maxPerArticle,
    limit: Infinity,
    keepRepeats: false,
    distinct: settings.rules.settings.distinct,
  };
  return async (articles) => {
    const collector = new CandidateCollector(config, pipeline);
    const sentences: SampleSentence[] = [];
    for (const article of articles) {
      const judged = await pipeline.judge(article);
      collector.add(article, judged);
      for (const { text, rule, holes } of judged.sentences)
        sentences.push({ text, rule, holes, title: article.title });
      for (const { text } of judged.leftOut)
        sentences.push({ text, rule: LEFT_OUT, holes: [], title: article.title });
    }
    const { candidates, stats } = collector.finish();
    pick(candidates, new UsedKeys(), stats, picking);
    return { sentences, stats, judge: pipeline };
  };
}
