// What typing and typesetting put into a text that nobody reads out.

/** A no-break space, a soft hyphen, a ligature, and the signs of Japanese readings and of Aozora Bunko's notes. */
const ANY_SIGN = /[\xa0\xadĲĳ\ufb00-\ufb17\ufef5-\ufefc《＃]/;
/** Beside a mark, as in French, a no-break space is part of the spelling. */
const NO_BREAK_BETWEEN_WORDS = /(?<=[\p{L}\p{M},])\xa0(?=\p{L})/gu;
/** One at the very end is not taken out, since it shows that the word is cut. */
const SOFT_HYPHENS = /(?<!\xad)\xad+(?=[^\xad])/g;
const LIGATURE = /[Ĳĳ\ufb00-\ufb06\ufb13-\ufb17\ufef5-\ufefc]/g;
/** `｜岸辺《きしべ》` and `静《しず》か`. The same brackets also hold titles, which are seldom in hiragana alone. */
const READING =
  /[｜|]([^｜|《》]{1,30})《[\p{sc=Hira}\p{sc=Kana}ー・]{1,60}》|(?<=[\p{sc=Han}〆ヶ])《[\p{sc=Hira}ー]{1,60}》/gu;
/** Beside other readings, one in katakana is no title. */
const KATAKANA_READING = /(?<=\p{sc=Han})《[\p{sc=Kana}ー]{1,60}》/gu;
/** Those on emphasis, indents and misprints. After ※ a note stands for a missing character. */
const LAYOUT_NOTE =
  /(?<!※)［＃[^［］]{0,80}(?:傍点|傍線|太字|斜体|見出し|字下げ|字上げ|地付き|底本では|ママ|改ページ|改丁)[^［］]{0,80}］/g;

/** Takes out soft hyphens and Japanese readings, and writes printed ligatures and spaces between words plainly. */
export function mendTyping(text: string): string {
  if (!ANY_SIGN.test(text)) return text;
  const hasReadings = text.search(READING) >= 0;
  return (hasReadings ? text.replace(READING, "$1").replace(KATAKANA_READING, "") : text)
    .replace(SOFT_HYPHENS, "")
    .replace(NO_BREAK_BETWEEN_WORDS, " ")
    .replace(LIGATURE, (ligature) => ligature.normalize("NFKC"))
    .replace(LAYOUT_NOTE, "");
}

/** U+F0B7 and U+F0A7 are what Word's bullets become in plain text. */
const BULLET = String.raw`[•◦▪▫‣⁃●○■□◆◇❖➢➤►▶✓✔・\uf0b7\uf0a7\uf0d8\uf0fc]\s*|[*·→]\s+|[o§-]\t\s*`;
const NUMBER = String.raw`\p{Nd}{1,6}`;
const BEFORE_TEXT = String.raw`(?=[\p{L}\p{Pi}\p{Pf}"'„‚「『¿¡])`;

/** These can be nothing but the mark of a list's item. */
const SURE_MARK = new RegExp(
  String.raw`^(?:${BULLET}|[(（]?${NUMBER}\.?[)）]\s*|\(?(?:\p{L}|[ivx]{2,4})\)\s+|${NUMBER}\.?\t\s*|[①-⒛❶-❿]\s*|（[一二三四五六七八九十]{1,3}）)${BEFORE_TEXT}`,
  "u",
);
/** Before a small letter, and in some languages before any, this is an ordinal. */
const DOTTED_NUMBER = new RegExp(String.raw`^${NUMBER}[.．、]\s*(?!\p{Ll})${BEFORE_TEXT}`, "u");
/** A number or a letter, which only other lines can show to be no part of its sentence, and the sign after it. */
const COUNTER = new RegExp(
  String.raw`^(?:[#№[]?(?:\d{1,3}[.:]){0,3}(${NUMBER})|([A-Za-z一二三四五六七八九十])(?=\. |、))(\s?(?:\.-|[.．、:\]/\u06d4।።–—-])\s*|\s+(?!\p{Ll}))${BEFORE_TEXT}`,
  "u",
);
/** With a second one, the first opens speech. */
const DASH = new RegExp(String.raw`^[-–+]\s*${BEFORE_TEXT}(?!.*\s[-–])`, "u");
/** All marks start with one of these, and few sentences do. */
const MAY_HAVE_MARK = /^(?:\P{L}|\p{L}{1,4}[.)、\t])/u;

/** A line without a bullet, or a number that can be no part of its sentence. */
export function withoutListMark(line: string, hasDottedOrdinals = false): string {
  const mark = SURE_MARK.exec(line) ?? (hasDottedOrdinals ? null : DOTTED_NUMBER.exec(line));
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

/** A line's place in its list. Lines of one list have the same `style`. */
function counterOf(line = ""): { value: number; style: string; length: number } | undefined {
  const [mark, digits, letter, sign] = COUNTER.exec(line) ?? [];
  if (!mark) return undefined;
  const value = digits
    ? valueOf(digits)
    : "一二三四五六七八九十".indexOf(letter!) + 1 || parseInt(letter!, 36) - 9;
  return { value, style: (digits ? "1" : "a") + sign!.trim(), length: mark.length };
}

/** Whether the second line is numbered as the one after the first. */
export function areNumberedInTurn(line?: string, next?: string): boolean {
  const [first, second] = [counterOf(line), counterOf(next)];
  return first !== undefined && second?.value === first.value + 1;
}

/** Takes numbers and bullets off the lines of one text. "3. Oktober" and "12 Angry Men" are told by their neighbours. */
export class ListMarks {
  /** The first line of each list. */
  private readonly firsts = new Set<string>();
  /** Those of the lists, each with whether it is that of most lines. */
  private readonly styles = new Map<string, boolean>();
  private readonly isDashed: boolean;

  /** `lines` are the text's, or those of its start. */
  constructor(
    lines: string[],
    private readonly hasDottedOrdinals: boolean,
  ) {
    const counts = new Map<string | undefined, number>();
    for (const style of lines.map((line) => counterOf(line)?.style))
      counts.set(style, (counts.get(style) ?? 0) + 1);
    const inTurn = (at: number) => areNumberedInTurn(lines[at], lines[at + 1]);
    lines.forEach((line, at) => {
      if (!inTurn(at) || inTurn(at - 1)) return;
      const { style, value } = counterOf(line)!;
      // Two may be dates, unless they are 1 and 2, or beyond any month.
      if (!inTurn(at + 1) && value !== 1 && !(style === "1." && value > 31)) return;
      this.firsts.add(line);
      this.styles.set(style, /^1./.test(style) && counts.get(style)! > lines.length / 2);
    });
    this.isDashed = lines.filter((line) => DASH.test(line)).length >= Math.max(2, lines.length / 2);
  }

  takenOff(line: string, lineAbove: () => string | undefined): string {
    if (!MAY_HAVE_MARK.test(line)) return line;
    const counter = counterOf(line);
    if (this.hasDottedOrdinals && counter?.style === "1." && /^\p{Ll}/u.test(line.slice(counter.length)))
      return line;
    // Signs other than a full stop make no ordinal.
    if (counter && /^1[^.]/.test(counter.style) && areNumberedInTurn(lineAbove(), line))
      return line.slice(counter.length);
    if (counter && this.styles.has(counter.style)) {
      // People take lines out of a list, and start anew under each heading.
      const above = counterOf(lineAbove());
      const follows = above?.style === counter.style && counter.value > above.value;
      if (this.styles.get(counter.style) || follows || this.firsts.has(line))
        return line.slice(counter.length);
    }
    return withoutListMark(this.isDashed ? line.replace(DASH, "") : line, this.hasDottedOrdinals);
  }
}
