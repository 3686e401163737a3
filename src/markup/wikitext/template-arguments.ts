import type { Source } from "./source.js";

export interface Argument {
  start: number;
  end: number;
  /** Spaces around a value count only if it has no name. */
  named: boolean;
}

/** The arguments between the `|` at `start` and `limit`, by name or number. */
export function templateArguments(source: Source, start: number, limit: number): Map<string, Argument> {
  const found = new Map<string, Argument>();
  let position = 0;
  for (let at = start; at < limit;) {
    const from = at + 1;
    let equals = -1;
    for (at = from; at < limit && source.chars[at] !== "|"; at = skip(source, at, limit)) {
      if (equals < 0 && source.chars[at] === "=") equals = at;
    }
    const end = Math.min(at, limit);
    if (equals < 0) found.set(String(++position), { start: from, end, named: false });
    else found.set(source.decode(from, equals).trim(), { start: equals + 1, end, named: true });
  }
  return found;
}

/** Steps over one character, or over a whole construct with pipes of its own. */
function skip(source: Source, at: number, limit: number): number {
  const char = source.chars[at];
  if (char === "<") return source.skipAngle(at);
  if ((char !== "{" && char !== "[") || source.chars[at + 1] !== char) return at + 1;
  return Math.max(source.endOfPair(char === "{" ? "template" : "link", at, limit), at + 2);
}
