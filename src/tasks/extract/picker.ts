import { keyOf } from "../../core/base/hash.js";
import { KeySet } from "../../core/base/key-set.js";
import type { Judge } from "../../core/rules/judge.js";
import { type Candidates, namedArticleKey } from "./candidates.js";
import { earlierKey, looseKey, sentenceKey } from "./sentence-key.js";
import { count, type Stats, UNCHECKED } from "./stats.js";

const SENTENCES_BETWEEN_PAUSES = 5000;

/** In a key log, this follows the keys of a sentence's original, which is no further sentence. */
export const SAME_SENTENCE = 0;

/** The articles that have given sentences, and the sentences that are out. */
export class UsedKeys {
  readonly articles = new KeySet();
  readonly sentences = new KeySet();
  /** Those that a corpus already has. */
  readonly excluded = new KeySet();

  /** Entries are as in a key log: an article's key is negative. */
  addEntries(entries: Float64Array): void {
    const keys = new Float64Array(entries.length);
    let articles = 0;
    let firstSentence = keys.length;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at]!;
      if (entry < 0) keys[articles++] = -entry;
      else if (entry > 0) keys[--firstSentence] = entry;
    }
    this.articles.addAll(keys.subarray(0, articles));
    this.sentences.addAll(keys.subarray(firstSentence));
  }
}

export interface PickSettings {
  maxPerArticle: number;
  limit: number;
  keepRepeats: boolean;
  /** Sentences that differ only in case, punctuation or typography are repeats too. */
  distinct?: boolean;
  /** Log the keys of `distinct` even without it: a later run on a ledger may ask for it. */
  logsLooseKeys?: boolean;
  /** What spelling out and closing speech would make of a sentence. An excluded one may stand in such a form. */
  otherForms?: (sentence: string) => string[];
  /** Whether the output format can hold a sentence as it is. */
  fits?: (sentence: string) => boolean;
  /** For the sentences that the threads left unjudged. */
  judge?: Judge;
}

export interface Picks {
  /** The articles that gave something, with only what they gave. */
  taken: Candidates[];
  /** What this added to the used keys. */
  entries: number[];
}

/** An article gives once. Met again under a new title or id, it is known by that one too from then on. */
function isUsed({ keys }: Candidates, used: UsedKeys, entries: number[]): boolean {
  if (!keys.some((key) => used.articles.has(key))) return false;
  for (const key of keys) if (used.articles.add(key)) entries.push(-key);
  return true;
}

function failureOf({ sentences, failures }: Candidates, index: number, judge?: Judge): string | undefined {
  if (!failures || index < failures.length) return failures?.[index];
  return judge!.afterCheapChecks(sentences[index]!);
}

function keysOf(sentence: string, { keepRepeats, distinct }: PickSettings): number[] {
  if (keepRepeats) return [];
  return distinct ? [sentenceKey(sentence), looseKey(sentence)] : [sentenceKey(sentence)];
}

function isAmong(known: KeySet, sentence: string, keys: number[]): boolean {
  if (keys.some((key) => known.has(key))) return true;
  const earlier = earlierKey(sentence);
  return earlier !== undefined && known.has(earlier);
}

/** A sentence in one of its forms: as it comes out, or as it was written. */
interface Form {
  text: string;
  keys: number[];
}

function isOut(forms: Form[], { sentences, excluded }: UsedKeys, settings: PickSettings): boolean {
  if (forms.some(({ text, keys }) => isAmong(sentences, text, keys))) return true;
  if (excluded.size === 0) return false;
  if (forms.some(({ text, keys }) => isAmong(excluded, text, keys))) return true;
  const others = settings.otherForms?.(forms.at(-1)!.text) ?? [];
  return others.some((text) => isAmong(excluded, text, keysOf(text, settings)));
}

function markUsed(forms: Form[], used: UsedKeys, settings: PickSettings, entries: number[]): void {
  for (const form of forms) {
    for (const key of form.keys) if (used.sentences.add(key)) entries.push(key);
    if (settings.logsLooseKeys && !settings.distinct) entries.push(looseKey(form.text));
    if (form !== forms[0]) entries.push(SAME_SENTENCE);
  }
}

/** An article that is spread over the rows of sheets has a key for each sentence that it may give. These are free. */
function freePlaces({ keys, origin }: Candidates, used: UsedKeys): number[] | undefined {
  const article = keys.length === 0 ? namedArticleKey(origin) : undefined;
  if (article === undefined) return undefined;
  return ["first", "second", "third"]
    .map((place) => keyOf(place, article))
    .filter((key) => !used.articles.has(key));
}

/** The sentences that an article gives. */
function* take(
  candidates: Candidates,
  used: UsedKeys,
  stats: Stats,
  settings: PickSettings,
  entries: number[],
): Generator<void, Candidates> {
  const { limit, fits, judge } = settings;
  const places = freePlaces(candidates, used);
  const maxPerArticle = places?.length ?? settings.maxPerArticle;
  const taken: string[] = [];
  const given: Candidates = { keys: candidates.keys, origin: candidates.origin, sentences: taken };
  function passOver(text: string, reason: string): void {
    count(stats.unused, reason);
    candidates.dropped?.push({ text, rule: reason });
  }
  let index = 0;
  for (
    ;
    index < candidates.sentences.length && taken.length < maxPerArticle && stats.emitted < limit;
    index++
  ) {
    if ((index + 1) % SENTENCES_BETWEEN_PAUSES === 0) yield;
    const sentence = candidates.sentences[index]!;
    const rewriting = candidates.rewritings?.[index];
    const forms = [{ text: sentence, keys: keysOf(sentence, settings) }];
    if (rewriting) forms.push({ text: rewriting.original, keys: keysOf(rewriting.original, settings) });
    const isRepeat = isOut(forms, used, settings);
    const rule = isRepeat ? undefined : failureOf(candidates, index, judge);
    if (rule !== undefined) count(stats.rejected, rule);
    else if (fits && !fits(sentence)) passOver(sentence, "formula");
    else if (isRepeat) passOver(sentence, "duplicate");
    else {
      markUsed(forms, used, settings, entries);
      if (rewriting) (given.rewritings ??= {})[taken.length] = rewriting;
      taken.push(sentence);
      stats.emitted++;
    }
  }
  for (const key of places?.slice(0, taken.length) ?? []) if (used.articles.add(key)) entries.push(-key);
  const reason = taken.length >= maxPerArticle ? "over_cap" : "over_limit";
  count(stats.unused, candidates.failures ? UNCHECKED : reason, candidates.sentences.length - index);
  return given;
}

/** It pauses within a long document. */
export function* picking(
  all: Candidates[],
  used: UsedKeys,
  stats: Stats,
  settings: PickSettings,
): Generator<void, Picks> {
  const picks: Picks = { taken: [], entries: [] };
  for (const candidates of all) {
    if (isUsed(candidates, used, picks.entries)) {
      count(stats.unused, candidates.failures ? UNCHECKED : "article_used", candidates.sentences.length);
      continue;
    }
    const given = yield* take(candidates, used, stats, settings, picks.entries);
    if (given.sentences.length === 0) continue;
    for (const key of candidates.keys) if (used.articles.add(key)) picks.entries.push(-key);
    picks.taken.push(given);
  }
  return picks;
}

/** Keeps the cap and drops repeats. Candidates must come in input order for the result to be the same each time. */
export function pick(...what: Parameters<typeof picking>): Picks {
  const work = picking(...what);
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}
