import { SPACE_BYTE } from "./output.js";
import type { WikitextSource } from "./source.js";

/** A value without the spaces around it. Those count only if it has no name. */
export interface Argument {
  start: number;
  end: number;
  spaceBefore: boolean;
  spaceAfter: boolean;
}

/** The arguments between the `|` at `start` and `limit`, by name or number. */
export function templateArguments(
  source: WikitextSource,
  start: number,
  limit: number,
): Map<string, Argument> {
  const found = new Map<string, Argument>();
  const { bytes } = source;
  let position = 0;
  for (let at = start; at < limit;) {
    const from = at + 1;
    let equals = -1;
    for (at = from; at < limit && source.chars[at] !== "|"; at = skip(source, at, limit)) {
      if (equals < 0 && source.chars[at] === "=") equals = at;
    }
    const end = Math.min(at, limit);
    if (equals < 0) found.set(String(++position), trimmed(bytes, from, end, true));
    else found.set(source.decode(from, equals).trim(), trimmed(bytes, equals + 1, end, false));
  }
  return found;
}

function trimmed(bytes: Uint8Array, from: number, to: number, spacesCount: boolean): Argument {
  let start = from;
  let end = to;
  while (start < end && bytes[start]! <= SPACE_BYTE) start++;
  while (start < end && bytes[end - 1]! <= SPACE_BYTE) end--;
  return { start, end, spaceBefore: spacesCount && from < start, spaceAfter: spacesCount && end < to };
}

/** Steps over one character, or over a whole construct with pipes of its own. */
function skip(source: WikitextSource, at: number, limit: number): number {
  const char = source.chars[at];
  if (char === "<") return source.skipAngle(at);
  if ((char !== "{" && char !== "[") || source.chars[at + 1] !== char) return at + 1;
  return Math.max(source.endOfPair(char === "{" ? "template" : "link", at, limit), at + 2);
}
