import {
  CandidateCollector,
  type CandidateConfig,
  createExtractionPipeline,
} from "../../../tasks/extract/candidates.js";
import { pick, UsedKeys } from "../../../tasks/extract/picker.js";
import type { Stats } from "../../../tasks/extract/stats.js";
import { ledgerWikiName } from "../../../core/languages/wikis.js";
import { withoutArticleRules } from "../../../core/rules/checks/articles.js";
import type { Pipeline, StageMemory } from "../../../core/pipeline/index.js";
import type { Rules } from "../../../core/rules/rules.js";
import type { Article } from "../../../core/types.js";

const CAP = 3;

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

export interface ExtractionKind {
  isCapped: boolean;
  speech: boolean;
}

export type ArticleJudge = (articles: Article[]) => Promise<JudgedSample>;

/** An extraction's own step and pick, over articles in memory, so that page and command cannot differ. */
export async function createArticleJudge(
  rules: Rules,
  { isCapped, speech }: ExtractionKind,
  memory: StageMemory,
): Promise<ArticleJudge> {
  const config: CandidateConfig = {
    rules: isCapped ? rules : withoutArticleRules(rules),
    seed: 0,
    mode: isCapped ? "articles" : "lines",
    speech: speech && !isCapped,
    defaultWiki: ledgerWikiName(rules.language),
  };
  const pipeline = await createExtractionPipeline(config, { memory });
  const picking = { maxPerArticle: isCapped ? CAP : Infinity, limit: Infinity, keepRepeats: false };
  return async (articles) => {
    const collector = new CandidateCollector(config, pipeline);
    const sentences: SampleSentence[] = [];
    for (const article of articles) {
      const judged = await pipeline.judge(article);
      collector.add(article, judged);
      for (const { text, rule, holes } of judged.sentences)
        sentences.push({ text, rule, holes, title: article.title });
    }
    const { candidates, stats } = collector.finish();
    pick(candidates, new UsedKeys(), stats, picking);
    return { sentences, stats, judge: pipeline };
  };
}
