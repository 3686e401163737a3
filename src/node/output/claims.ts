import { readdirSync } from "node:fs";
import { join } from "node:path";
import { followLink } from "./identity.js";
import { numberedName } from "./split-file.js";
import { isWikiFile, isWikiFolder } from "./wiki-names.js";

/** What a run does with a path. */
export type PathRole =
  /** A file, or all that is in a folder. */
  | "read"
  /** A file that is written whole. */
  | "result"
  /** A result that is split into `NAME-2.tsv` and so on if it grows large. */
  | "split result"
  /** A file that is added to or brought up to date. */
  | "state"
  | "ledger"
  /** A folder that gets `AA/wiki_00` and so on. */
  | "text folder"
  /** A folder that gets files under the names that a server gives them. */
  | "download folder";

export interface RunPath {
  /** A path, or the descriptor of a standard stream. */
  path: string | number;
  role: PathRole;
  /** For messages: `--stats`, `an input`. */
  label: string;
}

/** A file that a run may write or remove. */
export interface Claim {
  path: string | number;
  owner: RunPath;
  /** A working file, or a further part of the result: the user did not name it. */
  isCompanion: boolean;
}

/** How a ledger starts. */
export const LEDGER_MARK = "Sayable ledger\n\0";

const WORKING = [".partial", ".lock", ".keys", ".checkpoint", ".checkpoint.partial", ".parts", ".state"];
const OF_LEDGER = [".lock", ".next", ".commit", ".commit.partial", ".pending"];
/** 2.5 GB. With more, `notes-2024.tsv` could not be an input for `notes.tsv`. */
const MOST_SPLIT_PARTS = 99;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The files that an earlier run of `text` could have left in a folder. */
function wikiFilesIn(folder: string): string[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (isWikiFile(name)) return [path];
    return isWikiFolder(name) ? wikiFilesIn(path) : [];
  });
}

function companionsOf(path: string, role: PathRole): string[] {
  const file = followLink(path);
  if (role === "ledger") return OF_LEDGER.map((suffix) => file + suffix);
  const companions = WORKING.map((suffix) => file + suffix);
  for (let number = 1; role === "split result" && number <= MOST_SPLIT_PARTS; number++) {
    if (number > 1) companions.push(numberedName(file, number));
    companions.push(`${numberedName(file, number)}.split.partial`);
  }
  return companions;
}

export function claimsOf(owner: RunPath): Claim[] {
  const { path, role } = owner;
  if (role === "read") return [];
  const named = { path, owner, isCompanion: false };
  if (typeof path === "number" || role === "download folder") return [named];
  if (role === "text folder") {
    return [named, ...wikiFilesIn(path).map((file) => ({ path: file, owner, isCompanion: false }))];
  }
  return [named, ...companionsOf(path, role).map((file) => ({ path: file, owner, isCompanion: true }))];
}
