import { UsageError } from "../../core/errors.js";
import type { Shard } from "../../tasks/run/options.js";
import { filterDigest, inputSamples, rulesFingerprint } from "../state/fingerprint.js";
import type { Fingerprint } from "../../tasks/extract/facts.js";
import { type Part, partEnd, partEntry, partHeader, readPart } from "../../tasks/extract/part.js";
import { emptyCounts, type WordCounts } from "../../tasks/blocklist/count.js";
import { addFigures, type Figures } from "../../tasks/blocklist/figures.js";
import { type Blocklist, checkListOptions, listOf, type ListOptions } from "../../tasks/blocklist/list.js";
import { sortByFrequency } from "../../tasks/blocklist/word-order.js";
import { packWords } from "../../tasks/counting/word-table.js";
import { type BlocklistOptions, countInputWords } from "./blocklist.js";

const ITEMS_AN_ENTRY = 2000;
const LIST_OPTIONS = "options for the list";

type Entry =
  { words: string[]; counts: number[] } | { sample: { keys: number[]; level: number; words: number[] }[] };

interface End {
  items: number;
  figures: Figures;
  sampleLevel: number;
}

const itemsOf = (entry: Entry) => ("words" in entry ? entry.words : entry.sample).length;

/** The list options that are set, and nothing else. */
function listOptionsOf({
  maxFrequency,
  minFrequency,
  frequencies,
  showWordsOnly,
  limit,
}: ListOptions): ListOptions {
  const entries = Object.entries({ maxFrequency, minFrequency, frequencies, showWordsOnly, limit });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function* partText(
  { table, figures, sample }: WordCounts,
  shard: Shard,
  job: Fingerprint,
): Generator<string> {
  yield partHeader({ kind: "words", shard, job });
  // In the order in which they were met, rare words would spell out stretches of the text.
  const ids = sortByFrequency(table.between(1, Infinity), table);
  for (let at = 0; at < ids.length; at += ITEMS_AN_ENTRY) {
    const some = [...ids.subarray(at, at + ITEMS_AN_ENTRY)];
    yield partEntry({ words: some.map((id) => table.word(id)), counts: some.map((id) => table.counts[id]) });
  }
  const articles = sample.items;
  for (let at = 0; at < articles.length; at += ITEMS_AN_ENTRY) {
    const some = articles.slice(at, at + ITEMS_AN_ENTRY);
    yield partEntry({ sample: some.map(({ keys, level, words }) => ({ keys, level, words: [...words] })) });
  }
  yield partEnd<End>({ items: ids.length + articles.length, figures, sampleLevel: sample.level });
}

/** Counts one shard's words. The part has every word, as a threshold can be applied only to the sums. */
export async function wordPart(
  options: BlocklistOptions & { shard: Shard },
): Promise<Pick<Blocklist, "figures" | "text">> {
  let job: Fingerprint;
  const counts = await countInputWords(options, async ({ sources, filter }, rules) => {
    job = {
      command: "blocklist",
      language: options.language,
      ...rulesFingerprint(rules),
      "choice of articles": filterDigest(filter),
      "input format": options.from,
      "splitting at apostrophes": options.stripByApostrophe ? "on" : undefined,
      "counting of repeats": options.repeats === false ? "off" : undefined,
      [LIST_OPTIONS]: JSON.stringify(listOptionsOf(options)),
      input: await inputSamples(sources),
    };
  });
  return {
    figures: { ...counts.figures, types: counts.table.size },
    text: () => partText(counts, options.shard, job),
  };
}

/** The list that one run would give, from all parts of a job in order. The shards' options are the defaults. */
export async function mergeWordParts(
  parts: Part[],
  options: ListOptions & { signal?: AbortSignal } = {},
): Promise<Blocklist> {
  const stored = JSON.parse(String(parts[0]?.job[LIST_OPTIONS] ?? "{}")) as ListOptions;
  const listing = { ...stored, ...listOptionsOf(options) };
  if (options.frequencies && !options.showWordsOnly) listing.showWordsOnly = false;
  checkListOptions(listing);
  const counts = emptyCounts();
  for (const part of parts) {
    if (part.kind !== "words")
      throw new UsageError(`${part.source.name}: this part holds sentences, not word counts.`);
    for await (const { entries, end } of readPart<Entry, End>(part, itemsOf)) {
      options.signal?.throwIfAborted();
      for (const entry of entries) {
        if ("words" in entry) counts.table.add(packWords(entry.words, entry.counts));
        else
          for (const article of entry.sample)
            counts.sample.add({ ...article, words: Float64Array.from(article.words) });
      }
      if (!end) continue;
      addFigures(counts.figures, end.figures);
      counts.sample.raiseTo(end.sampleLevel);
    }
  }
  return listOf(counts, listing);
}
