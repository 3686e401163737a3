import { endsSentence } from "../languages/sentence-end.js";
import { GAP } from "./gaps.js";
import { takesNoSpace, startsWithCapital } from "./sentence-edges.js";

/** Stands for a footnote with no space on either side, until `partAtNotes` has seen what follows it. */
export const TIGHT_NOTE = "\x07";

const NOTES = new RegExp(`[${GAP}${TIGHT_NOTE}]+`, "g");
const CONTEXT = 8;

function endsClause(before: string, after: string): boolean {
  if (takesNoSpace(before.at(-1) ?? "")) return false;
  if (/^\d/.test(after)) return /\D[.!?,;:]$/.test(before);
  // A suffix may follow a quotation.
  if (/["'\p{Pi}\p{Pf}\p{Pe}]$/u.test(before)) return endsSentence(before) && startsWithCapital(after);
  return (endsSentence(before) || /[,;:،]$/.test(before)) && /^["\p{Pi}„¿¡]?\p{L}/u.test(after);
}

/**
 * A footnote's mark may be all that parts two sentences or words. After punctuation it becomes a space.
 * Between letters it may as well stand within a word, and becomes what `doubt` gives.
 */
export function partAtNotes(text: string, doubt: () => string): string {
  if (!text.includes(TIGHT_NOTE)) return text;
  return text.replace(NOTES, (run: string, at: number) => {
    if (!run.includes(TIGHT_NOTE)) return run;
    const before = text.slice(Math.max(0, at - CONTEXT), at);
    const after = text.slice(at + run.length, at + run.length + CONTEXT);
    const gap = run.includes(GAP) ? GAP : "";
    if (endsClause(before, after)) return `${gap} `;
    return /\p{LC}$/u.test(before) && /^\p{LC}/u.test(after) ? doubt() : gap;
  });
}
