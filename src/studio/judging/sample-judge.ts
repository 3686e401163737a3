import { messageOf } from "../../core/errors.js";
import { loadRules } from "../../node/rule-files/load.js";
import { type Pipeline, StageMemory } from "../../core/pipeline/index.js";
import type { Rules } from "../../core/rules/rules.js";
import type {
  ChangeEffect,
  Overview,
  RuleProblem,
  SentencePage,
  SentenceQuery,
  SentenceView,
  ShownSentence,
} from "../protocol.js";
import type { TextSample } from "../texts/sample.js";
import { type ArticleJudge, createArticleJudge, type SampleSentence } from "./judged-sample.js";

import { overviewOf } from "./overview.js";
import { pageOfSentences, shownSentence } from "./shown-sentence.js";

export interface JudgingSetup {
  sample: TextSample;
  speech: boolean;
  ruleFile: string;
}

export interface RuleSource {
  /** In place of the rule file's content. */
  text: string;
  /** While this stays, the lexicon is not read again. */
  lexiconStamp: string;
}

export interface JudgingOutcome extends ChangeEffect {
  overview: Overview;
}

interface Verdicts extends Record<SentenceView, SampleSentence[]> {
  rules: Rules;
  lexiconStamp: string;
  judge: Pipeline;
  judgeArticles: ArticleJudge;
}

/** Those of `some` that `others` lacks. */
function missingFrom(others: SampleSentence[], some: SampleSentence[]): SampleSentence[] {
  const texts = new Set(others.map(({ text }) => text));
  return some.filter(({ text }) => !texts.has(text));
}

/** Holds a sample, and what the present rules make of it. */
export class SampleJudge {
  private present?: Verdicts;
  private readonly createReader = new StageMemory();

  constructor(private readonly setup: JudgingSetup) {}

  /** If it throws, the earlier verdicts stay. */
  async use({ text, lexiconStamp }: RuleSource): Promise<JudgingOutcome> {
    const { sample, speech, ruleFile } = this.setup;
    const before = this.present;
    const lexicon = before?.lexiconStamp === lexiconStamp ? before.rules.lexicon : undefined;
    const rules = await loadRules(sample.language, ruleFile, { text, lexicon });
    const judgeArticles = await createArticleJudge(
      rules,
      { isCapped: sample.isCapped, speech },
      this.createReader,
    );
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
    this.present = { rules, lexiconStamp, judge, judgeArticles, kept, dropped, gained, lost };
    return { overview: overviewOf(rules, judged), gained: gained.length, lost: lost.length };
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

  /** What is wrong with a text as the rule file's content. */
  async problemsOf(text: string): Promise<RuleProblem[]> {
    const { sample, ruleFile } = this.setup;
    const problem = (message: string, severity: RuleProblem["severity"]): RuleProblem => {
      const [place, line] =
        (message.startsWith(ruleFile) && /^:(\d+): /.exec(message.slice(ruleFile.length))) || [];
      if (!place) return { message, severity };
      return { message: message.slice(ruleFile.length + place.length), line: Number(line), severity };
    };
    try {
      const { warnings } = await loadRules(sample.language, ruleFile, { text, lexicon: false });
      return warnings.map((warning) => problem(warning, "warning"));
    } catch (error) {
      return [problem(messageOf(error), "error")];
    }
  }
}
