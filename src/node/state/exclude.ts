import { untilAborted } from "../../formats/bytes/streams.js";
import type { KeySet } from "../../core/base/key-set.js";
import { countedEntries } from "../../formats/lists/list.js";
import { originalOf, type SentenceGroup, type StoredSentence } from "../../formats/output/stored.js";
import { readSentenceFiles } from "../input/sentence-files.js";
import { soleCell } from "../../formats/tables/table.js";
import { looseKey, sentenceKey } from "../../tasks/extract/sentence-key.js";

export interface ExcludeOptions {
  /** Also keep out sentences that differ from these only in case, punctuation or typography. */
  distinct?: boolean;
  onInfo?: (message: string) => void;
  signal?: AbortSignal;
}

/** Between tabs, quotation marks may be the sentence's own. */
function asWritten({ text, line }: StoredSentence, { column = 0 }: SentenceGroup): string {
  const cell = line?.split("\t")[column]?.trim();
  return cell !== undefined && soleCell(cell) === text ? cell : text;
}

/** A spreadsheet may have quoted a sentence, and an editor spaced it. Keeping out each form costs nothing. */
function formsOf(written: string, text: string): string[] {
  if (!/^["']|[,;]$|\s\s|[^\S ]/.test(written)) return [written];
  return [written, text, soleCell(written)].flatMap((form) => [form, form.replace(/\s+/g, " ")]);
}

/** Adds the sentences that a corpus already has. Returns a sum that changes when they do, for checkpoints. */
export async function excludeSentences(
  paths: string[],
  keys: KeySet,
  { distinct, onInfo, signal }: ExcludeOptions = {},
): Promise<number> {
  let sum = 0;
  const addToSum = (text: string) => (sum = (sum + sentenceKey(text)) % 2 ** 32);
  for (const path of paths) {
    let count = 0;
    let file: string | undefined;
    for await (const group of untilAborted(readSentenceFiles([path]), signal)) {
      // Stored sums count the heading too.
      const heading = group.headings?.[group.column!];
      if (heading && group.file !== file) addToSum(heading);
      file = group.file;
      count += group.sentences.length;
      for (const sentence of group.sentences) {
        const written = asWritten(sentence, group);
        addToSum(written);
        for (const form of [...formsOf(written, sentence.text), originalOf(sentence) ?? []].flat()) {
          keys.add(sentenceKey(form));
          if (distinct) keys.add(looseKey(form));
        }
      }
    }
    onInfo?.(`Excluded: ${countedEntries(count, "sentence")} of ${path}`);
  }
  return sum;
}
