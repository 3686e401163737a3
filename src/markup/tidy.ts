import { closeGaps } from "./gaps.js";

const INVISIBLE =
  // eslint-disable-next-line no-control-regex -- they are what it removes
  /[\0\x02-\x08\x0e-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
const ODD_SPACES = /\s{2,}|[^\S ]/g;
const STRAY_MARKUP =
  /\{\{+|\}\}+|\[\[+|\]\]+|''+|<\/?[a-z!][^<>]*>|<\/?[a-z]+|<!--|&(?:#x?[\da-f]+|[a-z][a-z\d]*);|\ufffd+/gi;

/** A block's final text: one space between words, no scars, and a hole for each remnant of markup. */
export function tidy(raw: string, strayMark: () => string): string {
  const text = closeGaps(raw);
  if (isTidy(text)) return text.trim();
  return text.replace(INVISIBLE, "").replace(ODD_SPACES, " ").replace(STRAY_MARKUP, strayMark).trim();
}

/** For each character, a bit if two of its kind in a row are suspect, or all bits if one alone is. */
const SUSPECT = new Uint8Array(0x10000);
const ALWAYS = 0xff;
[..." '{}[]"].forEach((char, index) => (SUSPECT[char.charCodeAt(0)] = 1 << index));
const SUSPECT_RANGES =
  "\0-\x1f & < \x7f-\xa0 \xad \u061c \u1680 \u2000-\u200b \u200e-\u200f \u2028-\u202f \u205f-\u2069 \u3000 \ufeff \ufffd";
for (const range of SUSPECT_RANGES.split(" ")) {
  SUSPECT.fill(ALWAYS, range.charCodeAt(0), range.charCodeAt(range.length - 1) + 1);
}

/** A typed array is read several times faster than a slice of a string. */
const units = new Uint16Array(1 << 14);
const unitBytes = Buffer.from(units.buffer);

/** Most blocks need no cleaning, and this finds out much faster than a pattern. */
function isTidy(text: string): boolean {
  if (text.length > units.length) return false;
  const length = unitBytes.write(text, "utf16le") / 2;
  let previous = 0;
  for (let at = 0; at < length; at++) {
    const suspect = SUSPECT[units[at]!]!;
    if (suspect === ALWAYS || (suspect & previous) !== 0) return false;
    previous = suspect;
  }
  return true;
}
