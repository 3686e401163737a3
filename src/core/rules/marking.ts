// Checks say where a sentence offends, as spans. Whatever shows a sentence turns them into parts here.
import { HOLE_MARKS } from "../holes.js";
import type { Span } from "./checks/offence.js";

/** A stretch of a sentence. The text of a `gap` names what is missing. */
export interface MarkedPart {
  kind: "plain" | "offence" | "gap";
  text: string;
}

/** A sentence in parts, or only its stretch between two offsets. */
export function markedParts(
  { text, holes = [] }: { text: string; holes?: readonly string[] },
  spans: readonly Span[] = [],
  [from, to]: Span = [0, text.length],
): MarkedPart[] {
  const parts: MarkedPart[] = [];
  let at = from;
  function addUpTo(end: number, kind: MarkedPart["kind"]): void {
    const stop = Math.min(end, to);
    if (stop > at) parts.push({ kind, text: text.slice(at, stop) });
    at = Math.max(at, stop);
  }
  function addTextUpTo(end: number): void {
    for (const [start, stop] of spans) {
      addUpTo(Math.min(start, end), "plain");
      addUpTo(Math.min(stop, end), "offence");
    }
    addUpTo(end, "plain");
  }
  [...text.matchAll(HOLE_MARKS)].forEach(({ 0: mark, index }, hole) => {
    if (index + mark.length <= from || index >= to) return;
    addTextUpTo(index);
    parts.push({ kind: "gap", text: holes[hole] ?? "unknown" });
    at = index + mark.length;
  });
  addTextUpTo(to);
  return parts;
}

const LONGEST_SHOWN = 400;

/** The same, but a very long sentence is cut down to the stretch around its first offence. */
export function markedExcerpt(...[sentence, spans = []]: Parameters<typeof markedParts>): MarkedPart[] {
  const { text } = sentence;
  const focus = spans[0]?.[0] ?? text.search(HOLE_MARKS);
  const from = Math.max(0, Math.min(focus - LONGEST_SHOWN / 2, text.length - LONGEST_SHOWN));
  const to = Math.min(from + LONGEST_SHOWN, text.length);
  const parts = markedParts(sentence, spans, [from, to]);
  if (from > 0) parts.unshift({ kind: "plain", text: "… " });
  if (to < text.length) parts.push({ kind: "plain", text: " …" });
  return parts;
}
