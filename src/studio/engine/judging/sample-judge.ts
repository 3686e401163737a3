import { prepareHost } from "../../../core/rules/files/read.js";
import { count, type Counts, ranked } from "../../../tasks/extract/stats.js";
import { servePool, type WorkerPort } from "../../../tasks/run/pool.js";
import { type Pipeline, StageMemory } from "../../../core/pipeline/index.js";
import type { Rules } from "../../../core/rules/rules.js";
import type {
  ChangeEffect,
  Fix,
  Overview,
  SentencePage,
  SentenceQuery,
  SentenceView,
  ShownSentence,
  TuningChange,
} from "../../protocol.js";
import { kindOfText } from "../texts/sample.js";
import { type ArticleJudge, createArticleJudge, type SampleSentence } from "./judged-sample.js";

import { type JudgingSetup, overviewOf } from "./overview.js";
import { pageOfSentences, searchFolder, shownReason, shownSentence } from "./shown-sentence.js";

export interface JudgingCall {
  method: keyof SampleJudge;
  argument: unknown;
}

export interface JudgingOutcome extends ChangeEffect {
  overview: Overview;
}

interface Judged extends Record<SentenceView, SampleSentence[]> {
  rules: Rules;
  judge: Pipeline;
  judgeArticles: ArticleJudge;
  droppedBefore: SampleSentence[];
}

/** Those of `some` that `others` lacks. */
function missingFrom(others: SampleSentence[], some: SampleSentence[]): SampleSentence[] {
  const texts = new Set(others.map(({ text }) => text));
  return some.filter(({ text }) => !texts.has(text));
}

/** Holds a sample, and what the present rules make of it. */
export class SampleJudge {
  private present?: Judged;
  private readonly memory = new StageMemory();

  constructor(private readonly setup: JudgingSetup) {}

  /** If it throws, the earlier verdicts stay. */
  async use(rules: Rules): Promise<JudgingOutcome> {
    const { sample, speech } = this.setup;
    const before = this.present;
    await prepareHost(rules);
    const judgeArticles = await createArticleJudge({ rules, kind: kindOfText(sample), speech }, this.memory);
    const judged = await judgeArticles(sample.articles);
    const { judge, sentences } = judged;
    const kept = sentences.filter(({ rule }) => rule === undefined);
    const dropped = sentences.filter(({ rule }) => rule !== undefined);
    const gained = missingFrom(before?.kept ?? kept, kept);
    const lost = missingFrom(kept, before?.kept ?? []).map((sentence) => ({
      ...sentence,
      rule: judge.failures(sentence.text, 1)[0]?.rule ?? "rewritten_or_split",
    }));
    before?.judge.dispose();
    this.present = {
      rules,
      judge,
      judgeArticles,
      kept,
      dropped,
      gained,
      lost,
      droppedBefore: before?.dropped ?? [],
    };
    return { overview: overviewOf(rules, judged, this.setup), gained: gained.length, lost: lost.length };
  }

  find(query: SentenceQuery): SentencePage {
    const { judge, rules, [query.view]: sentences } = this.present!;
    return pageOfSentences(sentences, query, { judge, language: rules.language });
  }

  /** The text is split too, which shows a dot that is taken for a sentence's end. */
  async tryOut(text: string): Promise<ShownSentence[]> {
    const { sentences, judge } = await this.present!.judgeArticles([{ text }]);
    return sentences.map((sentence) => shownSentence(sentence, judge));
  }

  /** Why a fix that was to let sentences through has gained none: the rule that drops most of them. */
  inTheWay(fix: Fix): TuningChange["inTheWay"] {
    const { dropped, rules, droppedBefore } = this.present!;
    const before = new Map(droppedBefore.map(({ text, rule }) => [text, rule]));
    const fold = searchFolder(rules.language);
    const search = fix.kind.startsWith("allow") && "text" in fix ? fix.text : undefined;
    const sought = search && fold(search);
    const counts: Counts = {};
    for (const { text, rule } of dropped)
      if (sought ? fold(text).includes(sought) : (before.get(text) ?? rule) !== rule) count(counts, rule!);
    const [rule] = ranked(counts)[0] ?? [];
    return rule === undefined || fix.kind.startsWith("block")
      ? undefined
      : { rule, search, title: shownReason(rule, rules).title };
  }

  /** Those of these sentences that the rules take as they are. */
  passing(sentences: string[]): string[] {
    return sentences.filter((sentence) => this.present!.judge.failures(sentence, 1).length === 0);
  }
}

/** The main function of the judging worker. */
export function serveJudging(port: WorkerPort): void {
  servePool(port, (setup: JudgingSetup) => {
    const judge = new SampleJudge(setup);
    return ({ method, argument }: JudgingCall, at): unknown => {
      at(1);
      return judge[method](argument as never);
    };
  });
}
