import { UnitSet, unitsOf } from "../kernels/unit-set.js";
import { NO_BOUNDARY } from "./boundary.js";
import { kindAt, LETTER, SPACE, WORD } from "./characters.js";
import { followsSaying } from "./enclosure.js";
import type { Profile } from "./profile.js";
import { CLOSING_BRACKETS, DOUBLE_QUOTES, LINE_BREAKS, OPENING_BRACKETS } from "./punctuation.js";
import { TerminatorReader } from "./terminators.js";
import type { FindCuts } from "./types.js";

/** A bracket that closes later than this is taken for a stray one. */
const LONGEST_BRACKET = 600;
/** A quotation up to this length is a title or a phrase; a longer one may hold sentences. */
const LONGEST_TITLE = 60;
/** The most that stands between the halves of a mirrored pair, ") so (". */
const LONGEST_MIRRORED = 30;

const TERMINATOR = 1;
/** The last unit of a terminator of several, such as "::". */
const TERMINATOR_END = 2;
const LINE_BREAK = 3;
const OPENING = 4;
const CLOSING = 5;
const QUOTE = 6;

interface Marks {
  roles: Uint8Array;
  finder: UnitSet;
}

/** By their terminators. Most languages share theirs, and a finder is never freed. */
const knownMarks = new Map<string, Marks>();

function marksOf(terminators: string[]): Marks {
  const key = terminators.join(" ");
  let marks = knownMarks.get(key);
  if (marks) return marks;
  const roles = new Map<number, number>();
  const assign = (signs: Iterable<string>, role: number) => {
    for (const sign of signs) roles.set(sign.charCodeAt(sign.length - 1), role);
  };
  assign(OPENING_BRACKETS, OPENING);
  assign(CLOSING_BRACKETS, CLOSING);
  assign(DOUBLE_QUOTES, QUOTE);
  assign(terminators, TERMINATOR_END);
  assign(
    terminators.filter((mark) => mark.length === 1),
    TERMINATOR,
  );
  assign(LINE_BREAKS, LINE_BREAK);
  marks = { roles: new Uint8Array(0x10000), finder: new UnitSet(roles.keys()) };
  for (const [unit, role] of roles) marks.roles[unit] = role;
  knownMarks.set(key, marks);
  return marks;
}

/** One pass from mark to mark. A closing bracket takes back the cuts made inside it. */
export function createScanner(profile: Profile, isRejected: (word: string) => boolean): FindCuts {
  const reader = new TerminatorReader(profile, isRejected);
  const { roles, finder } = marksOf(profile.terminators);
  const longTerminators = profile.terminators.filter((mark) => mark.length > 1);
  const endsLongTerminator = (text: string, index: number) =>
    longTerminators.some((mark) => text.endsWith(mark, index + 1));

  return (text, doubtful) => {
    const cuts = [0];
    const brackets: number[] = [];
    let quote = -1;
    let strayCloser = -1;
    const count = finder.findIn(text);
    const { places } = finder;
    const units = unitsOf(text);
    const { length } = text;
    for (let found = 0; found < count; found++) {
      const index = places[found]!;
      const role = roles[units[index]!];
      if (role === TERMINATOR || (role === TERMINATOR_END && endsLongTerminator(text, index))) {
        const from = cuts[cuts.length - 1] ?? 0;
        if (index < from || index === length - 1) continue;
        const end = reader.cutAfter(text, units, index, from, doubtful);
        if (end !== NO_BOUNDARY) cuts.push(end);
      } else if (role === OPENING) {
        if (!isMirrored(text, strayCloser, index)) brackets.push(index);
      } else if (role === CLOSING) {
        const start = brackets.pop();
        if (start === undefined) strayCloser = index;
        else if (index - start <= LONGEST_BRACKET)
          uncut(cuts, start, isEmbedded(text, start, index, profile) ? index + 1 : index);
      } else if (role === QUOTE && !isInHebrewAcronym(text, index)) {
        const opens = opensQuote(text, index, quote >= 0);
        if (!opens && quote >= 0 && index - quote <= LONGEST_TITLE) uncut(cuts, quote, index);
        quote = opens ? index : -1;
      } else if (role === LINE_BREAK) {
        cuts.push(index + 1);
        brackets.length = 0;
        quote = -1;
      }
    }
    return cuts;
  };
}

/** In unspaced text, a bracket with letters on both sides is a part of its sentence, unless "said" opens it. */
const isEmbedded = (text: string, open: number, close: number, profile: Profile) =>
  kindAt(text, open - 1) & LETTER && kindAt(text, close + 1) & LETTER && !followsSaying(text, open, profile);

/** Right-to-left text is often typed with its brackets the wrong way round. */
const isMirrored = (text: string, closer: number, opener: number) =>
  closer >= 0 && opener - closer <= LONGEST_MIRRORED && /[\u0590-\u06FF]/.test(text.slice(closer, opener));

const isHebrew = (code: number) => code >= 0x5d0 && code <= 0x5ea;
const isInHebrewAcronym = (text: string, index: number) =>
  index > 0 && isHebrew(text.charCodeAt(index - 1)) && isHebrew(text.charCodeAt(index + 1));

/** Languages disagree on which way quotes point, so the spaces around one decide first. */
function opensQuote(text: string, index: number, isOpen: boolean): boolean {
  const [before, after] = [kindAt(text, index - 1), kindAt(text, index + 1)];
  if (before === SPACE && after & WORD) return true;
  if (before !== SPACE && after === SPACE) return !isOpen && text.charAt(index) === "«";
  return !isOpen && !"”»".includes(text.charAt(index));
}

/** Removes the cuts between an opening and a closing mark. The last cut may lie beyond both. */
function uncut(cuts: number[], open: number, close: number): void {
  const last = cuts[cuts.length - 1] ?? 0;
  if (last <= open) return;
  while ((cuts[cuts.length - 1] ?? 0) > open) cuts.pop();
  if (last > close) cuts.push(last);
}
