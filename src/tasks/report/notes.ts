import type { CreateNoteTaker } from "../extract/candidates.js";
import { count } from "../extract/stats.js";
import { keyOf } from "../../core/base/hash.js";
import type { MarkedFailure } from "../../core/rules/judge.js";
import { reasonFor } from "../../core/rules/reasons.js";
import { wordFolder } from "../../core/languages/case.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import { type Credit, creditOf, emptyFindings, EXAMPLES_KEPT, measure, type Notes } from "./findings.js";
import { isFragment } from "./fragment.js";
import { partsOf } from "./marking.js";

interface Candidate extends Ranked {
  sentence: string;
  failure: MarkedFailure;
  holes: string[];
  credit: Credit;
}

type Candidates = Record<string, Candidate[]>;

/** The report's part on each thread. */
export const createNoteTaker: CreateNoteTaker<Notes> = (judge, { rules, seed }) => {
  const fold = wordFolder(rules.language);
  const salt = keyOf("rejected", seed);
  const toExample = ({ rank, sentence, failure, holes, credit }: Candidate) => ({
    rank,
    ...credit,
    parts: partsOf(sentence, failure.spans, holes),
  });
  const toExamples = (candidates: Candidates) =>
    Object.fromEntries(Object.entries(candidates).map(([rule, list]) => [rule, list.map(toExample)]));

  return () => {
    const notes: Notes = { ...emptyFindings(), offences: { characters: [], words: [], patterns: [] } };
    const [rejected, sole]: [Candidates, Candidates] = [{}, {}];

    function noteSole(candidate: Candidate): void {
      const { rule, match } = candidate.failure;
      const { offence } = reasonFor(rule);
      count(notes.soleCounts, rule);
      keepLowest((sole[rule] ??= []), EXAMPLES_KEPT, candidate);
      if (!offence || !isFragment(match, candidate.sentence)) return;
      notes.offences[offence].push(offence === "words" ? fold(match) : match);
    }

    return {
      add({ article, offer, sentences, holes, failures }) {
        notes.articles++;
        const credit = creditOf({ ...offer, origin: article }, sentences[0]);
        sentences.forEach((sentence, index) => {
          measure(notes.lengths, sentence);
          const rule = failures[index];
          if (rule === undefined) return;
          // What the other rules would say of the missing text is unknown.
          const all = rule === "hole" ? [] : judge.failures(sentence, 2);
          const failure = all[0] ?? { rule, match: "", spans: [] };
          const candidate = { rank: keyOf(sentence, salt), sentence, failure, holes, credit };
          keepLowest((rejected[rule] ??= []), EXAMPLES_KEPT, candidate);
          if (all.length === 1) noteSole(candidate);
        });
      },
      finish: () => ({ ...notes, rejected: toExamples(rejected), sole: toExamples(sole) }),
    };
  };
};
