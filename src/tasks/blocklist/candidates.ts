import { createStep, type JudgedArticle } from "../extract/candidates.js";
import { pick, UsedKeys } from "../extract/picker.js";
import { emptyStats } from "../extract/stats.js";
import { KeySet } from "../../core/base/key-set.js";
import { withoutArticleRules } from "../../core/rules/checks/articles.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Article } from "../../core/types.js";
import { ledgerWikiName } from "../../core/languages/wikis.js";

/** What an extraction could take from one article, or from one line or document. */
export interface Takeable {
  /** The article's keys. A line or a document has none, and so no cap. */
  keys: number[];
  /** In the order in which they would be taken. */
  sentences: string[];
}

export const defaultWikiOf = ({ language }: Rules, wikisource?: boolean) =>
  ledgerWikiName(language, wikisource ? "wikisource" : "wikipedia");

/** Hands each judged article back as it is. The extraction's step loads this by the module's URL. */
export const createNoteTaker = () => () => {
  let last: JudgedArticle | undefined;
  return { add: (judged: JudgedArticle) => void (last = judged), finish: () => last };
};

/** Runs the extraction's own step on single articles, so that a forecast cannot drift from the real run. */
export async function createCandidateFinder(
  rules: Rules,
  wikisource?: boolean,
  templates?: TemplateStore,
): Promise<(article: Article) => Promise<JudgedArticle & { candidates: Takeable }>> {
  const defaultWiki = defaultWikiOf(rules, wikisource);
  const stepFor = (rules: Rules) =>
    createStep({
      rules,
      seed: 0,
      mode: "articles",
      wikisource,
      templates,
      defaultWiki,
      noteTaker: import.meta.url,
    });
  const forArticles = await stepFor(rules);
  let forLines: typeof forArticles | undefined;
  return async (article) => {
    // Only formats that are not under the cap name their file.
    const isLine =
      article.file !== undefined || !(article.id ?? article.title ?? article.url ?? article.markup);
    const step = isLine ? (forLines ??= await stepFor(withoutArticleRules(rules))) : forArticles;
    const collector = step();
    await collector.add(article);
    const judged = collector.finish().notes as JudgedArticle;
    const { offer, sentences, failures } = judged;
    const candidates = isLine
      ? { keys: [], sentences: sentences.filter((_, index) => failures[index] === undefined) }
      : { keys: offer.keys, sentences: offer.sentences };
    return { ...judged, candidates };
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

  constructor(private readonly cap: number) {}

  add(candidates: Takeable): void {
    const maxPerArticle = candidates.keys.length > 0 ? this.cap : Infinity;
    pick([candidates], this.used, this.stats, { maxPerArticle, limit: Infinity, keepRepeats: false });
  }

  get sentences(): number {
    return this.stats.emitted;
  }
}
