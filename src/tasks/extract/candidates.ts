import { keyOf } from "../../core/base/hash.js";
import { holeCauses } from "../../core/holes.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import { wordCountInPlace } from "../../core/rules/checks/word-count.js";
import { createJudge, createScreen, type Judge, LENIENT_JUDGE } from "../../core/rules/judge.js";
import type { Rules } from "../../core/rules/rules.js";
import type { Article, Origin } from "../../core/types.js";
import { type EarlyStop, judgeUntil } from "./early-stop.js";
import { articleKeys } from "../run/identity.js";
import type { Collector, Step } from "../run/task.js";
import { createProseReader, type Prose } from "../../core/pipeline/sentences.js";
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
  /** The module of an observer's `createNoteTaker`. */
  noteTaker?: string;
  earlyStop?: EarlyStop;
  listsDropped?: boolean;
}

export interface DroppedSentence {
  text: string;
  /** The first rule that it failed, or why it was not taken. */
  rule: string;
  /** The offending text. */
  match?: string;
}

/** What one article offers. */
export interface Candidates {
  /** See `articleKeys`. None where there is no cap. */
  keys: number[];
  origin?: Origin;
  /** Those that passed (with `failures`, only the screen), in the order in which they are to be taken. */
  sentences: string[];
  /** The rule that each of the first sentences fails, as far as they are judged. See early-stop.ts. */
  failures?: (string | undefined)[];
  /** With `listsDropped`, the others. The picker adds those that it passes over. */
  dropped?: DroppedSentence[];
}

export interface CandidateBatch {
  offers: Candidates[];
  stats: Stats;
  notes?: unknown;
}

/** An article with all its sentences and, for each, the first rule that it failed. */
export interface JudgedArticle extends Omit<Prose, "failedInPlace"> {
  article: Article;
  offer: Candidates;
  failures: (string | undefined)[];
}

/** Sees each article on its thread, for a report. */
export type CreateNoteTaker<Notes = unknown> = (
  judge: Judge,
  config: CandidateConfig,
) => () => { add(judged: JudgedArticle): void; finish(): Notes };

/** Random, as the fair-use reasoning assumes, yet the same wherever and whenever the article is read. */
function inPickOrder(sentences: string[], articleKey: number, seed: number): string[] {
  if (sentences.length < 2) return sentences;
  const articleSeed = keyOf(String(seed), articleKey);
  return sentences
    .map((sentence) => ({ sentence, rank: keyOf(sentence, articleSeed) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ sentence }) => sentence);
}

const ORIGIN_FIELDS = ["id", "title", "url", "revision", "author", "source", "file"] as const;

/** The released fields are always there, and the others only where they are known. */
function originOf(article: Article): Origin {
  const { id, title, url, revision } = article;
  const origin: Origin = { id, title, url, revision };
  for (const field of ORIGIN_FIELDS) if (article[field] !== undefined) origin[field] = article[field];
  return origin;
}

/** Lines of one origin travel together: sending each alone costs more than judging it. */
function joinLines(earlier: Candidates | undefined, next: Candidates): boolean {
  if (!earlier || earlier.sentences.length >= LINES_TOGETHER) return false;
  if (earlier.keys.length + next.keys.length > 0) return false;
  if (ORIGIN_FIELDS.some((field) => earlier.origin?.[field] !== next.origin?.[field])) return false;
  for (const sentence of next.sentences) earlier.sentences.push(sentence);
  for (const dropped of next.dropped ?? []) earlier.dropped!.push(dropped);
  return true;
}

function countHoles(stats: Stats, sentence: string, holes: string[]): void {
  for (const cause of holeCauses(sentence, holes)) {
    if (cause.startsWith("{{") && cause.length > 4) count(stats.templates, cause.slice(2, -2));
    else count(stats.holes, cause);
  }
}

/** The per-article step of an extraction. Whoever judges the same articles again can give a reader that remembers. */
export async function createStep(
  config: CandidateConfig,
  createReader = createProseReader,
): Promise<Step<CandidateBatch>> {
  const { rules, mode, seed, earlyStop } = config;
  // Most sentences fail by their number of words, and few runs look at them again.
  const needsAll = mode === "unchecked" || config.noteTaker || config.listsDropped;
  const checkInPlace = needsAll ? undefined : wordCountInPlace(rules.settings);
  const readProse = await createReader(rules, {
    wikisource: config.wikisource,
    checkInPlace,
    speech: config.speech,
    templates: config.templates,
  });
  const needsJudge = mode !== "unchecked" && earlyStop?.judgeAhead !== 0;
  const judge = needsJudge ? await createJudge(rules) : LENIENT_JUDGE;
  const allChecks = checkInPlace ? judge.afterCount : judge.firstFailure;
  const sieve = earlyStop ? await createScreen(rules) : allChecks;
  const observer =
    config.noteTaker && ((await import(config.noteTaker)) as { createNoteTaker: CreateNoteTaker });
  const takeNotes = observer ? observer.createNoteTaker(judge, config) : undefined;

  function candidatesOf(article: Article, passed: string[], total: number, stats: Stats): Candidates {
    const origin = originOf(article);
    if (mode !== "articles") return { keys: [], origin, sentences: passed };
    const keys = articleKeys(article, config.defaultWiki);
    if (total <= SHORT_ARTICLE) count(stats.unused, earlyStop ? UNCHECKED : "short_article", passed.length);
    if (total <= SHORT_ARTICLE || passed.length === 0) return { keys, sentences: [] };
    const sentences = inPickOrder(passed, keys[0]!, seed);
    return {
      keys,
      origin,
      sentences,
      failures: earlyStop && judgeUntil(earlyStop.judgeAhead, sentences, judge),
    };
  }

  function droppedOf(text: string, holes: string[]): DroppedSentence {
    const { rule, match } = judge.failures(text, 1)[0]!;
    return { text, rule, match: rule === "hole" ? holeCauses(text, holes).join(", ") : match };
  }

  return (): Collector<CandidateBatch> => {
    const offers: Candidates[] = [];
    const stats = emptyStats();
    const notes = takeNotes?.();
    return {
      async add(article) {
        const { sentences, holes, failedInPlace } = await readProse(article);
        const total = sentences.length + failedInPlace.length;
        const failures = sentences.map(sieve);
        const passed: string[] = [];
        sentences.forEach((sentence, index) => {
          const rule = failures[index];
          if (rule === undefined) passed.push(sentence);
          else count(stats.rejected, rule);
          if (rule === "hole") countHoles(stats, sentence, holes);
        });
        for (const rule of failedInPlace) count(stats.rejected, rule);
        stats.articles++;
        if (article.document) stats.documents = (stats.documents ?? 0) + 1;
        stats.sentences += total;
        const offer = candidatesOf(article, passed, total, stats);
        if (config.listsDropped)
          offer.dropped = sentences
            .filter((_, index) => failures[index])
            .map((text) => droppedOf(text, holes));
        // A report tells lines apart by their offers.
        const joined = !notes && joinLines(offers.at(-1), offer);
        const isEmpty = offer.keys.length + offer.sentences.length === 0 && !offer.dropped?.length;
        if (!joined && !isEmpty) offers.push(offer);
        notes?.add({ article, offer, sentences, holes, failures });
      },
      finish: () => ({ offers, stats, notes: notes?.finish() }),
    };
  };
}
