import { AMPERSAND, GREATER, LESS, Literal, NEWLINE, QUOTE, RETURN } from "./ascii";
import { copyToMember, setOf } from "./ascii-set";
import { noteWritten, written } from "./written";

export { written };

const SPECIAL = setOf("&\r");
const LT = new Literal("&lt;");
const GT = new Literal("&gt;");
const QUOT = new Literal("&quot;");
const AMP = new Literal("&amp;");

export const FREE = heap.alloc(0);

/** Copies text with `\n` for its line ends, up to the first reference that is not one of the usual four. */
export function unescape(at: usize, limit: usize, to: usize): usize {
  while (at < limit) {
    const special = inline.always(copyToMember(SPECIAL, at, limit, to));
    to += special - at;
    at = special;
    if (at == limit) break;
    if (LT.isAt(at) || GT.isAt(at)) {
      store<u8>(to++, LT.isAt(at) ? LESS : GREATER);
      at += 4;
    } else if (QUOT.isAt(at)) {
      store<u8>(to++, QUOTE);
      at += 6;
    } else if (AMP.isAt(at)) {
      store<u8>(to++, AMPERSAND);
      at += 5;
    } else if (load<u8>(at) == RETURN) {
      if (load<u8>(++at) != NEWLINE) store<u8>(to++, NEWLINE);
    } else break;
  }
  noteWritten(to);
  return at;
}
