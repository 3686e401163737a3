import { articleFinder, CAP } from "../cap.js";
import { requireWhole } from "../run/inputs.js";
import { keyOf } from "../../core/base/hash.js";
import type { SentenceGroup } from "../../formats/output/stored.js";
import { composed } from "../../core/languages/case.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import { type SentenceToReview, writeSheet } from "./sheet-format.js";

export interface SampleOptions {
  /** The wiki of articles that name none. */
  language?: string;
  /** Default: 300. Common Voice asks for 100 to 500. */
  size?: number;
  /** Default: 3. */
  reviewers?: number;
  /** Default: 0. */
  seed?: number;
  /** Default: a comma. */
  separator?: "," | ";";
}

export interface ReviewSheet {
  /** The file's content. */
  csv: string;
  /** Sentences in the sheet. */
  size: number;
  /** Sentences read. */
  total: number;
}

interface Sampled extends SentenceToReview, Ranked {
  /** The keys of its article, if it is under the cap. */
  article: number[];
}

/** Files of several runs may hold more of an article than the cap allows. It keeps those of lowest rank. */
function keepUnderCap(sample: Sampled[], size: number, next: Sampled): void {
  const isOfArticle = ({ article }: Sampled) => article.some((key) => next.article.includes(key));
  const others = next.article.length > 0 ? sample.filter(isOfArticle) : [];
  if (others.length >= CAP && !sample.some(({ rank }) => rank === next.rank)) {
    const last = others.at(-1)!;
    if (last.rank < next.rank) return;
    sample.splice(sample.indexOf(last), 1);
  }
  keepLowest(sample, size, next);
}

/** A sheet of random sentences for reviewers. The same sentences and seed give the same sheet, in any order. */
export async function sampleSheet(
  groups: AsyncIterable<SentenceGroup>,
  { language = "und", size = 300, reviewers = 3, seed = 0, separator = "," }: SampleOptions = {},
): Promise<ReviewSheet> {
  requireWhole("size", size, 1);
  requireWhole("reviewers", reviewers, 1);
  const salt = keyOf("review", seed);
  const articleOf = articleFinder(language);
  const sample: Sampled[] = [];
  let total = 0;
  for await (const { sentences } of groups) {
    total += sentences.length;
    for (const stored of sentences) {
      const { text, source } = stored;
      const rank = keyOf(composed(text), salt);
      if (sample.length < size || rank < sample.at(-1)!.rank)
        keepUnderCap(sample, size, { text, source, rank, article: articleOf(stored) });
    }
  }
  return { csv: writeSheet(sample, reviewers, separator), size: sample.length, total };
}
