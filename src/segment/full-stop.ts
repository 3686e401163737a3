import { CASELESS, DIGIT, kindAt, LETTER, LOWER, skipBack, SPACE } from "./characters.js";
import { UNKNOWN_TEXT, UPPER, WORD } from "./characters.js";
import type { Abbreviation, Profile } from "./profile.js";

/** What must follow a mark for it to end the sentence. */
export type Ending = Abbreviation | "plain";

const DOT = 0x2e;
const LONGEST_ABBREVIATION = 24;
const LONGEST_DOTTED_PART = 2;
const ROMAN_NUMERAL = /^(?=.)(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const WITHOUT_VOWELS = /^[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ][b-df-hj-km-np-qstvxz]+$|^[бвгджзклмнпстфхцчшщ]+$/;
const DAY_AND_MONTH = /(?:^|\s)\d\d?\.\d\d?$/;

/** Reads the word before the dot at `dot`, in the sentence that starts at `from`. */
export function readFullStop(text: string, dot: number, from: number, profile: Profile): Ending {
  const last = kindAt(text, dot - 1);
  if (last & LETTER) return afterWord(text, dot, from, profile);
  if (last & DIGIT) return afterNumber(text, dot, from, profile);
  // The missing text may be the number of an ordinal.
  if (last & UNKNOWN_TEXT) return profile.ordinalDigits ? "ambiguous" : "plain";
  const isEllipsis = text.charCodeAt(dot - 2) === DOT && (last === SPACE || text.charCodeAt(dot - 1) === DOT);
  return isEllipsis ? "ambiguous" : "plain";
}

/** Whether only spaces stand between the sentence's start and `index`. */
const opensSentence = (text: string, index: number, from: number) => skipBack(text, index, SPACE) <= from;

function afterNumber(text: string, dot: number, from: number, profile: Profile): Ending {
  const start = skipBack(text, dot, DIGIT);
  if (dot - start <= USUAL_LIST_DIGITS && opensSentence(text, start, from)) return "leading";
  if (dot - start > profile.ordinalDigits || kindAt(text, start - 1) & LETTER) return "plain";
  const endsLongerNumber = kindAt(text, start - 2) === DIGIT && ".,:".includes(text.charAt(start - 1));
  if (!endsLongerNumber) return "ambiguous";
  return DAY_AND_MONTH.test(text.slice(Math.max(0, dot - 6), dot)) ? "ambiguous" : "plain";
}

const USUAL_LIST_DIGITS = 3;

function afterWord(text: string, dot: number, from: number, profile: Profile): Ending {
  const start = skipBack(text, dot, LETTER);
  const word = text.slice(start, dot);
  const before = text.charAt(start - 1);
  const listed = findCompound(text, start, dot, profile) ?? profile.abbreviations.get(word);
  // The "s" of "Ann's" and of "1990s", or the "C" of "°C", is no word of its own.
  if (word.length <= 2 && isSuffix(text, start)) return kindAt(text, start) === UPPER ? "final" : "plain";
  if (listed) return listed;
  if (word.length === 1) return afterLetter(text, start, from, profile);
  if (before === "." && word.length <= LONGEST_DOTTED_PART && isDottedPart(text, start - 1))
    return "ambiguous";
  if (kindAt(text, dot - 1) === UPPER) {
    if (!ROMAN_NUMERAL.test(word)) return "plain";
    if (opensSentence(text, start, from)) return "leading";
    return profile.ordinalDigits ? "ambiguous" : "plain";
  }
  if (word.length <= 5 && WITHOUT_VOWELS.test(word))
    return followsNumber(text, start) ? "final" : "ambiguous";
  return profile.abbreviationShape?.test(word) ? "ambiguous" : "plain";
}

function afterLetter(text: string, start: number, from: number, profile: Profile): Ending {
  const kind = kindAt(text, start);
  if (kind === LOWER) return followsNumber(text, start) ? "final" : "ambiguous";
  // In syllabic scripts one character is often a whole word.
  if (kind === CASELESS && text.charCodeAt(start) >= FIRST_SYLLABIC) return "plain";
  if (!profile.initials) return "plain";
  return opensSentence(text, start, from) ? "leading" : "ambiguous";
}

const FIRST_SYLLABIC = 0x1100;

function isSuffix(text: string, start: number): boolean {
  const before = text.charAt(start - 1);
  if (before === "°" || before === "/") return true;
  if (before === "'" || before === "’")
    return kindAt(text, start) === LOWER && kindAt(text, start - 2) !== SPACE;
  return false;
}

const followsNumber = (text: string, start: number) =>
  (kindAt(text, skipBack(text, start, SPACE) - 1) & (DIGIT | UNKNOWN_TEXT)) !== 0;

/** Whether the dot at `dot` closes a short part, as in "Ph.D" but not in "example.de". */
function isDottedPart(text: string, dot: number): boolean {
  const length = dot - skipBack(text, dot, WORD);
  return length > 0 && length <= LONGEST_DOTTED_PART + 2;
}

/** Looks up the longest abbreviation of several parts ("z. B", "J.-C", "изд-во") that ends at `dot`. */
function findCompound(text: string, start: number, dot: number, profile: Profile): Abbreviation | undefined {
  let found: Abbreviation | undefined;
  for (;;) {
    let joint = start;
    if (kindAt(text, joint - 1) === SPACE || text.charAt(joint - 1) === "-") joint--;
    if (text.charCodeAt(joint - 1) === DOT) joint--;
    else if (text.charAt(joint) !== "-") return found;
    start = skipBack(text, joint, LETTER);
    if (start === joint || dot - start > LONGEST_ABBREVIATION) return found;
    found = profile.abbreviations.get(text.slice(start, dot).replace(/\s/g, "")) ?? found;
  }
}
