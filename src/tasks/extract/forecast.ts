// What an extraction would give, for the tasks that compare or try out rules.
import { KeySet } from "../../core/base/key-set.js";
import { ledgerWikiName } from "../../core/languages/wikis.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import { createPipeline, type JudgedArticle, type Pipeline } from "../../core/pipeline/index.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Article } from "../../core/types.js";
import { isUncapped } from "../run/identity.js";
import { type Candidates, candidatesOf } from "./candidates.js";
import { pick, UsedKeys } from "./picker.js";
import { emptyStats } from "./stats.js";

export const defaultWikiOf = ({ language }: Rules, wikisource?: boolean) =>
  ledgerWikiName(language, wikisource ? "wikisource" : "wikipedia");

export interface FoundCandidates extends JudgedArticle {
  /** Those of a line or a document have no keys, and so no cap. */
  candidates: Candidates;
  /** The one that judged it. */
  pipeline: Pipeline;
}

/** Judges articles as `extract` does, and lines and documents as `extract-file` does. */
export async function createCandidateFinder(
  rules: Rules,
  wikisource?: boolean,
  templates?: TemplateStore,
): Promise<(article: Article) => Promise<FoundCandidates>> {
  const defaultWiki = defaultWikiOf(rules, wikisource);
  const options = { language: rules.language, rules, wikisource, templates, originals: false };
  const forArticles = await createPipeline(options);
  let forLines: Pipeline | undefined;
  return async (article) => {
    const isLine = isUncapped(article);
    const pipeline = isLine
      ? (forLines ??= await createPipeline({ ...options, lines: true, speech: rules.settings.speech }))
      : forArticles;
    const judged = await pipeline.judge(article);
    const mode = isLine ? "lines" : "articles";
    const { keys, sentences } = candidatesOf(article, judged, { mode, seed: 0, defaultWiki });
    return { ...judged, candidates: { keys, sentences }, pipeline };
  };
}

/** Tells whether an article is met for the first time. Met again, it must not show three more sentences. */
export function firstSightings(): (keys: number[]) => boolean {
  const met = new KeySet();
  return (keys) => keys.filter((key) => met.add(key)).length === keys.length;
}

/** Counts the sentences that an extraction would give: capped, and without repeats. */
export class Forecast {
  private readonly used = new UsedKeys();
  private readonly stats = emptyStats();

  constructor(
    private readonly cap: number,
    private readonly distinct = false,
  ) {}

  add(candidates: Candidates): void {
    const maxPerArticle = candidates.keys.length > 0 ? this.cap : Infinity;
    pick([candidates], this.used, this.stats, {
      maxPerArticle,
      limit: Infinity,
      keepRepeats: false,
      distinct: this.distinct,
    });
  }

  get sentences(): number {
    return this.stats.emitted;
  }
}
