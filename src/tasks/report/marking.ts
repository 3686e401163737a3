import { HOLE_MARKS, holeCauses } from "../../core/holes.js";
import type { Span } from "../../core/rules/checks/offence.js";
import type { MarkedPart } from "./findings.js";

const LONGEST_SHOWN = 400;

function withGaps(text: string, holes: string[]): MarkedPart[] {
  const marks = text.match(HOLE_MARKS) ?? [];
  return text.split(HOLE_MARKS).flatMap((plain, index): MarkedPart[] => {
    const mark = marks[index];
    const gap: MarkedPart[] = mark ? [{ kind: "gap", text: holeCauses(mark, holes)[0]! }] : [];
    return [{ kind: "plain", text: plain }, ...gap];
  });
}

/** A sentence as the page shows it. A very long one is cut down to the stretch around its first offence. */
export function partsOf(sentence: string, spans: Span[] = [], holes: string[] = []): MarkedPart[] {
  const focus = spans[0]?.[0] ?? sentence.search(HOLE_MARKS);
  const from = Math.max(0, Math.min(focus - LONGEST_SHOWN / 2, sentence.length - LONGEST_SHOWN));
  const to = from + LONGEST_SHOWN;
  const parts: MarkedPart[] = from > 0 ? [{ kind: "plain", text: "… " }] : [];
  let at = from;
  for (const [start, end] of spans.filter(([start]) => start < to)) {
    parts.push(...withGaps(sentence.slice(at, start), holes));
    at = Math.min(end, to);
    for (const part of withGaps(sentence.slice(start, at), holes)) {
      parts.push(part.kind === "gap" ? part : { ...part, kind: "offence" });
    }
  }
  parts.push(...withGaps(sentence.slice(at, to), holes));
  if (to < sentence.length) parts.push({ kind: "plain", text: " …" });
  return parts.filter(({ text }) => text !== "");
}
