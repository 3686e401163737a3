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
export const NOTE_MARK = "note mark";
export const LINE_BREAK = "line break";
export const TAB = "tab";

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
