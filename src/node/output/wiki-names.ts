import { join } from "node:path";

const FILES_A_FOLDER = 100;

/** `AA/wiki_00`, `AA/wiki_01` … `AB/wiki_00`. After `ZZ`, the names grow longer and stay in order. */
export function wikiFileName(number: number): string {
  const folder = Math.floor(number / FILES_A_FOLDER);
  const letters = String.fromCharCode(65 + (Math.floor(folder / 26) % 26), 65 + (folder % 26));
  return join(
    "ZZ".repeat(folder / 676) + letters,
    `wiki_${String(number % FILES_A_FOLDER).padStart(2, "0")}`,
  );
}

export const isWikiFile = (name: string) => /^wiki_\d\d(\.bz2)?(\.partial)?$/.test(name);

/** With those of `--split`. */
export const isWikiFolder = (name: string) => /^(([A-Z]{2})+|train|val|test)$/.test(name);

/** `text -o` takes such a name for one file, and any other for a folder. */
export const isTextFileName = (path: string) => /\.(txt|json|jsonl|ndjson|md|xml|bz2)$/i.test(path);
