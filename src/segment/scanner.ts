import { BoundaryJudge, NO_BOUNDARY } from "./boundary.js";
import { kindAt, SPACE, WORD } from "./characters.js";
import type { Profile } from "./profile.js";
import { anyOf, CLOSING_BRACKETS, DOUBLE_QUOTES, LINE_BREAKS, OPENING_BRACKETS } from "./punctuation.js";
import type { FindCuts } from "./types.js";

/** A bracket that closes later than this is taken for a stray one. */
const LONGEST_BRACKET = 600;
/** A quotation up to this length is a title or a phrase; a longer one may hold sentences. */
const LONGEST_TITLE = 60;

const TERMINATOR = 0;
const LINE_BREAK = 1;
const OPENING = 2;
const CLOSING = 3;
const QUOTE = 4;

const roles = new Uint8Array(0x10000);
const STRUCTURE = [
  [LINE_BREAKS, LINE_BREAK],
  [OPENING_BRACKETS, OPENING],
  [CLOSING_BRACKETS, CLOSING],
  [DOUBLE_QUOTES, QUOTE],
] as const;
for (const [marks, role] of STRUCTURE) for (const mark of marks) roles[mark.charCodeAt(0)] = role;

/** One pass that jumps from mark to mark. A closing bracket takes back the cuts made inside it. */
export function createScanner(profile: Profile): FindCuts {
  const judge = new BoundaryJudge(profile);
  const marks = new RegExp(anyOf([...profile.terminators, ...STRUCTURE.flatMap(([all]) => [...all])]), "g");
  return (text) => {
    const cuts = [0];
    const brackets: number[] = [];
    let quote = -1;
    marks.lastIndex = 0;
    while (marks.test(text)) {
      const index = marks.lastIndex - 1;
      switch (roles[text.charCodeAt(index)]) {
        case TERMINATOR: {
          const from = cuts[cuts.length - 1] ?? 0;
          if (index < from || index === text.length - 1) break;
          const end = judge.endAfter(text, index, from);
          if (end !== NO_BOUNDARY) cuts.push(end);
          break;
        }
        case LINE_BREAK:
          cuts.push(index + 1);
          brackets.length = 0;
          quote = -1;
          break;
        case OPENING:
          brackets.push(index);
          break;
        case CLOSING: {
          const start = brackets.pop();
          if (start !== undefined && index - start <= LONGEST_BRACKET) uncut(cuts, start, index);
          break;
        }
        case QUOTE:
          if (isInHebrewAcronym(text, index)) break;
          if (opensQuote(text, index, quote >= 0)) quote = index;
          else {
            if (quote >= 0 && index - quote <= LONGEST_TITLE) uncut(cuts, quote, index);
            quote = -1;
          }
      }
    }
    return cuts;
  };
}

const isHebrew = (code: number) => code >= 0x5d0 && code <= 0x5ea;
const isInHebrewAcronym = (text: string, index: number) =>
  isHebrew(text.charCodeAt(index - 1)) && isHebrew(text.charCodeAt(index + 1));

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
