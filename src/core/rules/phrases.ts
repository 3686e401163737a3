import { escapePattern } from "../base/pattern.js";
import { composed } from "../languages/case.js";
import { languageOf } from "../languages/index.js";
import { type Offence, offenceAt } from "./checks/offence.js";
import { spacedWords } from "../words/index.js";

/** Where in a sentence a phrase counts. Marks at the sentence's edges do not stand in the way. */
export type PhrasePlace = "anywhere" | "start" | "end";

export interface PhraseOptions {
  place?: PhrasePlace;
  isExempt?: (found: string) => boolean;
  /** The marks by which no word may be joined to the start of a phrase, and to its end. Default: none. */
  joiners?: { before: string[]; after: string[] };
}

/** A longer pattern would be too large for the engine. */
const PHRASES_A_PATTERN = 400;

const LETTER = String.raw`[\p{L}\p{M}]`;
/** A word's edge cannot be seen in these scripts. */
const UNSPACED = String.raw`[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]`;
const NEEDS_EDGE = new RegExp(String.raw`^(?!${UNSPACED})[\p{L}\p{M}*]$`, "u");

/** Lower case, plain apostrophes and plain spaces, with every character left in its place. */
function plainer(language: string): (text: string) => string {
  const capitalI = languageOf(language).writing.dotless_i ? "ı" : "i";
  const forms: Record<string, string> = { I: capitalI, İ: "i", "’": "'", "\u00a0": " ", "\u202f": " " };
  const special = capitalI === "i" ? /[İ’\u00a0\u202f]/g : /[Iİ’\u00a0\u202f]/g;
  return (text) => text.replace(special, (character) => forms[character]!).toLowerCase();
}

/** The phrases in their plain form, in groups that each fit a pattern. */
function groupsOf(phrases: string[], plain: (text: string) => string): string[][] {
  const usable = phrases
    .map((phrase) => plain(phrase.normalize().trim()).replace(/\s+/g, " ").replace(/\*+/g, "*"))
    .filter((phrase) => /[^* ]/.test(phrase));
  const groups: string[][] = [];
  for (let at = 0; at < usable.length; at += PHRASES_A_PATTERN)
    groups.push(usable.slice(at, at + PHRASES_A_PATTERN));
  return groups;
}

const longestPiece = (phrase: string) =>
  spacedWords(phrase.replaceAll("*", " ")).reduce(
    (best, piece) => (piece.length > best.length ? piece : best),
    "",
  );

/** Tells the words that may be part of a phrase. A sentence without one holds none of the phrases. */
export function phraseHint(phrases: string[], language: string): (word: string) => boolean {
  const plain = plainer(language);
  const patterns = groupsOf(phrases, plain).map(
    (group) => new RegExp(group.map(longestPiece).map(escapePattern).join("|")),
  );
  return (word) => {
    const text = plain(composed(word));
    return patterns.some((pattern) => pattern.test(text));
  };
}

/** The phrases share their tests of a word's edge, which are slow to compile. */
function patternOf(phrases: string[], { place, joiners }: PhraseOptions): RegExp {
  const anyJoiner = (marks: string[] = []) => (marks.length > 0 ? `(?:${marks.join("|")})?` : "");
  const byEdges = new Map<string, string[]>();
  for (const phrase of phrases) {
    const characters = [...phrase];
    const before = NEEDS_EDGE.test(characters[0]!) ? `(?<!${LETTER}${anyJoiner(joiners?.before)})` : "";
    const after = NEEDS_EDGE.test(characters.at(-1)!) ? `(?!${anyJoiner(joiners?.after)}${LETTER})` : "";
    const edges = `${before}(?:%)${after}`;
    byEdges.set(edges, [...(byEdges.get(edges) ?? []), phrase.split("*").map(escapePattern).join("[^ ]*?")]);
  }
  const any = [...byEdges].map(([edges, sources]) => edges.replace("%", () => sources.join("|"))).join("|");
  if (place === "start") return new RegExp(String.raw`^(\P{L}{0,3}?)(?:${any})`, "gu");
  return new RegExp(place === "end" ? String.raw`(?:${any})(?=\P{L}{0,4}$)` : any, "gu");
}

/**
 * Finds whole words and phrases in any letter case. A `*` stands for any part of a word. In scripts without
 * spaces a phrase is found anywhere.
 */
export function phraseFinder(
  phrases: string[],
  language: string,
  options: PhraseOptions = {},
): (sentence: string) => Offence | undefined {
  const plain = plainer(language);
  const patterns = groupsOf(phrases, plain).map((group) => patternOf(group, options));
  function findIn(sentence: string): Offence | undefined {
    const text = plain(sentence);
    for (const pattern of patterns) {
      pattern.lastIndex = 0;
      for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
        const offence = offenceAt(sentence, found.index + (found[1]?.length ?? 0), pattern.lastIndex);
        if (!options.isExempt?.(offence.match)) return offence;
      }
    }
    return undefined;
  }
  return (sentence) => {
    const normal = composed(sentence);
    const offence = findIn(normal);
    // Composing moves the characters, so the place is then not known.
    return offence && normal !== sentence ? { ...offence, spans: [] } : offence;
  };
}
