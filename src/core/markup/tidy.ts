import { UnitSet, unitsIn } from "../kernels/unit-set.js";
import { closeGaps } from "./gaps.js";

const INVISIBLE =
  // eslint-disable-next-line no-control-regex -- they are what it removes
  /[\x02-\x08\x0e-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
/** Any run of spaces but a single plain one. */
const ODD_SPACES = / (?![!-~])\s+|[^ -~](?<=\s)\s*/g;
const STRAY_MARKUP =
  /\{\{+|\}\}+|\[\[+|\]\]+|''+|<\/?[a-z!][^<>]*>|<\/?[a-z]+|<!--|&(?:#x?[\da-f]+|[a-z][a-z\d]*);|[\0\ufffd]+/gi;

/** A block's final text: one space between words, no scars, and a hole for each remnant of markup. */
export function tidy(raw: string, strayMark: () => string): string {
  let text = closeGaps(raw);
  const suspects = suspectsIn(text);
  if (suspects & HAS_INVISIBLE) text = text.replace(INVISIBLE, "");
  if (suspects & HAS_SPACES) text = text.replace(ODD_SPACES, " ");
  if (suspects & HAS_MARKUP) text = text.replace(STRAY_MARKUP, strayMark);
  return text.trim();
}

const HAS_INVISIBLE = 1;
const HAS_SPACES = 2;
const HAS_MARKUP = 4;

/** What each character calls for. Taking out an invisible one may bring two spaces or two brackets together. */
const NEEDS = new Map<number, number>();
for (const [needs, ranges] of [
  [
    HAS_INVISIBLE | HAS_SPACES | HAS_MARKUP,
    "\0-\x1f \x7f-\x9f \xad \u061c \u200b \u200e-\u200f \u202a-\u202e \u2060-\u2069 \ufeff",
  ],
  [HAS_SPACES, "\xa0 \u1680 \u2000-\u200a \u2028-\u2029 \u202f \u205f \u3000"],
  [HAS_MARKUP, "& < \ufffd"],
] as const) {
  for (const unit of unitsIn(ranges)) NEEDS.set(unit, needs);
}
const SUSPECTS = new UnitSet(NEEDS.keys(), " '{}[]");
const SPACE = 0x20;

/** Most blocks need no cleaning, or only one kind, and this finds out much faster than the patterns. */
function suspectsIn(text: string): number {
  let found = 0;
  const count = SUSPECTS.findIn(text);
  for (let index = 0; index < count; index++) {
    const unit = text.charCodeAt(SUSPECTS.places[index]!);
    found |= unit === SPACE ? HAS_SPACES : (NEEDS.get(unit) ?? HAS_MARKUP);
  }
  return found;
}

/** Adds a text's lines to a list. On text that is not Latin-1, this is faster than `split`. */
export function linesOf(text: string, lines: string[] = []): string[] {
  let from = 0;
  for (let to; (to = text.indexOf("\n", from)) >= 0; from = to + 1) lines.push(text.slice(from, to));
  lines.push(text.slice(from));
  return lines;
}
