// The library words its messages for the command line. The page has buttons where those name a flag or a key.
import { isNotLoaded } from "../../core/errors.js";
import { WORDING } from "../wording.js";

const COPY_FOLDER = /sayable-studio[\\/]texts[\\/][^\\/]+[\\/]/g;
const JARGON =
  /(?<![\p{L}\p{N}-])--[a-z]| -[a-z]\b|`|\bFILE\.\w|\b(?:sayable|npx|npm) [a-z-]|\b(?:pipe it|espeak-ng|tesseract|ocrmypdf|CLDR|Calibre)\b|\b(?:to|under|in|see|lower|change|raise|take|set|with) (?:the )?[a-z]+(?:_[a-z]+)+\b(?!\.\w)|\b[a-z]+(?:_[a-z]+)+ (?:=|says)|rule file\b.*\b[a-z]+_[a-z]+/iu;
const SENTENCE_END = /(?<=[.?!])\s+(?=\p{Lu})|\n/u;

/** A dropped file is known to the user by its name alone. */
export const withShortPaths = (message: string) => message.replace(COPY_FOLDER, "");

/** Up to the clause that tells what to type. */
function beforeJargon(sentence: string): string {
  const clauses = sentence.split(/(?=[,;] (?!as (?:in|by) ))/);
  const cut = clauses.findIndex((clause, index) => index > 0 && JARGON.test(clause));
  return cut < 0 ? sentence : `${clauses.slice(0, cut).join("")}.`;
}

/**
 * The first sentence says what is wrong, and stays. Of the others, a condition is of no use without its advice.
 * `cure` takes the place of advice that has gone whole.
 */
export function withoutJargon(message: string, cure?: string): string {
  if (isNotLoaded(message)) return WORDING.site.notLoaded;
  const [first = "", ...rest] = withShortPaths(message)
    .replace("run the command again", "try again")
    .split(SENTENCE_END);
  const kept = rest.map((sentence) =>
    /, or /.test(sentence) && !/^(If|To) /.test(sentence) ? beforeJargon(sentence) : sentence,
  );
  const plain = kept.filter((sentence) => !JARGON.test(sentence));
  return [
    beforeJargon(first),
    ...plain,
    ...(cure && plain.length === 0 && rest.length > 0 ? [cure] : []),
  ].join(" ");
}

/** A notice that is all about the command says nothing here. */
export const plainNotices = (notices: Iterable<string>) =>
  [...notices].map((notice) => withoutJargon(notice)).filter((notice) => !JARGON.test(notice));
