// What project.json holds. Paths are the host's, from the studio's folder where they can be.
import type { SourceWords } from "../../protocol.js";
import { ownPath } from "./json-file.js";

export interface TextFile {
  /** Of a file or a folder. */
  path: string;
  encoding?: string;
  column?: string;
}

export interface StoredRun {
  folder: string;
  sentences: number;
  /** It has sentences of articles. */
  isCapped: boolean;
  rulesDigest?: string;
  /** Of the files that it was made from. A run of release 0.2.0 has none. */
  textStamp?: string;
  /** Tells this sample's answers from those of a sheet that was lost. */
  sampleSeed?: number;
  /** What empty cells of its sheets mean. */
  blank?: "ok" | "skip";
}

/** What says which text is meant, and how it is read. */
export interface TextChoice {
  language: string;
  files: TextFile[];
  /** Overrules the rules’ key. */
  speech?: boolean;
  from?: string;
  /** The rule folder or file, if it is not the usual one. */
  rules?: string;
}

/** A set of files in one language, with all that belongs to it. */
export interface StoredText extends TextChoice {
  id: string;
  /** Whether it is articles. Release 0.2.0 stored that only for a run. */
  isCapped?: boolean;
  sourceWords?: SourceWords;
  onlySeen?: boolean;
  /** The path of the copy of what was learnt from it. */
  lexicon?: string;
  /** Of its files at that time. A lexicon that the user has brought has none. */
  learntFrom?: string;
  /** To tell a later text in another language by. */
  commonWords?: string[];
  /** The newest first. */
  runs: StoredRun[];
}

export interface StoredProject {
  /** The one that was opened last comes first. */
  texts: StoredText[];
  /** Files that were dropped, and are not yet part of a text. */
  dropped: TextFile[];
  reviewer: number;
}

/** Holds a folder for each opened project whose rules would have met the user's own. */
export const OTHER_RULES = ownPath("other-rules");

/** Where the steps to undo are kept. Such a project has its own. */
export const journalPathOf = ({ language, rules }: TextChoice) =>
  rules?.startsWith(`${OTHER_RULES}/`)
    ? rules.replace(/[^/]+$/, `${language}.changes.json`)
    : ownPath(language, "changes.json");

const pathsOf = (files: TextFile[]) => JSON.stringify(files.map(({ path }) => path).sort());

export const haveSameFiles = (one: Pick<TextChoice, "files">, other: Pick<TextChoice, "files">) =>
  pathsOf(one.files) === pathsOf(other.files);
