import { unitsOf } from "../code-units.js";
import { closeGaps } from "./gaps.js";

const INVISIBLE =
  // eslint-disable-next-line no-control-regex -- they are what it removes
  /[\0\x02-\x08\x0e-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
const ODD_SPACES = /\s{2,}|[^\S ]/g;
const STRAY_MARKUP =
  /\{\{+|\}\}+|\[\[+|\]\]+|''+|<\/?[a-z!][^<>]*>|<\/?[a-z]+|<!--|&(?:#x?[\da-f]+|[a-z][a-z\d]*);|\ufffd+/gi;

/** A block's final text: one space between words, no scars, and a hole for each remnant of markup. */
export function tidy(raw: string, strayMark: () => string): string {
  let text = closeGaps(raw);
  const suspects = suspectsIn(text);
  if (suspects & HAS_INVISIBLE) text = text.replace(INVISIBLE, "");
  if (suspects & HAS_SPACES) text = text.replace(ODD_SPACES, " ");
  if (suspects & HAS_MARKUP) text = text.replace(STRAY_MARKUP, strayMark);
  return text.trim();
}

/** For each character, a low bit if two of its kind in a row are suspect, or a high one if it is so alone. */
const SUSPECT = new Uint16Array(0x10000);
[..." '{}[]"].forEach((char, index) => (SUSPECT[char.charCodeAt(0)] = 1 << index));
const [CONTROL, ODD_SPACE, SIGN] = [0x100, 0x200, 0x400];
const SUSPECT_ALONE: [number, string][] = [
  [CONTROL, "\0-\x1f \x7f-\x9f \xad \u061c \u200b \u200e-\u200f \u202a-\u202e \u2060-\u2069 \ufeff"],
  [ODD_SPACE, "\xa0 \u1680 \u2000-\u200a \u2028-\u2029 \u202f \u205f \u3000"],
  [SIGN, "& < \ufffd"],
];
for (const [bit, ranges] of SUSPECT_ALONE) {
  for (const range of ranges.split(" "))
    SUSPECT.fill(bit, range.charCodeAt(0), range.charCodeAt(range.length - 1) + 1);
}

// Taking out an invisible character may bring two spaces or two brackets together.
const HAS_INVISIBLE = CONTROL;
const HAS_SPACES = CONTROL | ODD_SPACE | 0b1;
const HAS_MARKUP = CONTROL | SIGN | 0b111110;

/** Most blocks need no cleaning, or only one kind, and this finds out much faster than the patterns. */
function suspectsIn(text: string): number {
  const units = unitsOf(text);
  const suspect = SUSPECT;
  let found = 0;
  for (let at = 0, before = 0xff00, { length } = text; at < length; at++) {
    const here = suspect[units[at]!]!;
    found |= here & before;
    before = here | 0xff00;
  }
  return found;
}
