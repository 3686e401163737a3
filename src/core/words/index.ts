// All finding of words. A word is a run of letters: `findWords`. Two other views are kept for the keys whose
// verdicts others have fixed: cv-sentence-extractor's spaced words, and the count of Common Voice's validator.
import { UnitSet } from "../kernels/unit-set.js";

/** A word with its place in the text, in UTF-16 units. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

/** For a character class: what a word goes on with. Hyphens and apostrophes part words. */
export const WORD_CHARACTERS = String.raw`\p{L}\p{M}\u200c\u200d`;
const LETTER_RUNS = new RegExp(String.raw`\p{L}[${WORD_CHARACTERS}]*`, "gu");
/** Scripts that set no spaces between words. */
export const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Yi}\p{sc=Javanese}\p{sc=Balinese}\p{sc=Tai_Tham}]/u;
/** Those of them for which `Intl.Segmenter` has a dictionary. */
const SEGMENTED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** All of those lie beyond this, and a pattern without the `u` flag is much quicker. */
const BEYOND_THAI = /[\u0e00-\u1fff\u2e80-\uffff]/;
/** The segmenter's time grows with the square of a text's length. */
const PIECES = /.{1,200}/gsu;

let segmenter: Intl.Segmenter | undefined;

export const needsSegmenter = (text: string) => BEYOND_THAI.test(text) && SEGMENTED_SCRIPT.test(text);

function wordsOfRun(run: string): string[] {
  if (!needsSegmenter(run)) return [run];
  // It goes by the script alone. A fixed locale keeps the machine's own out of it.
  segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  return run
    .match(PIECES)!
    .flatMap((piece) => Array.from(segmenter!.segment(piece), ({ segment }) => segment));
}

/** A text's words as they are written, in order. Stored lexicons hold these. */
export function findWords(text: string): string[] {
  const runs = text.match(LETTER_RUNS) ?? [];
  return needsSegmenter(text) ? runs.flatMap(wordsOfRun) : runs;
}

/** Gives their places to the words that any view found in a text. */
export function placeWords(text: string, words = findWords(text)): Word[] {
  let end = 0;
  return words.map((word) => {
    const start = text.indexOf(word, end);
    end = start + word.length;
    return { text: word, start, end };
  });
}

// Spaced words: what stands between spaces, punctuation attached.

/** Unicode's White_Space and the Ethiopic word space. Patterns with the `u` flag are several times slower. */
const SPACED_WORDS = /[^\t-\r \x85\xa0\u1361\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;
const LAST_SPACE = 0x3000;

/** The same spaces, for loops that hash words without cutting them out. */
export function isSpace(code: number): boolean {
  if (code <= 32) return code === 32 || (code >= 9 && code <= 13);
  if (code < 0x1680) return code === 0xa0 || code === 0x85 || code === 0x1361;
  if (code < 0x2000 || code > 0x205f) return code === 0x1680 || code === LAST_SPACE;
  return code <= 0x200a || code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f;
}

export function spacedWords(text: string): string[] {
  return text.match(SPACED_WORDS) ?? [];
}

let spaces: UnitSet | undefined;

/** Counts the spaced words of a part of a text, at least until they are more than `most`. */
export function countSpacedWords(text: string, start: number, end: number, most: number): number {
  spaces ??= new UnitSet(Array.from({ length: LAST_SPACE + 1 }, (_, code) => code).filter(isSpace));
  return spaces.countRunsBetween(text, start, end, most);
}

const isAsciiLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;
const FIRST_TO_LAST_LETTER = /\p{Alphabetic}(?:.*[\p{Alphabetic}\p{M}]|)/su;

/** A spaced word without the non-letters at its ends, as word lists hold it. Combining marks stay. */
export function bareWord(word: string): string {
  if (isAsciiLetter(word.charCodeAt(0)) && isAsciiLetter(word.charCodeAt(word.length - 1))) return word;
  return FIRST_TO_LAST_LETTER.exec(word)?.[0] ?? "";
}

/** What word lists hold of a stretch between spaces, in a language that sets none between its words. */
export const wordsOfStretch = (stretch: string) => (needsSegmenter(stretch) ? findWords(stretch) : [stretch]);

/** A text's words as word lists hold them. */
export const listedWords = (text: string) =>
  spacedWords(text).map(bareWord).flatMap(wordsOfStretch).filter(Boolean);

// The validator's count.

const VALIDATOR_TOKENS = /[\p{L}\p{N}`-]+|\S/gu;

/** Common Voice counts words with lodash, for which "well-known", "McDonald" and "j'espère" are two each. */
export async function createValidatorCounter(
  unit: "words" | "tokens" | "characters",
): Promise<(sentence: string) => number> {
  if (unit === "characters") return (sentence) => sentence.length;
  if (unit === "tokens") return (sentence) => sentence.match(VALIDATOR_TOKENS)?.length ?? 0;
  const { default: words } = await import("lodash.words");
  return (sentence) => words(sentence).length;
}
