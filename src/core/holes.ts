/**
 * A hole is a place where a reader sees text that we cannot produce. Its mark is two characters:
 * HOLE, then a private-use character that indexes `Document.holes`.
 */
export const HOLE = "\uFFFC";

const FIRST_INDEX = 0xe000;
export const LAST_HOLE_INDEX = 0xf8ff - FIRST_INDEX;

export const HOLE_MARKS = /\uFFFC[\uE000-\uF8FF]?/g;

export function holeMark(index: number): string {
  return HOLE + String.fromCharCode(FIRST_INDEX + Math.min(index, LAST_HOLE_INDEX));
}

/** The cause of each hole in a text, in order. */
export function holesIn(text: string, causes: readonly string[]): string[] {
  const found: string[] = [];
  for (let at = text.indexOf(HOLE); at >= 0; at = text.indexOf(HOLE, at + 1))
    found.push(causes[text.charCodeAt(at + 1) - FIRST_INDEX] ?? "unknown");
  return found;
}

/** The replacement character stands where some program lost a letter. */
export function markLostCharacters(text: string): string {
  return text.includes("\uFFFD") ? text.replaceAll("\uFFFD", holeMark(LAST_HOLE_INDEX)) : text;
}
