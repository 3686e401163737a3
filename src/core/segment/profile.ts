import type { Language } from "../languages/index.js";
import { CLOSERS, TERMINATORS } from "./punctuation.js";
import type { SegmenterSettings } from "./types.js";

export type Abbreviation = "leading" | "ambiguous" | "final" | "beforeNumber";

/** A language's built-in data with a rule file's settings applied, ready for look-up. */
export interface Profile {
  abbreviationShape?: RegExp;
  /** Sticky. */
  continuation?: RegExp;
  /** Sticky, at a terminator. */
  innerMarks?: RegExp;
  /** Marks besides the dot that follow listed abbreviations, and only those. */
  abbreviationMarks: string[];
  dotIsFullStop: boolean;
  shortWords: Set<string>;
  lowercaseStarts: boolean;
  /** Whether so many abbreviations are listed or learnt that any other short word in lower case is a word. */
  listsMostAbbreviations: boolean;
  namesWithMarks: Set<string>;
  beforeNames: Set<string>;
  endsOfSaying: Set<string>;
  abbreviations: Map<string, Abbreviation>;
  starters: Set<string>;
  labels: Set<string>;
  terminators: string[];
  closers: string[];
  ordinalDigits: number;
  initials: boolean;
}

const USUAL_ORDINAL_DIGITS = 3;
const FULL_LIST = 30;

const words = (list = ""): string[] => list.match(/\S+/g) ?? [];

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

const usable = (marks?: string[]) => marks?.flatMap((mark) => words(mark));

const compiled = (pattern: string | undefined, flags: string) =>
  pattern ? new RegExp(pattern, flags) : undefined;

function collectAbbreviations(language: Language, settings: SegmenterSettings): Map<string, Abbreviation> {
  const found = new Map<string, Abbreviation>();
  const add = (entries: string[], kind: Abbreviation) => {
    for (const written of entries) {
      const entry = written.replace(/\.$/, "");
      found.set(entry, kind);
      // A single capital is an initial, whatever its small letter stands for.
      if (entry.length > 1) found.set(capitalised(entry), kind);
    }
  };
  const addWritten = (entries: string[] | undefined, kind: Abbreviation) => {
    for (const entry of entries ?? []) {
      // Of "et al." only the last word is looked up, but of "op. cit." both.
      const parts = entry.trim().split(/\.\s+/);
      const keys = parts.map((part) => words(part).at(-1)?.replace(/\.$/, "") ?? "");
      for (const key of keys.slice(0, -1)) if (!found.has(key)) found.set(key, "ambiguous");
      add([keys.join(".")].filter(Boolean), kind);
    }
  };
  add(settings.learnt_abbreviations ?? [], "ambiguous");
  for (const table of language.abbreviations) {
    add(table.before_number, "beforeNumber");
    for (const kind of ["final", "ambiguous", "leading"] as const) add(table[kind], kind);
  }
  for (const word of settings.short_words ?? []) found.delete(word);
  addWritten(settings.number_abbreviations, "beforeNumber");
  addWritten(settings.final_abbreviations, "final");
  addWritten(settings.abbreviations, "leading");
  return found;
}

/** The first table is the one common to all languages. */
const countOwnAbbreviations = ({ abbreviations }: Language) =>
  abbreviations.slice(1).flatMap(({ leading, ambiguous, final }) => [...leading, ...ambiguous, ...final])
    .length;

export function buildProfile(language: Language, settings: SegmenterSettings): Profile {
  const { sentences } = language;
  const builtInTerminators = [...TERMINATORS].filter((mark) => !sentences.not_terminators.includes(mark));
  const hasOrdinals = settings.ordinals ?? sentences.ordinal_digits !== undefined;
  return {
    abbreviations: collectAbbreviations(language, settings),
    abbreviationShape: compiled(sentences.abbreviation_shape, "u"),
    continuation: compiled(sentences.continuation, "uy"),
    innerMarks: compiled(sentences.inner_marks, "uy"),
    abbreviationMarks: sentences.abbreviation_marks,
    dotIsFullStop: sentences.dot_is_full_stop ?? false,
    shortWords: new Set([...sentences.short_words, ...(settings.short_words ?? [])]),
    lowercaseStarts: settings.lowercase_starts ?? false,
    listsMostAbbreviations:
      settings.learnt_abbreviations !== undefined || countOwnAbbreviations(language) >= FULL_LIST,
    namesWithMarks: new Set(sentences.names_with_marks),
    beforeNames: new Set(sentences.before_names),
    endsOfSaying: new Set(sentences.ends_of_saying),
    starters: new Set(sentences.starters),
    labels: new Set(sentences.labels),
    terminators: usable(settings.terminators) ?? [...builtInTerminators, ...sentences.extra_terminators],
    closers: usable(settings.closers) ?? [...CLOSERS],
    ordinalDigits: hasOrdinals ? (sentences.ordinal_digits ?? USUAL_ORDINAL_DIGITS) : 0,
    initials: settings.initials ?? true,
  };
}
