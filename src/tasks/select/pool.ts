import { keyOf } from "../../core/base/hash.js";
import { UsageError } from "../../core/errors.js";
import type { SentenceGroup } from "../../formats/output/stored.js";
import { sentenceKey } from "../extract/sentence-key.js";
import type { SelectSettings } from "./options.js";
import { RowWriter } from "./rows.js";

export interface PoolSentence {
  text: string;
  /** Its line of the output, with the columns that it came with. */
  row: string;
  /** An address or a title, if the input says. */
  source?: string;
}

export interface Pool {
  /** Distinct, in a random order that depends on the seed and on nothing else. */
  sentences: PoolSentence[];
  header: string;
  /** The sentences of the corpus that is there already. */
  had: string[];
}

export interface PoolInputs {
  /** For messages: the files' names, if there are any. */
  name?: string;
  groups: AsyncIterable<SentenceGroup>;
  /** Sentences that a corpus already has: their units count as covered. */
  have?: AsyncIterable<SentenceGroup>;
}

export async function readPool({ name, groups, have }: PoolInputs, settings: SelectSettings): Promise<Pool> {
  const { seed = 0, signal } = settings;
  const refusal = (why: string) => new UsageError(`${name ?? "The pool"}: ${why}`);
  const writer = new RowWriter(settings);
  const byKey = new Map<number, PoolSentence & { rank: number }>();
  for await (const group of groups) {
    signal?.throwIfAborted();
    if (group.sentences.length === 0) continue;
    const rowOf = writer.forGroup(group);
    for (const stored of group.sentences) {
      const row = rowOf(stored);
      if (row === undefined) continue;
      const key = sentenceKey(stored.text);
      const repeated = byKey.get(key);
      // Which of two repeats stays must not depend on their order.
      if (!repeated || row < repeated.row)
        byKey.set(key, { text: stored.text, row, source: stored.source, rank: keyOf(`select ${seed}`, key) });
    }
  }
  if (byKey.size === 0) throw refusal("there is no sentence here. Name a file that an extraction wrote.");
  const had: string[] = [];
  for await (const { sentences } of have ?? []) for (const { text } of sentences) had.push(text);
  for (const text of had) byKey.delete(sentenceKey(text));
  if (byKey.size === 0)
    throw refusal("the files after --have hold all these sentences already. Name others.");
  return { sentences: [...byKey.values()].sort((a, b) => a.rank - b.rank), header: writer.header, had };
}
