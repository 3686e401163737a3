// What typing and typesetting put into a text that nobody reads out.

/** A soft hyphen, a ligature, and the signs of Japanese readings and of Aozora Bunko's notes. */
const ANY_SIGN = /[\xad\ufb00-\ufb17《＃]/;
/** One at the very end is not taken out, since it shows that the word is cut. */
const SOFT_HYPHENS = /(?<!\xad)\xad+(?=[^\xad])/g;
const LIGATURE = /[\ufb00-\ufb06\ufb13-\ufb17]/g;
/** `｜岸辺《きしべ》` and `静《しず》か`. The same brackets also hold titles, which are seldom in hiragana alone. */
const READING =
  /[｜|]([^｜|《》]{1,30})《[\p{sc=Hira}\p{sc=Kana}ー・]{1,60}》|(?<=[\p{sc=Han}〆ヶ])《[\p{sc=Hira}ー]{1,60}》/gu;
/** Those on emphasis, indents and misprints. After ※ a note stands for a missing character. */
const LAYOUT_NOTE = /(?<!※)［＃[^［］]{0,80}(?:傍点|傍線|字下げ|底本では|ママ|改ページ)[^［］]{0,80}］/g;

/** Takes out soft hyphens and Japanese readings, and writes printed ligatures as their letters. */
export function mendTyping(text: string): string {
  if (!ANY_SIGN.test(text)) return text;
  return text
    .replace(SOFT_HYPHENS, "")
    .replace(LIGATURE, (ligature) => ligature.normalize("NFKC"))
    .replace(READING, "$1")
    .replace(LAYOUT_NOTE, "");
}

/** U+F0B7 and U+F0A7 are what Word's bullets become in plain text. */
const BULLET = String.raw`[•◦▪▫‣⁃●○■□➢➤►✓✔・\uf0b7\uf0a7]\s*|[*·]\s+`;
const NUMBER = String.raw`\p{Nd}{1,6}`;
const BEFORE_TEXT = String.raw`(?=[\p{L}\p{Pi}\p{Pf}"'„‚「『¿¡])`;

/** These can be nothing but the mark of a list's item. */
const SURE_MARK = new RegExp(
  String.raw`^(?:${BULLET}|[(（]?${NUMBER}\.?[)）]\s*|\(?\p{Ll}\)\s+|${NUMBER}\.?\t\s*|[①-⑳]\s*)${BEFORE_TEXT}`,
  "u",
);
/** Before a small letter, and in some languages before any, this is an ordinal. */
const DOTTED_NUMBER = new RegExp(String.raw`^${NUMBER}[.．、]\s*(?!\p{Ll})${BEFORE_TEXT}`, "u");
/** Any number or dash, which only the lines around it can show to be no part of its sentence. */
const POSSIBLE_MARK = new RegExp(
  String.raw`^(?:(${NUMBER})(?:\s?[.．、:)\u06d4।–—-]\s*|\s+)|[-–+]\s+)${BEFORE_TEXT}`,
  "u",
);

export interface ListContext {
  /** The lines around it are numbered or marked in the same way. */
  isInList?: boolean;
  /** The language writes "3. Oktober". */
  hasDottedOrdinals?: boolean;
}

/** A line without the number or bullet before it. */
export function withoutListMark(line: string, { isInList, hasDottedOrdinals }: ListContext): string {
  const mark =
    SURE_MARK.exec(line) ??
    (isInList ? POSSIBLE_MARK.exec(line) : hasDottedOrdinals ? null : DOTTED_NUMBER.exec(line));
  return mark ? line.slice(mark[0].length) : line;
}

/** In every script, the digits stand in order, and each row of them starts at a code that ends in 0 or 6. */
function valueOf(digits: string): number {
  const zeroOf = (code: number) => (code & ~15) + (/\p{Nd}/u.test(String.fromCodePoint(code & ~15)) ? 0 : 6);
  return [...digits].reduce((value, digit) => {
    const code = digit.codePointAt(0)!;
    return value * 10 + code - zeroOf(code);
  }, 0);
}

/** Whether the second line is numbered as the one after the first. */
export function areNumberedInTurn(line = "", next = ""): boolean {
  const [first, second] = [line, next].map((text) => POSSIBLE_MARK.exec(text)?.[1]);
  return first !== undefined && second !== undefined && valueOf(second) === valueOf(first) + 1;
}
