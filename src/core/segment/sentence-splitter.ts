import { split, type splitOptions } from "sentence-splitter";
import { English } from "sentence-splitter/lang";
import { kindAt, skipBack, SPACE } from "./characters.js";
import type { Abbreviation, Profile } from "./profile.js";
import { anyOfMarks, LINE_BREAKS } from "./punctuation.js";
import type { FindCuts } from "./types.js";

/** The library gets at most about this much text at once, which keeps the time linear. */
const CHUNK_LENGTH = 4000;
/** The library does not split between these, nor ever again after one that stays open. */
const PAIRS = ['""', "[]", "()", "{}", "「」", "（）", "『』", "｛｝", "［］", "〚〛", "【】", "《》"];

/** The sentence-splitter package, given the profile's lists and fed in chunks that the scanner cuts. */
export function wrapSentenceSplitter(profile: Profile, scan: FindCuts): FindCuts {
  const options = optionsFor(profile);
  const closers = new RegExp(`${anyOfMarks(profile.closers)}+(?=\\s|$)`, "y");
  return (text, doubtful) => {
    const cuts: number[] = [];
    const scanned = scan(text, doubtful);
    for (const [start, end] of chunks(text, scanned)) {
      cuts.push(start);
      if (end - start > 2 * CHUNK_LENGTH) continue;
      const chunk = hideUnclosed(text.slice(start, end));
      const sentences = split(chunk, options).filter((node) => String(node.type) === "Sentence");
      for (const { range } of sentences.slice(1)) {
        // The library gives a curly closing quote to the next sentence.
        closers.lastIndex = range[0];
        const startsWithCloser = kindAt(chunk, range[0] - 1) !== SPACE && closers.test(chunk);
        const cut = start + (startsWithCloser ? closers.lastIndex : range[0]);
        if (cut > (cuts.at(-1) ?? 0)) cuts.push(cut);
      }
    }
    if (doubtful) doubtUnconfirmed(text, cuts, scanned, doubtful);
    return cuts;
  };
}

/** A cut is sure only if the scanner is sure of it too. The library cuts after the spaces, the scanner before. */
function doubtUnconfirmed(text: string, cuts: number[], scanned: number[], doubtful: Set<number>): void {
  const beforeSpaces = (cut: number) => skipBack(text, cut, SPACE);
  const sure = new Set(scanned.filter((cut) => !doubtful.has(cut)).map(beforeSpaces));
  for (const cut of cuts) if (!sure.has(beforeSpaces(cut))) doubtful.add(cut);
}

function optionsFor({ abbreviations, terminators }: Profile): splitOptions {
  const listed = (...kinds: Abbreviation[]) =>
    [...abbreviations].filter(([, kind]) => kinds.includes(kind)).map(([word]) => `${word}.`);
  return {
    SeparatorParser: { separatorCharacters: terminators.filter((mark) => mark.length === 1) },
    AbbrMarker: {
      language: {
        ...English,
        PREPOSITIVE_ABBREVIATIONS: [...English.PREPOSITIVE_ABBREVIATIONS, ...listed("leading")],
        ABBREVIATIONS: [...English.ABBREVIATIONS, ...listed("ambiguous", "final", "beforeNumber")],
      },
    },
  };
}

function* chunks(text: string, cuts: number[]): Generator<[start: number, end: number]> {
  let start = 0;
  for (const cut of cuts.slice(1)) {
    if (cut - start < CHUNK_LENGTH && !LINE_BREAKS.includes(text.charAt(cut - 1))) continue;
    yield [start, cut];
    start = cut;
  }
  yield [start, text.length];
}

/** Masks each kind of pair that is left open, keeping every offset. */
function hideUnclosed(text: string): string {
  for (const [open = "", close = ""] of PAIRS) {
    const isUnclosed =
      open === close ? text.split(open).length % 2 === 0 : text.lastIndexOf(open) > text.lastIndexOf(close);
    if (isUnclosed) text = text.replaceAll(open, "_");
  }
  return text;
}
