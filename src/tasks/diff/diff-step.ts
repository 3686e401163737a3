import type { Candidates } from "../extract/candidates.js";
import { createCandidateFinder, type FoundCandidates } from "../extract/forecast.js";
import { sentenceKey } from "../extract/sentence-key.js";
import type { Step } from "../run/task.js";
import type { Pipeline } from "../../core/pipeline/index.js";
import type { Rules } from "../../core/rules/rules.js";
import { isFragment } from "../report/fragment.js";

/** The other rules never saw this very sentence, as they rewrite or split the text differently. */
const REWRITTEN = "rewritten_or_split";

export interface DiffConfig {
  before: Rules;
  after: Rules;
  wikisource?: boolean;
}

export interface Change {
  side: "gained" | "lost";
  /** The rule that keeps it out on the other side. */
  rule: string;
  /** The character, word or pattern that it fails by. */
  cause?: string;
  text: string;
  /** A hash, for a random choice of examples. */
  rank: number;
}

export interface ArticleDiff {
  title?: string;
  before: Candidates;
  after: Candidates;
  changes: Change[];
}

function causeOf(text: string, rule: string, pipeline: Pipeline): string | undefined {
  const failure = pipeline.failures(text).find((found) => found.rule === rule);
  return failure?.cause ?? (failure && isFragment(failure.match, text) ? failure.match : undefined);
}

function onlyIn(own: FoundCandidates, other: FoundCandidates, side: Change["side"]): Change[] {
  const shared = new Set(other.candidates.sentences);
  const verdicts = new Map(other.sentences.map(({ text, rule }) => [text, rule ?? "short_article"]));
  return own.candidates.sentences
    .filter((text) => !shared.has(text))
    .map((text) => {
      const rule = verdicts.get(text) ?? REWRITTEN;
      return { side, rule, cause: causeOf(text, rule, other.pipeline), text, rank: sentenceKey(text) };
    });
}

/** The per-article step of comparing two sets of rules. */
export async function createStep(config: DiffConfig): Promise<Step<ArticleDiff[]>> {
  const readBefore = await createCandidateFinder(config.before, config.wikisource);
  const readAfter = await createCandidateFinder(config.after, config.wikisource);
  return () => {
    const diffs: ArticleDiff[] = [];
    return {
      async add(article) {
        const before = await readBefore(article);
        const after = await readAfter(article);
        const changes = [...onlyIn(after, before, "gained"), ...onlyIn(before, after, "lost")];
        diffs.push({ title: article.title, before: before.candidates, after: after.candidates, changes });
      },
      finish: () => diffs,
    };
  };
}
