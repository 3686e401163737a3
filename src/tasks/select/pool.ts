import { keyOf } from "../../core/base/hash.js";
import { UsageError } from "../../core/errors.js";
import type { SentenceGroup } from "../../formats/output/stored.js";
import { articleFinder, CAP, GivenSentences } from "../cap.js";
import { sentenceKey } from "../extract/sentence-key.js";
import type { SelectFormat, SelectSettings } from "./options.js";
import { formatFor, formatHolds, formsOf, type PoolRow } from "./rows.js";

export interface PoolInputs {
  /** For messages: the files' names, if there are any. */
  name?: string;
  groups: AsyncIterable<SentenceGroup>;
  /** Sentences that a corpus already has: their units count as covered. */
  have?: AsyncIterable<SentenceGroup>;
}

export interface SentencePool {
  /** Distinct, in a random order that depends on the seed and on nothing else. */
  rows: PoolRow[];
  format: SelectFormat | "table";
  /** The sentences of the corpus that is there already. */
  had: string[];
  /** The numbers of sentences that may not be chosen: for the cap, and as the format cannot hold them. */
  leftOut: { overCap: number; unfit: number };
}

interface Entry extends PoolRow {
  key: number;
  rank: number;
  /** The keys of its article, if it is under the cap. */
  article: number[];
}

const NO_ARTICLE: number[] = [];

const writtenForm = ({ text, cells, record }: PoolRow) =>
  cells?.join("\t") ?? (record ? JSON.stringify(record) : text);

/** Which of two repeats stays must not depend on their order, and what either says of its origin holds. */
function mergeRepeats(first: Entry, second: Entry): Entry {
  const [one, other] = writtenForm(second) < writtenForm(first) ? [second, first] : [first, second];
  const kept = other.record?.legalNotes && !one.record?.legalNotes ? other : one;
  kept.article = [...new Set([...first.article, ...second.article])];
  return kept;
}

export async function readPool(
  { name, groups, have }: PoolInputs,
  settings: SelectSettings,
): Promise<SentencePool> {
  const { language, seed = 0, maxPerArticle = CAP, signal } = settings;
  const refusal = (why: string) => new UsageError(`${name ?? "The pool"}: ${why}`);
  const articleOf = articleFinder(language);
  const byKey = new Map<number, Entry>();
  let first: PoolRow["from"] | undefined;
  let format: SentencePool["format"] = "txt";
  for await (const { sentences, ...from } of groups) {
    signal?.throwIfAborted();
    if (sentences.length === 0) continue;
    first ??= from;
    format = formatFor(first, from, settings);
    for (const stored of sentences) {
      const { text, source, cells, line, record } = stored;
      const key = sentenceKey(text);
      const article = record || cells ? articleOf(stored) : NO_ARTICLE;
      const entry = {
        text,
        source,
        cells,
        line,
        record,
        from,
        key,
        article,
        rank: keyOf(`select ${seed}`, key),
      };
      const repeated = byKey.get(key);
      byKey.set(key, repeated ? mergeRepeats(repeated, entry) : entry);
    }
  }
  if (!first) throw refusal("there is no sentence here. Name a file that an extraction wrote.");

  const given = new GivenSentences();
  const ofArticles = [...byKey.values()].filter(({ article }) => article.length > 0);
  for (const { article } of ofArticles) given.link(article);
  const had: string[] = [];
  const hadKeys = new Set<number>();
  for await (const { sentences } of have ?? []) {
    for (const stored of sentences) {
      had.push(stored.text);
      const keys = formsOf(stored).map(sentenceKey);
      for (const key of keys) hadKeys.add(key);
      given.give([...articleOf(stored), ...(byKey.get(keys[0]!)?.article ?? [])], stored.text, Infinity);
    }
  }
  const isHad = (entry: Entry) =>
    hadKeys.size > 0 && formsOf(entry).some((form) => hadKeys.has(sentenceKey(form)));
  const fresh = [...byKey.values()].filter((entry) => !isHad(entry));
  if (fresh.length === 0)
    throw refusal("the files after --have hold all these sentences already. Name others.");

  // Which ones an article keeps is random, and the same for every seed, size, balance and format.
  const overCap = new Set(
    fresh
      .filter(({ article }) => article.length > 0)
      .sort((a, b) => a.key - b.key)
      .filter(({ article, text }) => !given.give(article, text, maxPerArticle)),
  );
  const rows = fresh.filter((entry) => !overCap.has(entry) && formatHolds(format, entry));
  const leftOut = { overCap: overCap.size, unfit: fresh.length - overCap.size - rows.length };
  if (rows.length === 0) {
    throw refusal(
      leftOut.unfit > 0
        ? `the format ${format} can hold none of these sentences as they are. Choose another with --format.`
        : "the articles of these sentences have given their share already. Name others.",
    );
  }
  return { rows: rows.sort((a, b) => a.rank - b.rank), format, had, leftOut };
}
