// The sentences of the sample, and the rules.
import type { MarkedPart } from "../../core/rules/marking.js";

export interface ShownReason {
  rule: string;
  title: string;
  about: string;
  canTurnOff: boolean;
}

export const SLIDER_KEYS = [
  "min_word_count",
  "max_word_count",
  "min_characters",
  "max_characters",
  "min_seconds",
  "max_seconds",
  "max_syllables",
  "strictness",
] as const;

export type SliderKey = (typeof SLIDER_KEYS)[number];

export interface SliderState {
  key: SliderKey;
  /** None where there is no limit. */
  value?: number;
  least: number;
  most: number;
  step: number;
}

export const SWITCH_KEYS = ["speech", "close_speech", "spell_out"] as const;

export type SwitchKey = (typeof SWITCH_KEYS)[number];

/** Why little can pass, or a slider does nothing. */
export type DeadEnd = { cures: Fix[] } & (
  | { kind: "crossed"; least: number; most: number }
  | { kind: "overruled"; most: number; isInWords: boolean }
  | { kind: "noStops"; sentences: number }
);

/** What the rules make of the sample. */
export interface Overview {
  sentences: number;
  /** Those that pass the rules. */
  kept: number;
  /** Those that an extraction takes, under the cap and without repeats. */
  taken: number;
  /** By the first rule that fails, the commonest first. */
  reasons: (ShownReason & { count: number })[];
  sliders: SliderState[];
  switches: Partial<Record<SwitchKey, boolean>>;
  hasLexicon: boolean;
  deadEnds: DeadEnd[];
}

export const TEXT_FIXES = [
  "blockWord",
  "allowWord",
  "abbreviation",
  "blockPhrase",
  "allowPhrase",
  "blockCharacter",
  "allowCharacter",
  "removeAsides",
] as const;

export type TextFixKind = (typeof TEXT_FIXES)[number];

export type Fix =
  | { kind: TextFixKind; text: string }
  | { kind: "set"; key: SliderKey; value: number }
  | { kind: "switch"; key: SwitchKey; value: boolean }
  | { kind: "turnOff"; rule: string };

export type ChangeCause =
  Fix | { kind: "edit" | "undo" | "outside" | "learnt" | "redraft" | "dictionary" | "nothing" };

/** In sentences of the sample that pass the rules. */
export interface ChangeEffect {
  gained: number;
  lost: number;
}

export interface TuningChange extends ChangeEffect {
  cause: ChangeCause;
  /** Of a fix that gained and lost nothing: what drops the sentences that it was meant for. */
  inTheWay?: { rule: string; title: string; search?: string };
}

export interface TuningState {
  /** Grows with each change of the verdicts or the file. */
  revision: number;
  overview: Overview;
  /** Since the studio started. */
  latest?: TuningChange;
  /** The user's own changes, the newest first. */
  history: TuningChange[];
  canUndo: boolean;
  /** Why the files on disk cannot be used. */
  fileProblem?: string;
}

export const SENTENCE_VIEWS = ["kept", "dropped", "gained", "lost"] as const;

export type SentenceView = (typeof SENTENCE_VIEWS)[number];

/** The longest list of sentences. */
export const MOST_SHOWN = 2000;

export interface SentenceQuery {
  view: SentenceView;
  rule?: string;
  search?: string;
  count: number;
}

/** A piece of a sentence. A `gap` names what stands where text is missing. */
export interface SentenceToken {
  kind: "word" | "mark" | "space" | "gap";
  text: string;
  /** Its text in parts, if any of it offends. */
  marked?: MarkedPart[];
}

export interface ShownSentence {
  text: string;
  tokens: SentenceToken[];
  direction: "ltr" | "rtl";
  title?: string;
  /** None if it is kept. The first is the one that is marked. */
  reasons: ShownReason[];
}

export interface SentencePage {
  sentences: ShownSentence[];
  /** All that fit the query. */
  total: number;
  hasMore: boolean;
}

export interface RuleProblem {
  message: string;
  /** From 1. */
  line?: number;
  severity: "error" | "warning";
}

export interface RuleText {
  text: string;
  /** Names the file's content that the text was made from. */
  base: string;
}

export interface EditorState {
  file: RuleText;
  /** What was typed and not saved. */
  draft?: RuleText;
}

export interface TuningCalls {
  sentences: [SentenceQuery, SentencePage];
  tryOut: [{ text: string }, ShownSentence[]];
  fix: [Fix, null];
  undo: [object, null];
  learn: [object, null];
  /** With `keep`, the user has declined, and is not asked again for this text. */
  redraft: [{ keep?: boolean }, null];
  editor: [object, EditorState];
  /** Checks a text. With `isTyped`, it is kept as what the user has typed and not saved. */
  draft: [RuleText & { isTyped?: boolean }, RuleProblem[]];
  save: [RuleText, null];
}
