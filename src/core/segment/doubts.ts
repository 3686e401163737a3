import { CASELESS, DIGIT, kindAt, LETTER, LOWER, skipBack, SPACE, UPPER } from "./characters.js";
import { enclosureOf } from "./enclosure.js";
import { hasOwnFullStopNear, isDot, readFullStop } from "./full-stop.js";
import { isStarter, nextWord } from "./next-word.js";
import type { Profile } from "./profile.js";
import { LIVELY_MARKS, ROUND_OR_SQUARE, skipBackInvisibles } from "./punctuation.js";
import { endsCutShort } from "./word-shapes.js";

/** Most short forms that stand before a name or a number are no longer: "Ing", "Mons", "pag". */
const LONGEST_TITLE = 4;
const LONGEST_CUT_SHORT = 7;
const LONGEST_UNKNOWN_SHORT_FORM = 3;
const LONGEST_DAY = 2;
const LAST_VOWEL = /[aeiouyæøıəɛɔаеиіоуыэюяєәөүұαεηιουω]\p{M}*$/u;

/** Tells the cuts that are more likely right than wrong, yet not sure enough to give a sentence. */
export class DoubtJudge {
  /** `isRejected` tells the words that the rules take for abbreviations. */
  constructor(
    private readonly profile: Profile,
    private readonly isRejected: (word: string) => boolean,
  ) {}

  /** Whether the cut at `end` may be wrong. `mark` is its terminator, and `from` the sentence's start. */
  doubts(text: string, mark: number, end: number, from: number): boolean {
    const next = nextWord(text, end);
    if (next >= text.length || isStarter(text, next, this.profile)) return false;
    const isCaseless = kindAt(text, next) === CASELESS || this.profile.lowercaseStarts;
    if (end > mark + 1 && this.followsEnclosure(text, mark, isCaseless)) return true;
    return this.followsShortForm(text, mark, from, next);
  }

  /** Whether the word before the dot at `mark` ends a sentence before any capital, beyond doubt. */
  followsOrdinaryWord(text: string, mark: number, from: number): boolean {
    const isPlain = readFullStop(text, mark, from, this.profile) === "plain";
    return isPlain && !this.followsShortForm(text, mark, from, mark + 2);
  }

  /** The sentence may go on after a quotation or a bracket. A full stop before a capital says that it does not. */
  private followsEnclosure(text: string, mark: number, isCaseless: boolean): boolean {
    const isBracket = ROUND_OR_SQUARE.includes(text.charAt(mark + 1));
    if (!isBracket && !isCaseless && !LIVELY_MARKS.includes(text.charAt(mark))) return false;
    const place = enclosureOf(text, mark, this.profile)?.place;
    return place === "embedded" || (place === "alone" && !isBracket);
  }

  private followsShortForm(text: string, mark: number, from: number, next: number): boolean {
    if (text[mark] === "…") return true;
    if (!isDot(text.charAt(mark), this.profile)) return false;
    const dot = skipBackInvisibles(text, mark);
    const ending = readFullStop(text, dot, from, this.profile);
    if (ending === "final") return true;
    const last = kindAt(text, dot - 1);
    if (last === DIGIT) return this.mayBeOrdinal(text, dot);
    if (!(last & LETTER)) return false;
    if (last === CASELESS && text[mark] === "." && hasOwnFullStopNear(text, mark, this.profile)) return true;
    const start = skipBack(text, dot, LETTER);
    const word = text.slice(start, dot);
    const isBare = kindAt(text, mark + 1) === SPACE;
    return (isBare && this.mayBeUnlisted(word, kindAt(text, next) === DIGIT)) || this.isRejected(word);
  }

  /** Of a language without starters nothing is known, not even whether it has ordinals with a dot. */
  private mayBeOrdinal(text: string, dot: number): boolean {
    const start = skipBack(text, dot, DIGIT);
    return (
      this.profile.starters.size === 0 && dot - start <= LONGEST_DAY && kindAt(text, start - 1) === SPACE
    );
  }

  private mayBeUnlisted(word: string, isBeforeNumber: boolean): boolean {
    if (word.length > LONGEST_CUT_SHORT || kindAt(word, word.length - 1) !== LOWER) return false;
    if (this.profile.shortWords.has(word)) return false;
    if (endsCutShort(word)) return true;
    const unlistedInLowerCase = this.profile.listsMostAbbreviations ? 0 : LONGEST_UNKNOWN_SHORT_FORM;
    const longest = isBeforeNumber || kindAt(word, 0) === UPPER ? LONGEST_TITLE : unlistedInLowerCase;
    // A word is cut short before a vowel, not after one.
    return word.length <= longest && !LAST_VOWEL.test(word.normalize("NFD"));
  }
}
