import {
  type CandidateBatch,
  CandidateCollector,
  type CandidateConfig,
  createExtractionPipeline,
  namedArticleKey,
} from "../extract/candidates.js";
import { CAP } from "../cap.js";
import type { Step } from "../run/task.js";
import type { JudgedSentence } from "../../core/pipeline/index.js";
import { LEFT_OUT } from "../../core/rules/checks/holes.js";
import { markedExcerpt } from "../../core/rules/marking.js";
import { count } from "../extract/stats.js";
import { keyOf } from "../../core/base/hash.js";
import type { MarkedFailure } from "../../core/rules/judge.js";
import { reasonFor } from "../../core/rules/reasons.js";
import { wordFolder } from "../../core/languages/case.js";
import { keepLowest, type Ranked } from "../../core/base/reservoir.js";
import { type Credit, creditOf, emptyFindings, EXAMPLES_KEPT, measure, type Notes } from "./findings.js";
import { isFragment } from "./fragment.js";

interface RejectedSentence extends Ranked {
  sentence: Pick<JudgedSentence, "text" | "holes">;
  failure: MarkedFailure;
  credit: Credit & { room: number };
}

type ByRule = Record<string, RejectedSentence[]>;

function keepExample(byRule: ByRule, rule: string, example: RejectedSentence): void {
  const { keys, room } = example.credit;
  if (keys.length === 0 || room > 0) keepLowest((byRule[rule] ??= []), EXAMPLES_KEPT, example);
}

/** The extraction's step, with the report's notes on every sentence. */
export async function createStep(config: CandidateConfig): Promise<Step<CandidateBatch>> {
  const { rules, seed } = config;
  const pipeline = await createExtractionPipeline(config);
  const fold = wordFolder(rules.language);
  const salt = keyOf("rejected", seed);
  const toExample = ({ rank, sentence, failure, credit }: RejectedSentence) => ({
    rank,
    ...credit,
    parts: markedExcerpt(sentence, failure.spans),
  });
  const toExamples = (byRule: ByRule) =>
    Object.fromEntries(Object.entries(byRule).map(([rule, list]) => [rule, list.map(toExample)]));

  return () => {
    const notes: Notes = { ...emptyFindings(), offences: { characters: [], words: [], patterns: [] } };
    const [rejected, sole]: [ByRule, ByRule] = [{}, {}];
    const collector = new CandidateCollector(config, pipeline);

    function noteSole(example: RejectedSentence): void {
      const { rule, match } = example.failure;
      const { offence } = reasonFor(rule, rules);
      count(notes.soleCounts, rule);
      keepExample(sole, rule, example);
      if (!offence || !isFragment(match, example.sentence.text)) return;
      notes.offences[offence].push(offence === "words" ? fold(match) : match);
    }

    function noteRejected(
      sentence: RejectedSentence["sentence"],
      rule: string,
      credit: RejectedSentence["credit"],
    ): void {
      // What the other rules would say of missing text is unknown, and what is left out is never judged.
      const all = rule === "hole" || rule === LEFT_OUT ? [] : pipeline.failures(sentence.text, 2);
      const failure = all[0] ?? { rule, match: "", spans: [] };
      const example = { rank: keyOf(sentence.text, salt), sentence, failure, credit };
      keepExample(rejected, rule, example);
      if (all.length === 1) noteSole(example);
    }

    return {
      async add(article) {
        const judged = await collector.judge(article);
        const candidates = collector.add(article, judged);
        // Each good sentence may be taken, by this run or by a merge, so only what is left of the cap can be shown.
        const room = Math.max(0, CAP - candidates.sentences.length);
        const credit = { ...creditOf({ ...candidates, origin: article }), room };
        // Other rows of a sheet may give the three sentences of this row's article.
        const named = namedArticleKey(article);
        if (named !== undefined) Object.assign(credit, { keys: [named], room: 0 });
        notes.articles++;
        for (const sentence of judged.sentences) {
          measure(notes.lengths, sentence.text);
          if (sentence.rule !== undefined) noteRejected(sentence, sentence.rule, credit);
        }
        for (const { text } of judged.leftOut) noteRejected({ text, holes: [] }, LEFT_OUT, credit);
      },
      finish: () => ({
        ...collector.finish(),
        notes: { ...notes, rejected: toExamples(rejected), sole: toExamples(sole) },
      }),
    };
  };
}
