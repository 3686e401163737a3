// What is invisible leaves a sign in the text, until the spaces and punctuation around it are mended.
import { endsSentence } from "../languages/sentence-end.js";
import { startsWithCapital, takesNoSpace } from "./sentence-edges.js";

/** Stands where something invisible was taken out, until `closeGaps` has mended the punctuation around it. */
export const GAP = "\x01";

const OPENERS = "([（";
const CLOSERS = ")]）";
const SEPARATORS = new Set(",;、，；");
/** These take no space before them. French sets one before `;:!?`, but then after the footnote. */
const TIGHT = /^(?:[,)）、，。]|\.(?![\p{L}\d.]))/u;

/** Takes out each gap with the spaces, commas and brackets that stood there only for what it hid. */
export function closeGaps(text: string): string {
  let closed = "";
  let done = 0;
  for (let gap = text.indexOf(GAP); gap >= 0; gap = text.indexOf(GAP, done)) {
    let start = gap;
    let end = gap + 1;
    while (start > done && isFiller(text[start - 1]!)) start--;
    while (end < text.length && isFiller(text[end]!)) end++;
    const opened = start > done && OPENERS.includes(text[start - 1]!);
    const closes = end < text.length && CLOSERS.includes(text[end]!);
    if (opened && closes) {
      // The bracket held nothing else, and becomes a gap itself.
      const before = text.slice(done, start - 1);
      const tight = /^[\s,;:.!?、，。]?$/.test(text[end + 1] ?? "");
      closed += tight ? before.trimEnd() : before;
      done = end + 1;
    } else {
      const kept = opened || closes ? "" : mended(text.slice(start, end), text.slice(end, end + 2));
      closed += text.slice(done, start) + kept;
      done = end;
    }
  }
  return closed + text.slice(done);
}

function isFiller(char: string): boolean {
  return char <= " " || char === "\xa0" || SEPARATORS.has(char);
}

/** What remains of a run of gaps, spaces and separators: at most one separator and one space. */
function mended(run: string, next: string): string {
  if (run === GAP) return "";
  if (TIGHT.test(next)) return "";
  const separator = /[,、，；]|\s?;/.exec(run)?.[0] ?? "";
  const endsWithSpace = /\s/.test(run.slice(separator ? run.lastIndexOf(separator.at(-1)!) : 0));
  const spaceServedGap = run.endsWith(GAP) && /^[:!?]/.test(next);
  return separator + (endsWithSpace && !spaceServedGap ? " " : "");
}

/** Stands for a footnote with no space on either side, until `partAtNotes` has seen what follows it. */
export const TIGHT_NOTE = "\x07";

/** A footnote's mark, with or without spaces around it. */
export const NOTE = TIGHT_NOTE + GAP;

const NOTES = new RegExp(`[${GAP}${TIGHT_NOTE}]+`, "g");
const WITHIN_WORD = new RegExp(String.raw`\p{LC}${TIGHT_NOTE}\p{LC}`, "u");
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
export function partAtNotes(text: string, doubt: () => string, inDoubt = WITHIN_WORD): string {
  if (!text.includes(TIGHT_NOTE)) return text;
  return text.replace(NOTES, (run: string, at: number) => {
    if (!run.includes(TIGHT_NOTE)) return run;
    const before = text.slice(Math.max(0, at - CONTEXT), at);
    const after = text.slice(at + run.length, at + run.length + CONTEXT);
    const gap = run.includes(GAP) ? GAP : "";
    if (inDoubt.test(before + TIGHT_NOTE + after)) return doubt();
    return endsClause(before, after) ? `${gap} ` : gap;
  });
}
