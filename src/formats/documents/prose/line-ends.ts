// What the end of a printed or wrapped line reads as. "nar-row" is one word and "well-known" has its hyphen, so
// a broken word is mended only where the document spells it elsewhere, and in only one of the two ways.
import { lineBreakBetween } from "../../../core/markup/sentence-edges.js";

/** Gives `line` with whatever joins it to `next`. `mark` makes the hole for a break that cannot be read. */
export type LineEnds = (line: string, next: string, mark: (cause: string) => string) => string;

/** A word with the hyphens and apostrophes inside it. */
const SPELLING = String.raw`[\p{L}\p{M}]+(?:[-‐'’][\p{L}\p{M}]+)*`;
const SPELLINGS = new RegExp(SPELLING, "gu");
const FIRST_HALF = new RegExp(String.raw`(${SPELLING})[-‐\xad¬]$`, "u");
const SECOND_HALF = new RegExp(`^${SPELLING}`, "u");
const LONGEST_HALF = 60;

const DASH = String.raw`(?:[—–]|--)`;
const TIGHT_DASH = new RegExp(String.raw`\p{L}${DASH}\p{L}`, "u");
const SPACED_DASH = new RegExp(String.raw`\p{L}${DASH} | ${DASH}\p{L}`, "u");
const DASH_AT_BREAK = new RegExp(String.raw`\S${DASH}\n\S|\p{L}\n${DASH}\p{L}`, "u");

const folded = (word: string) => word.toLowerCase().replaceAll("‐", "-").replaceAll("’", "'");
const firstHalfOf = (line: string) => FIRST_HALF.exec(line.slice(-LONGEST_HALF))?.[1];

/** The halves of a broken word are no evidence. */
function spellingsIn(lines: string[]): Set<string> {
  const spellings = new Set<string>();
  let followsHalf = false;
  for (const line of lines) {
    const words = folded(line).match(SPELLINGS) ?? [];
    const endsInHalf = firstHalfOf(line) !== undefined;
    for (const word of words.slice(followsHalf ? 1 : 0, endsInHalf ? -1 : undefined)) spellings.add(word);
    if (line !== "") followsHalf = endsInHalf;
  }
  return spellings;
}

/** `lines` are all of the document's, trimmed and in order. */
export function createLineEnds(lines: string[]): LineEnds {
  let spellings: Set<string> | undefined;
  const linesWith = (pattern: RegExp) => lines.filter((line) => pattern.test(line)).length;
  const setsDashesTight = linesWith(TIGHT_DASH) > linesWith(SPACED_DASH);

  return (line, next, mark) => {
    const first = firstHalfOf(line);
    if (first === undefined) {
      const isTight = setsDashesTight && DASH_AT_BREAK.test(`${line.slice(-3)}\n${next.slice(0, 3)}`);
      return isTight ? line : line + lineBreakBetween(line.at(-1) ?? "", next[0] ?? "");
    }
    const second = SECOND_HALF.exec(next.slice(0, LONGEST_HALF))?.[0];
    spellings ??= spellingsIn(lines);
    const isSpelt = (joint: string) => second !== undefined && spellings!.has(folded(first + joint + second));
    // A capital after the break is no typesetter's doing.
    const isOneWord = isSpelt("") && !/\p{Ll}\p{Lu}/u.test(first.at(-1)! + next[0]!);
    if (isOneWord === isSpelt("-")) return line + mark("word broken at a line's end");
    return line.slice(0, -1) + (isOneWord ? "" : "-");
  };
}
