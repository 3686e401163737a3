// A user's rule files and lists, as people save them, wherever they are stored.
import { UsageError } from "../core/errors.js";
import { nameInPackage, type RuleFiles, SHIPPED_FILES } from "../core/rules/files/files.js";
import type { Chunks } from "./bytes/chunks.js";
import { decodeText, ZERO_BYTES } from "./bytes/encoding.js";
import { foreignFormat } from "./bytes/foreign.js";
import { MAX_RECORD_BYTES, wholeBytes } from "./bytes/limits.js";
import { WORDS } from "./lists/entry-kinds.js";
import { readListFile } from "./lists/list.js";
import { unpackedFiles } from "./packing/content.js";
import { soleCell } from "./tables/table.js";

/** A tree of files: the disk, or a browser's storage. Relative paths start at the working folder. */
export interface RuleStorage
  extends Pick<RuleFiles, "list" | "sizeOf">, Partial<Pick<RuleFiles, "paths" | "findPackage">> {
  /** It throws a UsageError, in the user's words, if the file cannot be read. */
  read(path: string): Chunks;
}

/** Of a dictionary's file or a lexicon. */
const MAX_DATA_BYTES = 256_000_000;

async function wholeFile(chunks: Chunks, path: string, limit: number) {
  const bytes = await wholeBytes(chunks, limit);
  if ("damage" in bytes) throw new UsageError(`${path}: ${bytes.damage}. Check that it is the right file.`);
  return bytes;
}

/** A small file that a user wrote, in UTF-8 or UTF-16, with every line end as `\n`. */
async function textOf(chunks: Chunks, path: string): Promise<string> {
  const bytes = await wholeFile(chunks, path, MAX_RECORD_BYTES);
  const foreign = foreignFormat(bytes);
  if (foreign) throw new UsageError(`${path}: this is ${foreign.what}. Save it as plain text (UTF-8).`);
  const text = decodeText(bytes, { name: path });
  if (text.includes("\0")) throw new UsageError(`${path}: ${ZERO_BYTES}. Get the file again.`);
  return text;
}

/** As `--frequencies` prints it, or as `uniq -c` does. */
const WITH_COUNT = /^(\S+) +\d+$|^\d+ +(\S+)$/;

function wordOf(entry: string): string {
  if (!/[ ",;]/.test(entry)) return entry;
  const cell = soleCell(entry);
  const counted = WITH_COUNT.exec(cell);
  return counted?.[1] ?? counted?.[2] ?? cell;
}

/** The words of a list file, in groups as they arrive. A count beside a word is ignored. */
async function* wordGroups(chunks: Chunks, path: string): AsyncGenerator<string[]> {
  let words = 0;
  let others = 0;
  let example: string | undefined;
  for await (const content of unpackedFiles(chunks, { name: path })) {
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

/** The rule files of a storage. If that has no packages, as a browser's has none, the host gives the shipped ones. */
export function ruleFilesIn(storage: RuleStorage): RuleFiles {
  const own: RuleFiles = {
    paths: storage.paths ?? SHIPPED_FILES.paths,
    list: (folder) => storage.list(folder),
    sizeOf: (path) => storage.sizeOf(path),
    bytes: (path) => wholeFile(storage.read(path), path, MAX_DATA_BYTES),
    text: (path) => textOf(storage.read(path), path),
    words: (path) => wordGroups(storage.read(path), path),
    unzip: async (bytes) => (await import("./packing/zip.js")).openZip(bytes, MAX_DATA_BYTES),
    findPackage: storage.findPackage ?? SHIPPED_FILES.findPackage,
  };
  if (storage.findPackage) return own;
  const holding = (path: string) => (nameInPackage(path) ? SHIPPED_FILES : own);
  return {
    ...own,
    list: (folder) => holding(folder).list(folder),
    sizeOf: (path) => holding(path).sizeOf(path),
    bytes: (path) => holding(path).bytes(path),
    text: (path) => holding(path).text(path),
    words: (path) => holding(path).words(path),
  };
}
