import { languageOf } from "../languages/index.js";
import { GAP } from "./gaps.js";
import { alternatives } from "./names.js";

/** Puts a hole's mark for each footnote that a paragraph uses as a word. */
export type CitedSourceMarker = (raw: string, mark: () => string) => string;

export function citedSourceMarker(language: string): CitedSourceMarker {
  const words = languageOf(language).markup.citing_words;
  if (words.length === 0) return (raw) => raw;
  // A gap right before a word is no footnote's, but an anchor's or the like.
  const cited = new RegExp(
    String.raw`${GAP}(?<=(?:^|[\s(])(?:${alternatives(words)})\s?${GAP})(?![\p{L}\p{N}])`,
    "giu",
  );
  return (raw, mark) => (raw.includes(GAP) ? raw.replace(cited, mark) : raw);
}
