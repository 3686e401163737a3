import { keyOfRange } from "../base/hash.js";
import { BoundaryJudge, NO_BOUNDARY } from "./boundary.js";
import { DIGIT, kindOf, LOWER, UPPER } from "./characters.js";
import { DoubtJudge } from "./doubts.js";
import type { Profile } from "./profile.js";

/** Decides what each terminator does: nothing, a sure cut, or a doubtful one. */
export class TerminatorReader {
  private readonly boundaries: BoundaryJudge;
  private readonly doubter: DoubtJudge;
  private readonly ordinary: OrdinaryWords;

  constructor(
    private readonly profile: Profile,
    isRejected: (word: string) => boolean,
  ) {
    this.boundaries = new BoundaryJudge(profile);
    this.doubter = new DoubtJudge(profile, isRejected);
    this.ordinary = new OrdinaryWords(profile);
  }

  /** Where the sentence that starts at `from` ends, if the terminator at `mark` ends it. */
  cutAfter(text: string, units: Uint16Array, mark: number, from: number, doubtful?: Set<number>): number {
    // That pattern may look beyond the word.
    const word = this.profile.innerMarks ? 0 : this.ordinary.keyAt(text, units, mark);
    if (word && this.ordinary.has(word)) return mark + 1;
    const end = this.boundaries.endAfter(text, mark, from);
    if (end === NO_BOUNDARY) return end;
    if (word && this.doubter.followsOrdinaryWord(text, mark, from)) this.ordinary.add(word);
    else if (doubtful && this.doubter.doubts(text, mark, end, from)) doubtful.add(end);
    return end;
  }
}

const SLOTS = 2 ** 17;
const BLANK = 0x20;
const DOT = 0x2e;
const SHORTEST_WORD = 3;
/** Up to three digits may number a list. */
const SHORTEST_NUMBER = 4;

/**
 * Most sentences end in an ordinary word or a year, a dot, a space and a capital, and what the judges say there
 * depends on that word alone. This remembers the words after which they were sure.
 */
class OrdinaryWords {
  /** A word takes its slot from whichever had it. */
  private readonly keys = new Float64Array(SLOTS);
  private readonly shortestNumber: number;

  constructor(profile: Profile) {
    this.shortestNumber = Math.max(SHORTEST_NUMBER, profile.ordinalDigits + 1);
  }

  /** The key of the word before the terminator at `mark`, if it stands in such a place; otherwise 0. */
  keyAt(text: string, units: Uint16Array, mark: number): number {
    if (mark < 1 || mark + 2 >= text.length || units[mark] !== DOT || units[mark + 1] !== BLANK) return 0;
    if (kindOf(units[mark + 2]!) !== UPPER) return 0;
    const isNumber = kindOf(units[mark - 1]!) === DIGIT;
    const kind = isNumber ? DIGIT : LOWER;
    let start = mark;
    while (start > 0 && kindOf(units[start - 1]!) === kind) start--;
    if (!isNumber && start > 0 && kindOf(units[start - 1]!) === UPPER) start--;
    // After another dot it may be the end of an abbreviation in several parts.
    const standsAlone = start > 1 && units[start - 1] === BLANK && units[start - 2] !== DOT;
    const isLongEnough = mark - start >= (isNumber ? this.shortestNumber : SHORTEST_WORD);
    return standsAlone && isLongEnough ? keyOfRange(text, start, mark) : 0;
  }

  has(key: number): boolean {
    return this.keys[key & (SLOTS - 1)] === key;
  }

  add(key: number): void {
    this.keys[key & (SLOTS - 1)] = key;
  }
}
