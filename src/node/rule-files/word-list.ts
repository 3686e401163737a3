import { keyOf } from "../../core/base/hash.js";
import { KeySet, type SharedKeys } from "../../core/base/key-set.js";
import { UsageError } from "../../core/errors.js";
import { WORDS } from "../../formats/lists/entry-kinds.js";
import { listFiles, readListFile } from "../../formats/lists/list.js";
import { soleCell } from "../../formats/tables/table.js";
import { wordFolder } from "../../core/languages/case.js";

/** As `--frequencies` prints it, or as `uniq -c` does. */
const WITH_COUNT = /^(\S+) +\d+$|^\d+ +(\S+)$/;

function wordOf(entry: string): string {
  if (!/[ ",;]/.test(entry)) return entry;
  const cell = soleCell(entry);
  const counted = WITH_COUNT.exec(cell);
  return counted?.[1] ?? counted?.[2] ?? cell;
}

/** The words of a list file, in groups as they arrive. A count beside a word is ignored. */
async function* wordGroups(path: string): AsyncGenerator<string[]> {
  let words = 0;
  let others = 0;
  let example: string | undefined;
  for await (const content of listFiles([path])) {
    for await (const { entries } of readListFile(content, { kind: WORDS, comment: /^\s*"?#/ })) {
      const group = entries.map(({ text }) => wordOf(text));
      const phrases = group.filter((word) => /[\s,;]/.test(word));
      words += group.length - phrases.length;
      others += phrases.length;
      example ??= phrases[0];
      yield group;
    }
  }
  if (others <= words) return;
  throw new UsageError(
    `${path}: most lines hold more than one word, as in "${example!.slice(0, 60)}", and would match nothing. ` +
      'Put one word on each line, or head the column of words "Word".',
  );
}

export async function readWords(path: string): Promise<string[]> {
  const groups: string[][] = [];
  for await (const group of wordGroups(path)) groups.push(group);
  return groups.flat();
}

export function addWords(set: KeySet, words: string[], language: string): void {
  const fold = wordFolder(language);
  for (const word of words) if (word.trim()) set.add(keyOf(fold(word.trim())));
}

/** Holds only the words' keys, however long the list is. Returns how many entries it has. */
export async function addWordList(set: KeySet, path: string, language: string): Promise<number> {
  let entries = 0;
  for await (const group of wordGroups(path)) {
    addWords(set, group, language);
    entries += group.length;
  }
  return entries;
}

export function wordSet(language: string, words: string[]): SharedKeys {
  const set = new KeySet(words.length);
  addWords(set, words, language);
  return set.table;
}
