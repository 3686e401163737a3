import { COMMON } from "./languages/common.js";
import { CLOSERS, TERMINATORS } from "./punctuation.js";
import type { Language, SegmenterSettings } from "./types.js";

export type Abbreviation = "leading" | "ambiguous" | "final" | "beforeNumber";

/** A language's built-in data with a rule file's settings applied, ready for look-up. */
export interface Profile extends Pick<Language, "abbreviationShape" | "continuation"> {
  abbreviations: Map<string, Abbreviation>;
  starters: Set<string>;
  labels: Set<string>;
  terminators: string[];
  closers: string[];
  ordinalDigits: number;
  initials: boolean;
}

const USUAL_ORDINAL_DIGITS = 3;

export const words = (list = ""): string[] => list.match(/\S+/g) ?? [];

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

const usable = (marks?: string[]) => marks?.flatMap((mark) => words(mark));

function collectAbbreviations(language: Language, settings: SegmenterSettings): Map<string, Abbreviation> {
  const found = new Map<string, Abbreviation>();
  const add = (entries: string[], kind: Abbreviation) => {
    for (const entry of entries) {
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
  for (const source of [COMMON, language]) {
    for (const kind of ["beforeNumber", "final", "ambiguous", "leading"] as const) {
      add(words(source[kind]), kind);
    }
  }
  addWritten(settings.number_abbreviations, "beforeNumber");
  addWritten(settings.final_abbreviations, "final");
  addWritten(settings.abbreviations, "leading");
  return found;
}

export function buildProfile(language: Language, settings: SegmenterSettings): Profile {
  const builtInTerminators = [...TERMINATORS].filter((mark) => !language.notTerminators?.includes(mark));
  const hasOrdinals = settings.ordinals ?? language.ordinalDigits !== undefined;
  return {
    abbreviations: collectAbbreviations(language, settings),
    abbreviationShape: language.abbreviationShape,
    continuation: language.continuation,
    starters: new Set(words(language.starters)),
    labels: new Set(words(language.labels)),
    terminators: usable(settings.terminators) ?? [
      ...builtInTerminators,
      ...(language.extraTerminators ?? []),
    ],
    closers: usable(settings.closers) ?? [...CLOSERS],
    ordinalDigits: hasOrdinals ? (language.ordinalDigits ?? USUAL_ORDINAL_DIGITS) : 0,
    initials: settings.initials ?? true,
  };
}
