import { HOLE_MARKS } from "../holes.js";
import {
  CASELESS,
  CONTINUING,
  DIGIT,
  kindAt,
  LOWER,
  matchEnd,
  skipBack,
  SPACE,
  UNKNOWN_TEXT,
  UPPER,
  WORD,
} from "./characters.js";
import { enclosureOf } from "./enclosure.js";
import { type Ending, isDot, readEllipsis, readFullStop } from "./full-stop.js";
import { isStarter, nextWord, startsInLowerCase } from "./next-word.js";
import type { Profile } from "./profile.js";
import {
  anyOfMarks,
  INVISIBLES,
  LINE_BREAKS,
  LIVELY_MARKS,
  ROUND_OR_SQUARE,
  skipBackInvisibles,
  UNSPACED_TERMINATORS,
} from "./punctuation.js";

export const NO_BOUNDARY = -1;

const FOOTNOTE = String.raw`\[[^[\]${LINE_BREAKS}]{1,20}\]|[¹²³⁰⁴-⁹]`;
const ROMAN_NUMBER = /[IVXLC]+\b(?![ ]\p{Ll}|['’])|[IVXLC]{2,}\b|I(?= of )/uy;
/** The second half of "v. Chr." or "a. C.". */
const SHORT_FORM = /\p{L}{1,3}\./uy;
const INTRODUCED_SPEECH = /[:,]\s["“„«»‘][^"“”„«»‘]*$/;
const LONGEST_SPEECH = 300;
/** A bracket up to this length that ends in a dot holds a short form: "(ret.)". */
const LONGEST_LABEL = 16;
const IDEOGRAPH = /[\u3040-\u30FF\u3400-\u9FFF]/;

/** Decides whether a terminator ends its sentence, from the words on both sides of it. */
export class BoundaryJudge {
  /** What stays with the sentence when a space comes after it: closers and footnotes. */
  private readonly spacedTail: RegExp;
  /** The same where the next sentence follows at once, so that a quote may be its opening one. */
  private readonly unspacedTail: RegExp;

  constructor(private readonly profile: Profile) {
    const { closers } = profile;
    const detached = anyOfMarks(closers.filter((mark) => "»”“›".includes(mark)));
    const attached = `${anyOfMarks([...closers, ...INVISIBLES])}|${HOLE_MARKS.source}|${FOOTNOTE}`;
    this.spacedTail = new RegExp(`(?:${attached}|[ \u00A0\u202F]${detached}(?![^\\s.,;:)])){0,32}`, "y");
    this.unspacedTail = new RegExp(
      `${anyOfMarks(closers.filter((mark) => !"“‘«".includes(mark)))}{0,32}`,
      "y",
    );
  }

  /** Where the sentence that starts at `from` ends, if the terminator at `mark` ends it. */
  endAfter(text: string, mark: number, from: number): number {
    const { innerMarks } = this.profile;
    if (innerMarks && matchEnd(innerMarks, text, mark) > mark) return NO_BOUNDARY;
    const isBare = kindAt(text, mark + 1) === SPACE && (kindAt(text, mark + 2) & WORD) !== 0;
    let end = isBare ? mark + 1 : matchEnd(this.spacedTail, text, mark + 1);
    if (kindAt(text, end) !== SPACE) {
      if (!needsNoSpace(text, mark)) return NO_BOUNDARY;
      end = matchEnd(this.unspacedTail, text, mark + 1);
      // A straight quote here closes only if one is open.
      if (text.charAt(end - 1) === '"' && !text.slice(from, mark).includes('"')) end--;
    }
    const next = nextWord(text, end);
    if (next >= text.length) return end;
    const kind = kindAt(text, next);
    if (kind === CONTINUING) return NO_BOUNDARY;
    const ending = this.readMark(text, mark, end, from);
    const isCaseless = kind === CASELESS || (kind === LOWER && this.profile.lowercaseStarts);
    if (kind === LOWER && !isCaseless)
      return ending === "plain" && startsInLowerCase(text, mark, next) ? end : NO_BOUNDARY;
    if (isCaseless && this.isContinued(text, mark, end, next)) return NO_BOUNDARY;
    return this.allows(ending, text, next) ? end : NO_BOUNDARY;
  }

  private readMark(text: string, mark: number, end: number, from: number): Ending {
    const character = text.charAt(mark);
    const after = text.charAt(mark + 1);
    if (isDot(character, this.profile)) {
      const ending = readFullStop(text, skipBackInvisibles(text, mark), from, this.profile);
      if (ending === "plain" && ROUND_OR_SQUARE.includes(after) && this.closesLabel(text, mark))
        return "ambiguous";
      // An abbreviation that closes a quotation has nothing left to lead to.
      return ending === "ambiguous" && end > mark + 1 && '"”»“'.includes(after) ? "final" : ending;
    }
    if (character === "…") return readEllipsis(text, mark);
    if (character !== "!" && character !== "?") return "plain";
    if (endsName(text, mark, from, this.profile)) return "ambiguous";
    if (end === mark + 1 || this.profile.starters.size === 0) return "plain";
    // A quoted title or question is often only a part of its sentence, unless a speaker came first.
    return INTRODUCED_SPEECH.test(text.slice(Math.max(from, mark - LONGEST_SPEECH), mark))
      ? "final"
      : "ambiguous";
  }

  private closesLabel(text: string, mark: number): boolean {
    const enclosure = enclosureOf(text, mark, this.profile);
    return enclosure?.place === "embedded" && enclosure.length <= LONGEST_LABEL;
  }

  /** Without capitals, only the words and the place of a quotation tell that its sentence goes on. */
  private isContinued(text: string, mark: number, end: number, next: number): boolean {
    const isLively = LIVELY_MARKS.includes(text.charAt(mark));
    if (end === mark + 1 && !isLively) return false;
    if (isLively && enclosureOf(text, mark, this.profile)?.place === "embedded") return true;
    const { continuation } = this.profile;
    return continuation !== undefined && matchEnd(continuation, text, next) > next;
  }

  private allows(ending: Ending, text: string, next: number): boolean {
    switch (ending) {
      case "plain":
        return true;
      case "leading":
        return false;
      case "ambiguous":
        return isStarter(text, next, this.profile);
      case "final":
        if (kindAt(text, next) !== UPPER) return isStarter(text, next, this.profile);
        return text.charAt(next - 1) !== "(" && matchEnd(SHORT_FORM, text, next) === next;
      case "beforeNumber":
        return !(kindAt(text, next) & (DIGIT | UNKNOWN_TEXT)) && matchEnd(ROMAN_NUMBER, text, next) === next;
    }
  }
}

/** Whether the "!" or "?" belongs to a known name, or to a title that its capitals give away. */
function endsName(text: string, mark: number, from: number, profile: Profile): boolean {
  const last = skipBack(text, mark, WORD);
  if (profile.namesWithMarks.has(text.slice(last, mark + 1))) return true;
  if (kindAt(text, last) !== UPPER || last <= from) return false;
  const previous = skipBack(text, last - 1, WORD);
  const isIntroduced = text[last - 1] === " " && profile.beforeNames.has(text.slice(previous, last - 1));
  if (text[mark] === "!" && isIntroduced) return true;
  return kindAt(text, previous) === UPPER && previous > from + 2;
}

function needsNoSpace(text: string, mark: number): boolean {
  const character = text.charAt(mark);
  if (character === ".") return false;
  // Armenian full stops stand in for colons in times of day.
  if (UNSPACED_TERMINATORS.includes(character))
    return !(kindAt(text, mark - 1) & kindAt(text, mark + 1) & DIGIT);
  return "!?．".includes(character) && IDEOGRAPH.test(text.charAt(mark - 1));
}
