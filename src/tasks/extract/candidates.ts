// The extraction's work on a thread: it counts what the pipeline finds, and puts the good sentences in pick order.
import { keyOf } from "../../core/base/hash.js";
import { wikipediaArticleIn } from "../../core/languages/wikis.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import {
  createPipeline,
  type JudgedArticle,
  type JudgedSentence,
  type Pipeline,
  type PipelineOptions,
} from "../../core/pipeline/index.js";
import { LEFT_OUT } from "../../core/rules/checks/holes.js";
import { createJudge, type Judge } from "../../core/rules/judge.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Article, Origin, Rewriting } from "../../core/types.js";
import { articleKeys } from "../run/identity.js";
import type { Step } from "../run/task.js";
import { type EarlyStop, judgeUntil } from "./early-stop.js";
import { type SampledPassage, sampledPassages } from "./sampled-passages.js";
import { count, emptyStats, type Stats, UNCHECKED } from "./stats.js";

/** An article of so few sentences gives none: they would be most of it. */
const SHORT_ARTICLE = 3;
const LINES_TOGETHER = 500;

export interface CandidateConfig {
  rules: Rules;
  seed: number;
  /** `lines` and `unchecked` have no cap, and keep the input's order. */
  mode: "articles" | "lines" | "unchecked";
  wikisource?: boolean;
  speech?: boolean;
  templates?: TemplateStore;
  defaultWiki: string;
  earlyStop?: EarlyStop;
  listsDropped?: boolean;
  /** The share of the prose that batches bring along, for a `ProseSample`. */
  sampledShare?: number;
}

export interface DroppedSentence {
  text: string;
  /** The first rule that it failed, or why it was not taken. */
  rule: string;
  /** The offending text. */
  match?: string;
}

/** The sentences that may be taken from one article. */
export interface Candidates {
  /** See `articleKeys`. None where there is no cap. */
  keys: number[];
  origin?: Origin;
  /** Those that passed (with `failures`, only the cheap checks), in the order in which they are to be taken. */
  sentences: string[];
  /** For those of them that were rewritten, by their index. */
  rewritings?: Record<number, Rewriting>;
  /** The rule that each of the first sentences fails, as far as they are judged. See early-stop.ts. */
  failures?: (string | undefined)[];
  /** With `listsDropped`, the others. The picker adds those that it passes over. */
  dropped?: DroppedSentence[];
}

export interface CandidateBatch {
  candidates: Candidates[];
  stats: Stats;
  passages?: SampledPassage[];
  /** What the report's step adds. */
  notes?: unknown;
}

/** Random, as the fair-use reasoning assumes, yet the same wherever and whenever the article is read. */
function inPickOrder(sentences: JudgedSentence[], articleKey: number, seed: number): JudgedSentence[] {
  if (sentences.length < 2) return sentences;
  const articleSeed = keyOf(String(seed), articleKey);
  return sentences
    .map((sentence) => ({ sentence, rank: keyOf(sentence.text, articleSeed) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ sentence }) => sentence);
}

const ORIGIN_FIELDS = ["id", "title", "url", "revision", "author", "source", "file"] as const;

/** The released fields are always there, and the others only where they are known. */
function originOf(article: Article): Origin {
  const { id, title, url, revision } = article;
  const origin: Origin = { id, title, url, revision };
  for (const field of ORIGIN_FIELDS) if (article[field] !== undefined) origin[field] = article[field];
  if (article.legalNotes) origin.legalNotes = article.legalNotes;
  return origin;
}

/** The key of the Wikipedia article that a row or a line names. Its format has no cap, but the article has. */
export function namedArticleKey({ file, url, source }: Origin = {}): number | undefined {
  const named =
    file === undefined
      ? undefined
      : (url ?? source) && (wikipediaArticleIn(url) ?? wikipediaArticleIn(source));
  return named ? articleKeys({ ...named, text: "" }, "")[0] : undefined;
}

function textsOf(judged: JudgedSentence[]): Pick<Candidates, "sentences" | "rewritings"> {
  const texts: ReturnType<typeof textsOf> = { sentences: [] };
  for (const { text, written, closed } of judged) {
    if (written !== undefined)
      (texts.rewritings ??= {})[texts.sentences.length] = {
        original: written,
        ...(closed && { closed: true }),
      };
    texts.sentences.push(text);
  }
  return texts;
}

export function candidatesOf(
  article: Article,
  { sentences, failedInPlace }: JudgedArticle,
  { mode, seed, defaultWiki }: Pick<CandidateConfig, "mode" | "seed" | "defaultWiki">,
): Candidates {
  const passed = sentences.filter(({ ok }) => ok);
  if (mode !== "articles") {
    const named = namedArticleKey(article);
    return {
      keys: [],
      origin: originOf(article),
      ...textsOf(named ? inPickOrder(passed, named, seed) : passed),
    };
  }
  const keys = articleKeys(article, defaultWiki);
  if (sentences.length + failedInPlace.length <= SHORT_ARTICLE || passed.length === 0)
    return { keys, sentences: [] };
  return { keys, origin: originOf(article), ...textsOf(inPickOrder(passed, keys[0]!, seed)) };
}

/** Lines of one origin travel together: sending each alone costs more than judging it. */
function joinLines(earlier: Candidates | undefined, next: Candidates): boolean {
  if (!earlier || earlier.sentences.length >= LINES_TOGETHER) return false;
  if (earlier.keys.length + next.keys.length > 0) return false;
  if (ORIGIN_FIELDS.some((field) => earlier.origin?.[field] !== next.origin?.[field])) return false;
  if (earlier.origin?.legalNotes?.[0]?.text !== next.origin?.legalNotes?.[0]?.text) return false;
  for (const index in next.rewritings)
    (earlier.rewritings ??= {})[earlier.sentences.length + Number(index)] = next.rewritings[Number(index)]!;
  for (const sentence of next.sentences) earlier.sentences.push(sentence);
  for (const dropped of next.dropped ?? []) earlier.dropped!.push(dropped);
  return true;
}

function countHoles(stats: Stats, holes: readonly string[]): void {
  for (const cause of new Set(holes)) {
    if (cause.startsWith("{{") && cause.length > 4) count(stats.templates, cause.slice(2, -2));
    else count(stats.holes, cause);
  }
}

/** Counts an article's sentences, and gives the number of those that passed. */
function countSentences(stats: Stats, { sentences, failedInPlace, leftOut }: JudgedArticle): number {
  let passed = 0;
  for (const { rule, holes } of sentences) {
    if (rule === undefined) passed++;
    else count(stats.rejected, rule);
    if (rule === "hole") countHoles(stats, holes);
  }
  for (const rule of failedInPlace) count(stats.rejected, rule);
  count(stats.rejected, LEFT_OUT, leftOut.length);
  stats.sentences += sentences.length + failedInPlace.length + leftOut.length;
  return passed;
}

function droppedOf({ sentences, leftOut }: JudgedArticle, pipeline: Pipeline): DroppedSentence[] {
  const matchOf = ({ text, rule, holes }: JudgedSentence) =>
    rule === "hole" ? [...new Set(holes)].join(", ") : pipeline.failures(text, 1)[0]?.match;
  return [
    ...sentences
      .filter(({ ok }) => !ok)
      .map((one) => ({ text: one.text, rule: one.rule!, match: matchOf(one) })),
    ...leftOut.map(({ text, reason }) => ({ text, rule: LEFT_OUT, match: reason })),
  ];
}

/** The pipeline that an extraction with these settings runs. */
export function createExtractionPipeline(
  { rules, mode, wikisource, speech, templates, earlyStop }: CandidateConfig,
  more?: Pick<PipelineOptions, "countInPlace" | "memory">,
): Promise<Pipeline> {
  const checks = mode === "unchecked" ? "none" : earlyStop ? "cheap" : "all";
  const { language } = rules;
  return createPipeline({
    language,
    rules,
    wikisource,
    speech,
    templates,
    checks,
    originals: false,
    ...more,
  });
}

/** Gathers the candidates and the figures of a batch of judged articles. */
export class CandidateCollector {
  private readonly all: Candidates[] = [];
  private readonly stats = emptyStats();
  private readonly passages: SampledPassage[] = [];

  constructor(
    private readonly config: CandidateConfig,
    private readonly pipeline: Pipeline,
    private readonly options: { judgeAhead?: Judge } = {},
  ) {}

  async judge(article: Article): Promise<JudgedArticle> {
    const { config, pipeline } = this;
    if (!config.sampledShare) return pipeline.judge(article);
    const document = await pipeline.read(article);
    for (const passage of sampledPassages(document, config)) this.passages.push(passage);
    return pipeline.check(pipeline.split(pipeline.rewrite(document)));
  }

  add(article: Article, judged: JudgedArticle): Candidates {
    const { config, stats, all } = this;
    const { earlyStop } = config;
    // First, so that a fault here leaves the figures as they were.
    const dropped =
      config.listsDropped && !namedArticleKey(article) ? droppedOf(judged, this.pipeline) : undefined;
    stats.articles++;
    if (article.document) stats.documents = (stats.documents ?? 0) + 1;
    const passed = countSentences(stats, judged);
    const candidates = candidatesOf(article, judged, config);
    const { keys, sentences } = candidates;
    count(stats.unused, earlyStop ? UNCHECKED : "short_article", passed - sentences.length);
    if (earlyStop && sentences.length > 0)
      candidates.failures = judgeUntil(earlyStop.judgeAhead, sentences, this.options.judgeAhead);
    if (dropped) candidates.dropped = dropped;
    const isJoined = joinLines(all.at(-1), candidates);
    const isEmpty = keys.length + sentences.length === 0 && !candidates.dropped?.length;
    if (!isJoined && !isEmpty) all.push(candidates);
    return candidates;
  }

  finish(): CandidateBatch {
    return { candidates: this.all, stats: this.stats, passages: this.passages };
  }
}

/** The per-article step of an extraction. */
export async function createStep(config: CandidateConfig): Promise<Step<CandidateBatch>> {
  const countInPlace = config.mode !== "unchecked" && !config.listsDropped;
  const pipeline = await createExtractionPipeline(config, { countInPlace });
  const judgeAhead = config.earlyStop?.judgeAhead ? await createJudge(config.rules) : undefined;
  return () => {
    const collector = new CandidateCollector(config, pipeline, { judgeAhead });
    return {
      add: async (article) => void collector.add(article, await collector.judge(article)),
      finish: () => collector.finish(),
    };
  };
}
