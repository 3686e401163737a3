import {
  CASELESS,
  DIGIT,
  kindAt,
  LETTER,
  LOWER,
  matchEnd,
  skipBack,
  SPACE,
  UNKNOWN_TEXT,
  UPPER,
} from "./characters.js";
import type { Abbreviation, Profile } from "./profile.js";
import { brahmicSyllables, hasNoVowel } from "./word-shapes.js";

/** What must follow a mark for it to end the sentence. */
export type Ending = Abbreviation | "plain";

const DOT = 0x2e;
const HYPHEN = 0x2d;
const FIRST_SYLLABIC_CODE = 0x1100;
const LONGEST_ABBREVIATION = 24;
/** Longer words are neither numerals nor abbreviations that their shape gives away. */
const LONGEST_GUESS = 6;
const MOST_LIST_DIGITS = 3;
const ROMAN_NUMERAL = /^(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
/** Long numbers are ordinals only when round, and 2000 is a year. */
const JUBILEE = /^(?!2000$)\d+000$/;
const DAY_AND_MONTH = /(?:^|\s)\d\d?\.\d\d?$/;
/** The dots of a date that is written with spaces, "1950. 4. 1.": one inside it, and its last. */
const WITHIN_DATE = /(?<=\d{4})\. \d\d?\. ?\d\d?\b|(?<=\d{4}\. \d\d?)\. \d\d?\b/y;
const END_OF_DATE = /(?<=\d{4}\. \d\d?\. ?\d\d?)\./y;
const OWN_FULL_STOP = /[।॥۔።។။。]/;
const NEAR = 200;
const LONGEST_AMONG_DANDAS = 4;

/** Where sentences end in a mark of the script's own, a dot more often marks a short form. */
export const hasOwnFullStopNear = (text: string, dot: number, profile: Profile) =>
  !profile.dotIsFullStop && OWN_FULL_STOP.test(text.slice(Math.max(0, dot - NEAR), dot + NEAR));

/** Whether abbreviations end in this mark. */
export const isDot = (mark: string, profile: Profile) =>
  mark === "." || profile.abbreviationMarks.includes(mark);

/** Reads what stands before the dot at `dot`, in the sentence that starts at `from`. */
export function readFullStop(text: string, dot: number, from: number, profile: Profile): Ending {
  const last = kindAt(text, dot - 1);
  if (last & LETTER) return afterWord(text, dot, from, profile);
  if (last & DIGIT) return afterNumber(text, dot, from, profile);
  // The missing text may be the number of an ordinal.
  if (last & UNKNOWN_TEXT) return profile.ordinalDigits ? "ambiguous" : "plain";
  if (text.endsWith("..", dot)) return readEllipsis(text, dot - 2);
  return text.endsWith(". ", dot) ? "ambiguous" : "plain";
}

/** An ellipsis on a word trails off; one between spaces mostly marks words left out. */
export function readEllipsis(text: string, start: number): Ending {
  if (/[([]/.test(text.charAt(start - 1))) return "leading";
  return kindAt(text, start - 1) === SPACE ? "ambiguous" : "final";
}

const opensSentence = (text: string, index: number, from: number) => skipBack(text, index, SPACE) <= from;

const followsNumber = (text: string, start: number) =>
  (kindAt(text, skipBack(text, start, SPACE) - 1) & (DIGIT | UNKNOWN_TEXT)) !== 0;

function followsLabel(text: string, start: number, profile: Profile): boolean {
  const end = skipBack(text, start, SPACE);
  return profile.labels.has(text.slice(skipBack(text, end, LETTER), end).toLowerCase());
}

function afterNumber(text: string, dot: number, from: number, profile: Profile): Ending {
  const start = skipBack(text, dot, DIGIT);
  if (dot - start <= MOST_LIST_DIGITS && opensSentence(text, start, from)) return "leading";
  if (matchEnd(WITHIN_DATE, text, dot) > dot) return "leading";
  if (matchEnd(END_OF_DATE, text, dot) > dot) return "ambiguous";
  if (!profile.ordinalDigits) return "plain";
  if (dot - start > profile.ordinalDigits)
    return JUBILEE.test(text.slice(start, dot)) ? "ambiguous" : "plain";
  if (kindAt(text, start - 1) & LETTER || followsLabel(text, start, profile)) return "plain";
  const endsLongerNumber = kindAt(text, start - 2) === DIGIT && ".,:".includes(text.charAt(start - 1));
  return !endsLongerNumber || DAY_AND_MONTH.test(text.slice(Math.max(0, dot - 6), dot))
    ? "ambiguous"
    : "plain";
}

function afterWord(text: string, dot: number, from: number, profile: Profile): Ending {
  const start = skipBack(text, dot, LETTER);
  const compound = findCompound(text, start, dot, profile);
  if (compound) return compound;
  const word = text.slice(start, dot);
  if (word.length <= 2 && isSuffix(text, start)) return kindAt(text, start) === UPPER ? "final" : "plain";
  const listed = profile.abbreviations.get(word);
  if (listed) return listed;
  if (profile.shortWords.has(word) || profile.abbreviationMarks.includes(text.charAt(dot))) return "plain";
  if (profile.abbreviationShape?.test(word)) return "ambiguous";
  if (word.length === 1) return afterLetter(text, start, from, profile);
  if (kindAt(text, start) === CASELESS && isBrahmicShortForm(text, word, dot, profile)) return "ambiguous";
  if (word.length > LONGEST_GUESS) return "plain";
  if (word.length === 2 && followsDottedPart(text, start)) return "ambiguous";
  if (kindAt(text, dot - 1) === UPPER) {
    if (!ROMAN_NUMERAL.test(word)) return "plain";
    if (opensSentence(text, start, from)) return "leading";
    return profile.ordinalDigits ? "ambiguous" : "plain";
  }
  return hasNoVowel(word) ? unitOrAbbreviation(text, start) : "plain";
}

/** In these scripts an initial is a whole syllable. Among dandas, a dot after a few is no full stop either. */
function isBrahmicShortForm(text: string, word: string, dot: number, profile: Profile): boolean {
  const syllables = brahmicSyllables(word) ?? Infinity;
  return syllables <= 1
    ? profile.initials
    : syllables <= LONGEST_AMONG_DANDAS && hasOwnFullStopNear(text, dot, profile);
}

const unitOrAbbreviation = (text: string, start: number): Ending =>
  followsNumber(text, start) ? "final" : "ambiguous";

function afterLetter(text: string, start: number, from: number, profile: Profile): Ending {
  const kind = kindAt(text, start);
  if (kind === LOWER) return unitOrAbbreviation(text, start);
  // In syllabic scripts one character is often a whole word.
  if (!profile.initials || (kind === CASELESS && text.charCodeAt(start) >= FIRST_SYLLABIC_CODE))
    return "plain";
  if (opensSentence(text, start, from)) return "leading";
  return followsLabel(text, start, profile) ? "final" : "ambiguous";
}

/** The ends of "Ann's", "1970-х", "3D", "°C", "km/h" and Hebrew acronyms are no words of their own. */
function isSuffix(text: string, start: number): boolean {
  const isCapital = kindAt(text, start) === UPPER;
  if (kindAt(text, start - 1) === DIGIT) return isCapital;
  const joint = text.charAt(start - 1);
  if (joint === "°") return true;
  return !isCapital && start > 1 && "'’-/\"״".includes(joint) && kindAt(text, start - 2) !== SPACE;
}

/** True of the last part of "B.Sc", but not of "example.de". */
function followsDottedPart(text: string, start: number): boolean {
  if (text.charCodeAt(start - 1) !== DOT) return false;
  const length = start - 1 - skipBack(text, start - 1, LETTER);
  return length > 0 && length <= 3;
}

/** Looks up the longest abbreviation of several parts ("z. B", "J.-C", "р-н") that ends at `dot`. */
function findCompound(text: string, start: number, dot: number, profile: Profile): Abbreviation | undefined {
  let found: Abbreviation | undefined;
  for (;;) {
    const hasHyphen = text.charCodeAt(start - 1) === HYPHEN;
    let joint = hasHyphen || kindAt(text, start - 1) === SPACE ? start - 1 : start;
    if (joint < 2) return found;
    if (text.charCodeAt(joint - 1) === DOT) joint--;
    else if (!hasHyphen) return found;
    start = skipBack(text, joint, LETTER);
    if (start === joint || dot - start > LONGEST_ABBREVIATION) return found;
    found = profile.abbreviations.get(text.slice(start, dot).replace(/\s/g, "")) ?? found;
  }
}
