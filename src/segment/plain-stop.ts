import { kindOf, UPPER } from "./characters.js";
import type { Profile } from "./profile.js";

const [BLANK, DOT] = [0x20, 0x2e];
const SHORTEST_WORD = 3;
/** Up to three digits may number a list. */
const SHORTEST_NUMBER = 4;

const isSmallLetter = (unit: number) => unit >= 0x61 && unit <= 0x7a;
const isDigit = (unit: number) => unit >= 0x30 && unit <= 0x39;
const VOWELS = [..."aeiouy"].reduce((bits, vowel) => bits | (1 << vowel.charCodeAt(0)), 0);

const HASH_MASK = 0xffff;
const hashed = (hash: number, unit: number) => (hash * 41 + unit) & HASH_MASK;

/**
 * Most sentences end in an ordinary word or a year, a full stop, a space and a capital. This tells such an end
 * several times faster than `BoundaryJudge`, which would agree, and which decides whatever this does not.
 */
export function plainStopTest(
  profile: Profile,
): (units: Uint16Array, mark: number, length: number) => boolean {
  const mayBeListed = new Uint8Array(HASH_MASK + 1);
  for (const word of profile.abbreviations.keys()) {
    let hash = 0;
    for (let at = word.length - 1; at >= 0; at--) hash = hashed(hash, word.charCodeAt(at));
    mayBeListed[hash] = 1;
  }
  const knowsWords = !profile.abbreviationShape;
  const knowsNumbers = profile.ordinalDigits === 0;

  return (units, mark, length) => {
    if (mark + 2 >= length || units[mark] !== DOT || units[mark + 1] !== BLANK) return false;
    if (kindOf(units[mark + 2]!) !== UPPER) return false;
    let start = mark;
    let letters = 0;
    let hash = 0;
    for (; start > 0 && isSmallLetter(units[start - 1]!); start--) {
      letters |= 1 << units[start - 1]!;
      hash = hashed(hash, units[start - 1]!);
    }
    if (start === mark) {
      while (start > 0 && isDigit(units[start - 1]!)) start--;
      return knowsNumbers && mark - start >= SHORTEST_NUMBER;
    }
    if (start > 0 && kindOf(units[start - 1]!) === UPPER) hash = hashed(hash, units[--start]!);
    const standsAlone = start > 1 && units[start - 1] === BLANK && units[start - 2] !== DOT;
    return (
      knowsWords &&
      standsAlone &&
      mark - start >= SHORTEST_WORD &&
      (letters & VOWELS) !== 0 &&
      !mayBeListed[hash]
    );
  };
}
