import { viewOf } from "../byte-view.js";

const [AMPERSAND, SEMICOLON, RETURN, NEWLINE] = [38, 59, 13, 10];
const LONGEST_REFERENCE = "&#x0010FFFF;".length;
const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Only XML's own five entities and numbers: one from a DOCTYPE is never expanded. */
function referenced(name: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export function unescapeText(text: string): string {
  return text.replace(/&(#?\w+);/g, (whole, name: string) => referenced(name) ?? whole);
}

const wordOf = (text: string) => Buffer.from(text).readInt32LE();
const [LT, GT, QUOT, AMP] = ["&lt;", "&gt;", "&quo", "&amp"].map(wordOf);

/** Unescapes element content in place and makes its line ends `\n`. Most of a dump's bytes pass through here. */
export const unescapeBytes = (bytes: Buffer) => bytes.subarray(0, compact(bytes));

/** Gives the new length. */
function compact(bytes: Buffer): number {
  const view = viewOf(bytes);
  const length = bytes.length;
  let to = 0;
  for (let at = 0; at < length;) {
    const word = at + 4 <= length ? view.getInt32(at, true) : AMPERSAND;
    const ampersands = word ^ 0x26262626;
    const returns = word ^ 0x0d0d0d0d;
    // Four bytes at a time while none of them is `&` or a return.
    if (
      ((((ampersands - 0x01010101) & ~ampersands) | ((returns - 0x01010101) & ~returns)) & 0x80808080) ===
      0
    ) {
      view.setInt32(to, word, true);
      at += 4;
      to += 4;
      continue;
    }
    const byte = bytes[at]!;
    if (byte === RETURN) {
      if (bytes[++at] !== NEWLINE) bytes[to++] = NEWLINE;
    } else if (byte !== AMPERSAND) {
      bytes[to++] = byte;
      at++;
    } else if (word === LT || word === GT) {
      bytes[to++] = word === LT ? 60 : 62;
      at += 4;
    } else if (word === QUOT && bytes[at + 4] === 116 && bytes[at + 5] === SEMICOLON) {
      bytes[to++] = 34;
      at += 6;
    } else if (word === AMP && bytes[at + 4] === SEMICOLON) {
      bytes[to++] = AMPERSAND;
      at += 5;
    } else {
      const name = /^&(#?\w+);/.exec(bytes.toString("latin1", at, at + LONGEST_REFERENCE))?.[1] ?? "";
      const character = referenced(name);
      to += bytes.write(character ?? "&", to);
      at += character ? name.length + 2 : 1;
    }
  }
  return to;
}
