import { type CreateNoteTaker, createStep, type JudgedArticle } from "../../tasks/extract/candidates.js";
import { CAP } from "../../node/extract/extract.js";
import { pick, UsedKeys } from "../../tasks/extract/picker.js";
import type { Stats } from "../../tasks/extract/stats.js";
import { ledgerWikiName } from "../../core/languages/wikis.js";
import { withoutArticleRules } from "../../core/rules/checks/articles.js";
import type { createProseReader } from "../../core/pipeline/sentences.js";
import type { Judge } from "../../core/rules/judge.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Article } from "../../core/types.js";

export interface SampleSentence {
  text: string;
  /** The first rule that it fails. */
  rule: string | undefined;
  holes: string[];
  title?: string;
}

export interface JudgedSample {
  sentences: SampleSentence[];
  stats: Stats;
  /** The one that judged them. Whoever holds it disposes of it. */
  judge: Judge;
}

export interface ExtractionKind {
  isCapped: boolean;
  speech: boolean;
}

type Notes = Omit<JudgedSample, "stats">;

/** The extraction's step loads this. It runs on the same thread, so the notes can hand over its judge. */
export const createNoteTaker: CreateNoteTaker<Notes> = (judge) => () => {
  const noted: SampleSentence[] = [];
  return {
    add({ article: { title }, sentences, failures, holes }: JudgedArticle) {
      sentences.forEach((text, index) => noted.push({ text, rule: failures[index], holes, title }));
    },
    finish: () => ({ sentences: noted, judge }),
  };
};

export type ArticleJudge = (articles: Article[]) => Promise<JudgedSample>;

/** An extraction's own step and pick, over articles in memory, so that page and command cannot differ. */
export async function createArticleJudge(
  rules: Rules,
  { isCapped, speech }: ExtractionKind,
  createReader: typeof createProseReader,
): Promise<ArticleJudge> {
  const step = await createStep(
    {
      rules: isCapped ? rules : withoutArticleRules(rules),
      seed: 0,
      mode: isCapped ? "articles" : "lines",
      speech: speech && !isCapped,
      defaultWiki: ledgerWikiName(rules.language),
      noteTaker: import.meta.url,
    },
    createReader,
  );
  const picking = { maxPerArticle: isCapped ? CAP : Infinity, limit: Infinity, keepRepeats: false };
  return async (articles) => {
    const collector = step();
    for (const article of articles) await collector.add(article);
    const { offers, stats, notes } = collector.finish();
    pick(offers, new UsedKeys(), stats, picking);
    return { ...(notes as Notes), stats };
  };
}
