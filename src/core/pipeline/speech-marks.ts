// Where direct speech stands in a paragraph. Whether it is whole is decided in speech.ts.

/** What is said lies from `start` to `end`; with its quotes or dashes, from `from` to `to`. */
export interface Utterance {
  from: number;
  start: number;
  end: number;
  to: number;
}

/** These are also apostrophes. */
const SINGLE_QUOTES = "'‘’‚";
const MAX_NESTING = 4;

/** A letter of a script that puts spaces between its words. */
const isWordLetter = (character = "") => /[\p{L}\p{N}]/u.test(character) && !isUnspaced(character);
const isSpace = (character = " ") => /\s/.test(character);

export const isUnspaced = (character: string) =>
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u.test(character);

/** Makes a function that finds a paragraph's outermost quotations. One that stays open runs to the end. */
export function quotationFinder(
  pairs: readonly (readonly [string, string])[],
): (text: string) => Utterance[] {
  const closersOf = new Map<string, string>();
  for (const [opener, closer] of pairs) closersOf.set(opener, (closersOf.get(opener) ?? "") + closer);
  // Typists open with „ or “ and close with the keyboard's mark.
  for (const opener of "„“") if (closersOf.has(opener)) closersOf.set(opener, `${closersOf.get(opener)}"`);
  const closers = pairs.map(([, closer]) => closer).join("");
  const marks = new RegExp(`["${pairs.flat().join("")}]`, "gu");

  function opens(text: string, at: number): boolean {
    const mark = text[at]!;
    if (!closersOf.has(mark) || isWordLetter(text[at - 1])) return false;
    // French sets a space after its opening mark, which closes nothing there.
    return !closers.includes(mark) || !(isSpace(text[at + 1]) || /[.?!]/.test(text[at - 1] ?? ""));
  }

  function closes(text: string, at: number, opener: string): boolean {
    const mark = text[at]!;
    if (!closersOf.get(opener)!.includes(mark)) return false;
    const isSingle = SINGLE_QUOTES.includes(mark);
    if (!isSingle && !closersOf.has(mark)) return true;
    if (isWordLetter(text[at + 1]) || (isSpace(text[at - 1]) && (isSingle || !isSpace(text[at + 1]))))
      return false;
    // Between a letter and a space it may be an apostrophe: "the boys' room".
    return !isSingle || !isWordLetter(text[at - 1]) || !isSpace(text[at + 1]);
  }

  return (text) => {
    const found: Utterance[] = [];
    const open: number[] = [];
    const close = (from: number, end: number, to: number) => found.push({ from, start: from + 1, end, to });
    for (const { index: at } of text.matchAll(marks)) {
      const closed = open.findLastIndex((from) => closes(text, at, text[from]!));
      if (closed === 0) close(open[0]!, at, at + 1);
      if (closed >= 0) open.length = closed;
      if (closed >= 0 || !opens(text, at)) continue;
      // A single mark that never closed was an apostrophe, or closed like one. What it held is unknown.
      if (open.length === 1 && SINGLE_QUOTES.includes(text[open[0]!]!) && text[open[0]!] === text[at]) {
        const from = open.pop()!;
        close(from, from + 1, from + 1);
      }
      if (open.length < MAX_NESTING) open.push(at);
    }
    if (open.length > 0 && !SINGLE_QUOTES.includes(text[open[0]!]!))
      close(open[0]!, text.length, text.length);
    return found;
  };
}

/** A hyphen counts only where it cannot join words, and so does the shorter dash. */
const DASH = /[—―]+|-{2,}|(?<![\p{L}\p{N}])[-–]|[-–](?![\p{L}\p{N}-])/gu;

/**
 * The speech of a dialogue that is set with dashes. It opens the paragraph or follows a colon, and then each
 * dash passes from the speaker to the narrator or back.
 */
export function dashedUtterances(text: string, quotations: Utterance[]): Utterance[] {
  const found: Utterance[] = [];
  let speaking: Utterance | undefined;
  let quotation = 0;
  for (const { index: at, 0: dash } of text.matchAll(DASH)) {
    while ((quotations[quotation]?.to ?? Infinity) <= at) quotation++;
    if ((quotations[quotation]?.from ?? Infinity) < at) continue;
    const after = at + dash.length;
    if (speaking) {
      speaking.end = at;
      speaking.to = after;
      speaking = undefined;
    } else if (at === 0 || found.length > 0 || /:\s?$/.test(text.slice(Math.max(0, at - 2), at))) {
      // Spanish ends the narrator's sentence after the dash: "—dijo—. Vamos."
      const start = after + /^[.,;:]?/.exec(text.slice(after, after + 1))![0].length;
      speaking = { from: start > after ? start : at, start, end: text.length, to: text.length };
      found.push(speaking);
    }
  }
  return found;
}
