// Whether a line that has no full stop is a title, a sentence that lacks its stop, or the first half of one.
import { columnsOf } from "../../../core/base/columns.js";
import { HOLE_MARKS } from "../../../core/holes.js";
import { languageOf } from "../../../core/languages/index.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { GAP } from "../../../core/markup/gaps.js";
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import { findWords, spacedWords } from "../../../core/words/index.js";

/** Some languages close speech with a dash, after its full stop. */
const TRAILING_DASH = /[\s—–―-]{1,6}$/;
const CLOSING_SIGN = /(?:[—–―\p{Pe}”“»«"]|--|\p{Pd}[’'])$/u;
/** Georgian has only small letters, and some typists use no others. */
const INNER_STOP =
  /\p{Sentence_Terminal}[\p{Pf}\p{Pi}"']? +(?:[^\s\p{Ll}]|\p{sc=Georgian})|\.(?<=\p{Ll}{6}.) \p{Ll}|[。！？].{2}/u;
/** A short word with a capital and a dot, as "Mr." or an initial, or a number, as in "2. The Mill". */
const DOTTED_LABEL = /(?<![\p{L}\p{M}])(?:\p{Lu}\p{Ll}{0,2}|[IVXLC]{1,8}|^\d{1,4})\./gu;
const CAPITAL_WITHIN = /(?<=[\p{Ll}\p{M}] )\p{Lu}[\p{L}\p{M}]*/gu;

/** In words: a title with capitals, one that shows no sign of a clause, and one in a language without such signs. */
const LONGEST_TITLE = { capitalised: 12, withoutClause: 6, unknown: 4 };
/** A word is no name if it is written small this many times as often as with a capital within a sentence. */
const RARELY_A_NAME = 50;
/** With more capitals than this within its sentences, a text gives one to every noun, as German does. */
const NOUN_SHARE = 0.1;
/** A list shows itself by so many whole sentences around a line. */
const FEWEST_IN_LIST = 4;

const ending = (text: string) => text.slice(-60).replaceAll(GAP, "").replace(TRAILING_DASH, "");

export const isFinished = (text: string) => endsSentence(ending(text));
export const endsInComma = (text: string) => /[,;،؛，、፣][\p{Pf}\p{Pi}"']?$/u.test(ending(text));
export const endsInHyphen = (text: string) => /[\p{L}\p{M}][-‐\xad¬]$/u.test(text.slice(-3));
export const endsInColon = (text: string) => /[:：]$/.test(ending(text));
export const hasInnerStop = (text: string) => INNER_STOP.test(text.replace(DOTTED_LABEL, ""));
export const isInCapitals = (text: string) => /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);

/** Whether a line's last word may be a title such as "Mr.", with its name on the next. */
export const mayEndInTitle = (line: string, next: string) =>
  /(?:^|[\s\p{P}])\p{Lu}\p{Ll}{0,3}\.$/u.test(line.slice(-6)) && /^[\p{L}\p{N}]/u.test(next);

/** "THE MILL", "The Mill by the River", "Chapter 2". Only short words may be small, and never the last. */
export function isWrittenAsTitle(text: string): boolean {
  if (text.length > 200 || endsInComma(text)) return false;
  const words = spacedWords(text);
  const isMarked = (word: string) => /^\P{L}*[\p{Lu}\p{N}]/u.test(word);
  const small = words.filter((word) => !isMarked(word) && /\p{L}/u.test(word));
  return (
    words.length <= LONGEST_TITLE.capitalised &&
    isMarked(words.at(-1) ?? "") &&
    small.length <= words.length / 2 &&
    small.every((word) => word.length <= 4)
  );
}

/** Whether these lines are one sentence each, though a few may lack their stop. */
export function isListOfSentences(lines: string[], fewest = FEWEST_IN_LIST): boolean {
  const finished = lines.filter(isFinished).length;
  return (
    finished >= Math.max(fewest, 0.65 * lines.length) &&
    !lines.some((line) => endsInComma(line) || hasInnerStop(line))
  );
}

/** Lines of about one length, of which many break off, and most rhyme. */
export function isRhymed(lines: string[]): boolean {
  const lengths = lines.map(columnsOf).sort((one, other) => one - other);
  const tenth = Math.floor(lines.length / 10);
  const isEven = lines.length >= FEWEST_IN_LIST && lengths.at(-1 - tenth)! <= 1.7 * lengths[tenth]!;
  if (!isEven || lines.filter(isFinished).length > 0.6 * lines.length) return false;
  const words = lines.map((line) => /(\p{Ll}{2,20})\P{L}{0,4}$/u.exec(line.slice(-24))?.[1] ?? "");
  const rhymes = (word: string, other = "") => word !== other && word.slice(-2) === other.slice(-2);
  const rhyming = words.filter((word, at) => [-2, -1, 1, 2].some((step) => rhymes(word, words[at + step])));
  return rhyming.length >= 0.5 * lines.length;
}

function tally(words: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** What a language's data and a text's own words tell about a break in that text. */
export class Clues {
  private readonly starters: Set<string>;
  private readonly alwaysCapitalised: Set<string>;
  private readonly neverLast: Set<string>;
  private readonly clauseSign: RegExp | undefined;
  private counts:
    { words: Map<string, number>; capitalWithin: Map<string, number>; capitalisesNouns: boolean } | undefined;
  /** Otherwise a small letter shows nothing: some spellings have no capitals, and some typists use none. */
  readonly usesCapitals: boolean;

  constructor(
    language: string,
    private readonly lines: string[],
  ) {
    const { sentences, writing, markup } = languageOf(language);
    this.starters = new Set(sentences.starters);
    this.alwaysCapitalised = new Set(writing.always_capitalised);
    this.neverLast = new Set(sentences.never_last);
    // Those that look at a line's start are for the headings of an encyclopedia, which have no article.
    const signs = markup.clause_signs.filter((sign) => !sign.startsWith("^"));
    this.clauseSign =
      signs.length > 0 ? new RegExp(`(?:^|\\s)(?:${signs.join("|")})(?![\\p{L}])`, "iu") : undefined;
    const written = lines.filter((line) => /\p{L}/u.test(line));
    const withCapital = written.filter((line) => /^\P{L}*\p{Lu}|[.?!] \p{Lu}/u.test(line));
    this.usesCapitals = withCapital.length > 0.1 * written.length;
  }

  /** Whether a text surely starts in the middle of a sentence. */
  continues(text: string): boolean {
    return continuesSentence(text) && (this.usesCapitals || !/^\p{Ll}/u.test(text));
  }

  /** Whether a text's first word is one of those that, with a capital, nearly always start a sentence. */
  hasStarter(text: string): boolean {
    const [first = ""] = this.firstWords(text);
    return this.starters.has(first) && !this.isName(first);
  }

  /** Whether a text starts with a capital that only the start of a sentence explains. */
  opensSentence(text: string): boolean {
    if (this.hasStarter(text)) return true;
    const [first = "", second = ""] = this.firstWords(text);
    // "New York", "Old Thomas".
    if (first === "" || isInCapitals(first) || /^\p{Lu}/u.test(second)) return false;
    const { words, capitalisesNouns } = this.counted();
    return !capitalisesNouns && words.has(first.toLowerCase()) && !this.isName(first);
  }

  /** Whether a word has a capital wherever it stands. */
  isName(word: string): boolean {
    if (this.alwaysCapitalised.has(word)) return true;
    const { words, capitalWithin } = this.counted();
    return (capitalWithin.get(word) ?? 0) * RARELY_A_NAME > (words.get(word.toLowerCase()) ?? 0);
  }

  /** Whether a line ends in a comma, or in a word such as "the" or "of". */
  needsMore(line: string): boolean {
    if (endsInComma(line)) return true;
    const end = ending(line);
    return /[\p{L}\p{M}]$/u.test(end) && this.neverLast.has(findWords(end).at(-1)!);
  }

  /** Whether a line without a full stop is more likely a title than the start of a sentence. */
  mayBeTitle(line: string): boolean {
    const text = line.replace(HOLE_MARKS, "");
    if (text.length > 200 || this.needsMore(text) || this.continues(text)) return false;
    if (isWrittenAsTitle(text)) return true;
    if (hasInnerStop(text) || /[,،，、]/.test(text)) return false;
    const length = findWords(text).length;
    if (this.clauseSign) return length <= LONGEST_TITLE.withoutClause && !this.clauseSign.test(text);
    return length <= LONGEST_TITLE.unknown || columnsOf(text) <= 20;
  }

  /**
   * Whether the rest of an unfinished line's sentence may be in `next`. `isInList` says that the lines around
   * are one sentence each, so that this one may only lack its stop.
   */
  mayRunOn(line: string, next: string, isInList = false): boolean {
    if (this.continues(next) || endsInComma(line) || endsInHyphen(line)) return true;
    // Speech that is cut off by a dash, a quotation, or a remark in brackets.
    if (CLOSING_SIGN.test(line.slice(-2))) return false;
    if (this.needsMore(line)) {
      // "I know that" is whole before "The station is closed". "She read a page of" is not, before "The Times".
      const isName = /^\p{Lu}/u.test(this.firstWords(next)[1] ?? "");
      return !this.hasStarter(next) || isName || /[,.]/.test(line);
    }
    return !(isInList || this.mayBeTitle(line) || this.opensSentence(next));
  }

  /** None unless the text starts with a capital. */
  private firstWords(text: string): string[] {
    const start = text.slice(0, 80).replace(/^[\s\p{Pd}¿¡]+/u, "");
    return /^\p{Lu}/u.test(start) ? findWords(start).slice(0, 2) : [];
  }

  private counted() {
    if (!this.counts) {
      const text = this.lines.join("\n");
      // In a title, any word may have a capital.
      const running = this.lines.filter((line) => !isWrittenAsTitle(line)).join("\n");
      const words = findWords(text);
      const capitals = running.match(CAPITAL_WITHIN) ?? [];
      const capitalisesNouns = capitals.length > NOUN_SHARE * words.length;
      this.counts = { words: tally(words), capitalWithin: tally(capitals), capitalisesNouns };
    }
    return this.counts;
  }
}
