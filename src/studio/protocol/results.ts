// A run of the whole text, its two reviews, and what is handed out.
import type { SentenceToken, ShownSentence } from "./tuning.js";

export interface RunState {
  /** Also its name in calls, so that a tab that is behind cannot work on another run. */
  folder: string;
  /** As picked, before any verdict. */
  sentences: number;
  /** Whether it was made with the present rules and files. */
  isCurrent: boolean;
  isCapped: boolean;
}

export interface OfRun {
  run: string;
}

// Reading them all.

export const READING_VIEWS = ["unread", "read", "rejected", "corrected"] as const;

export type ReadingView = (typeof READING_VIEWS)[number];

export const READ_AT_ONCE = 20;

export interface ReadingQuery extends OfRun {
  view: ReadingView;
  /** From 0. The unread come the most doubtful first, and the others the last judged first. */
  page: number;
  /** Sentences with these words go before all others. */
  like?: string[];
  /** Just these, as they stand now. */
  texts?: string[];
}

export interface ReadingItem {
  /** As the run has it. */
  text: string;
  /** Of the correction, if there is one. The doubtful word is marked. */
  tokens: SentenceToken[];
  direction: "ltr" | "rtl";
  isRejected: boolean;
  correction?: string;
}

export interface ReadingPage {
  items: ReadingItem[];
  /** Each sentence is unread or read. The rejected and the corrected are among the read. */
  counts: Record<ReadingView, number>;
}

export interface ReadingVerdict extends OfRun {
  texts: string[];
  verdict: "seen" | "good" | "bad" | "none";
}

/** The other sentences of the run that blocking a word would drop. */
export interface LikeSentences {
  total: number;
  first: Pick<ShownSentence, "text" | "tokens" | "direction">[];
}

// The random sample.

export interface ReviewItem {
  text: string;
  direction: "ltr" | "rtl";
  verdict?: "ok" | "error";
  kind?: string;
  /** What the reviewer wrote in a spreadsheet. */
  comment?: string;
}

export interface ReviewState {
  path: string;
  reviewers: number;
  items: ReviewItem[];
  /** The filled sheets that were brought back. */
  sheets: string[];
  /** Over all reviewers and sheets. */
  rate?: { sentences: number; errorRate: number; interval: [number, number] };
  /** What empty cells are taken for, if the user has said so. */
  blank?: "ok" | "skip";
  /** There is no rate until the user says what empty cells mean. */
  asksBlank?: boolean;
  /** There is no rate until these cells are decided. */
  unclear: UnclearCell[];
  /** Any other reason why there is no rate. */
  problem?: string;
}

export interface UnclearCell {
  sheet: string;
  row: number;
  column: number;
  text: string;
  said: string;
}

export interface ReviewAnswer extends OfRun, Pick<ReviewItem, "text" | "verdict" | "kind"> {
  /** From 0. */
  reviewer: number;
}

// Handing out.

/** The submission's words on where a text is from. They belong to that one text. */
export interface SourceWords {
  source?: string;
  rationale?: string;
  domain?: string;
  variant?: string;
}

export interface HandInState {
  /** What a download holds: the run without the rejected. */
  sentences: number;
  /** Those of them that somebody has seen. */
  seen: number;
  leftOut: number;
  corrected: number;
  /** What the text itself says of its copyright. */
  legalNotes: string[];
  forbidsSubmission: boolean;
}

export const SCRIPT_FORMATS = ["txt", "piper", "ljspeech"] as const;

export interface SelectionRequest {
  product: "selection";
  size: number;
  format?: (typeof SCRIPT_FORMATS)[number];
  balance?: "letters" | "phonemes";
  /** In percent. */
  questions?: number;
  exclamations?: number;
}

export type ProductChoice =
  | { product: "sentences" | "report" | "review" | "pullRequest" }
  | SelectionRequest
  | { product: "submission"; overrulesCopyright?: boolean };

export type ProductRequest = ProductChoice & OfRun;

export interface MadeProduct {
  /** For `download`. A large submission has several. */
  files: string[];
  notices: string[];
}

export interface ResultCalls {
  /** A second run of articles starts only with `discardsEarlier`. */
  run: [{ discardsEarlier?: boolean }, null];
  reading: [ReadingQuery, ReadingPage];
  judge: [ReadingVerdict, ReadingPage["counts"]];
  /** The answer lists what the rules have against the correction. If it is empty, the correction is saved. */
  correct: [OfRun & { text: string; correction: string }, ShownSentence[]];
  like: [OfRun & { text: string; word: string }, LikeSentences];
  /** Blocks the word in the rules, and rejects the run's sentences that have it. */
  blockLike: [OfRun & { word: string }, null];
  review: [OfRun & { reviewer: number }, ReviewState];
  answer: [ReviewAnswer, ReviewState];
  chooseReviewer: [{ reviewer: number }, null];
  chooseBlank: [OfRun & { blank?: "ok" | "skip" }, null];
  decideCell: [OfRun & UnclearCell & { verdict: "ok" | "error" | "skip" }, null];
  removeSheet: [OfRun & { name: string }, null];
  handIn: [OfRun, HandInState];
  /** Only the fields that are given change. `text` is the text's id. */
  describe: [{ text: string; onlySeen?: boolean } & SourceWords, null];
  make: [ProductRequest, MadeProduct];
}
