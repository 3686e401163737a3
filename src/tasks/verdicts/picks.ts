// Verdicts in an extraction. They apply after the pick, so a rejected sentence of an article is never replaced.
import { type Candidates, namedArticleKey } from "../extract/candidates.js";
import { count, type Stats } from "../extract/stats.js";
import type { applyVerdicts } from "./verdicts.js";

/** What is left of the picks, with corrections in place. */
export function afterVerdicts(
  taken: Candidates[],
  apply: ReturnType<typeof applyVerdicts>,
  stats: Stats,
): Candidates[] {
  return taken.flatMap(({ keys, origin, sentences, rewritings }) => {
    const isArticle = keys.length > 0 || namedArticleKey(origin) !== undefined;
    const left: Candidates = { keys, origin, sentences: [] };
    for (const [index, sentence] of sentences.entries()) {
      const text = apply(sentence, isArticle);
      if (text === undefined) continue;
      if (rewritings?.[index]) (left.rewritings ??= {})[left.sentences.length] = rewritings[index];
      left.sentences.push(text);
    }
    const leftOut = sentences.length - left.sentences.length;
    stats.emitted -= leftOut;
    count(stats.unused, "verdict", leftOut);
    return left.sentences.length > 0 ? left : [];
  });
}
