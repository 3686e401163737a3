// What the page and the engine say to each other. Both compile these files, so they import nothing else.
import type { MadeProduct, ResultCalls, RunState, SourceWords } from "./protocol/results.js";
import type { CommonVoiceFacts, LanguageName, SetupCalls, SetupState } from "./protocol/setup.js";
import type { TuningCalls, TuningState } from "./protocol/tuning.js";

export * from "./protocol/results.js";
export * from "./protocol/setup.js";
export * from "./protocol/tuning.js";

export type WorkStep = "download" | "read" | "draft" | "learn" | "run";

export interface WorkState {
  step: WorkStep;
  /** From 0 to 1, where it is known. */
  share?: number;
  sentences?: number;
  /** Of a download. */
  bytes?: number;
  totalBytes?: number;
  /** How often its connection has failed. */
  retries?: number;
}

/** The text that is open. */
export interface ProjectState extends TuningState {
  id: string;
  language: LanguageName & { locale: string };
  commonVoice: CommonVoiceFacts;
  /** What the newest runs of the language's other texts gave. */
  otherSentences: number;
  /** The names of its files. */
  texts: string[];
  /** Its files are no longer there, so the last run's sentences stand in for them. */
  isGone: boolean;
  isCapped: boolean;
  /** How many times larger than the sample the whole input is. */
  scale: number;
  ruleFile: string;
  /** The rules were drafted from this text or another, and so can be drafted again. */
  draftedFrom?: "this" | "another";
  /** The one that gives the same sentences. */
  command?: string;
  run?: RunState;
  /** The text's other runs, the newest first. */
  earlierRuns: Pick<RunState, "folder" | "sentences">[];
  /** The folders of this language's runs of articles, whose files a new run makes void. */
  runsToDiscard: string[];
  /** Grows with each verdict. */
  verdictRevision: number;
  sourceWords: SourceWords;
  onlySeen: boolean;
  reviewer: number;
}

export interface StudioState {
  setup: SetupState;
  project?: ProjectState;
  /** What only some hosts can do. */
  abilities: { wikipedia: boolean; phonemes: boolean };
  work?: WorkState;
  /** Why the last work failed. */
  problem?: string;
  /** What the library warned of during the work. */
  notices: string[];
}

/** Each call of the page, with what it sends and what it gets. Both are plain JSON. */
export interface StudioCalls extends SetupCalls, TuningCalls, ResultCalls {
  state: [object, StudioState];
  cancel: [object, null];
  dismiss: [object, null];
  saveProject: [object, MadeProduct];
}

/** What an uploaded file is: a text, a saved project, or a filled review sheet of a run. */
export type UploadTarget = { as: "text" | "project" } | { as: "sheet"; run: string };

/** The most bytes of an uploaded file. */
export const UPLOAD_LIMIT = 2_000_000_000;

/** The first member of a saved project's zip. */
export const PROJECT_MARK = "sayable-project.json";
