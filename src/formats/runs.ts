// Formatted text, as word processors and spreadsheets store it.

/** A stretch of text with one look. */
export interface Run {
  text: string;
  /**
   * None for plain words. A `note mark` is not read out, a `line break` and a `tab` have no text, and `raised` text
   * may be a note's number. Any other look is the reason why the run cannot be read, such as `struck-out text`.
   */
  look?: string;
}

export const HIDDEN = "hidden text";
export const STRUCK = "struck-out text";
export const RAISED = "raised text";
export const LOWERED = "lowered text";
export const SYMBOL = "symbol";
export const PICTURE = "inline image";
/** Too large to stand for a word or a letter. */
export const ILLUSTRATION = "illustration";
export const DELETED = "tracked deletion";
export const NOTE_MARK = "note mark";
export const LINE_BREAK = "line break";
export const TAB = "tab";

/** In millimetres. */
const LARGE_PICTURE = { width: 50, height: 25 };

/** Nothing, for a wide picture that floats beside the text. Sizes are in millimetres. */
export function lookOfPicture(width: number, height: number, floats = false): string | undefined {
  if (!(width >= LARGE_PICTURE.width)) return PICTURE;
  return floats ? undefined : height >= LARGE_PICTURE.height ? ILLUSTRATION : PICTURE;
}

const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 0.353, px: 0.265 };

/** Of a length as CSS and OpenDocument write it. A bare number counts pixels. */
export function millimetresOf(length = ""): number {
  const [, number, unit = "px"] = /^\s*([\d.]+)(mm|cm|in|pt|px)?\s*$/.exec(length) ?? [];
  return Number(number) * MILLIMETRES[unit]!;
}

/** The same text in fewer runs. A space looks the same in any font and at any height. */
export function joinedRuns(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const { text, look: written } of runs) {
    const last = joined.at(-1);
    const isSpace = text !== "" && written !== last?.look && text.trim() === "";
    const look = isSpace && written !== HIDDEN ? undefined : written;
    if (last && last.look === look && text !== "" && last.text !== "") last.text += text;
    else joined.push({ text, look });
  }
  return joined;
}

/** All that is written in them, read or not. */
export const textOfRuns = (runs: Run[]) =>
  runs.map(({ text, look }) => (look === LINE_BREAK ? "\n" : look === TAB ? " " : text)).join("");

/** Fonts that show pictures or Greek in place of the letters that are stored. */
export const isSymbolFont = (name = "") =>
  /^['"]?(?:symbol(?:mt)?|mt extra|marlett|(?:wing|web)dings.*|.*dingbats?.*|monotype sorts|bookshelf symbol.*)['"]?$/i.test(
    name.slice(0, 60),
  );
