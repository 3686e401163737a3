// Reads the bulk of a page: text, line ends, bold and italics, and the plainest links and footnotes.
// Anything else is left to the rules in markup/wikitext.
import { APOSTROPHE, LESS, NEWLINE, OPENING_BRACKET } from "../ascii";
import { addTo, copyToMember, setOf } from "../ascii-set";
import { noteWritten, written } from "../written";
import { addApostrophes, endEmphasis, forgetEmphasis } from "./emphasis";
import { endOfPlainFootnote } from "./footnote";
import { copyPlainLabel, keepOutOfLabels, startOfLabel } from "./link";
import { beginOutput, gap } from "./output";

export { endEmphasis, gap, written };

const STARTS = setOf("'\n");

export const FREE = heap.alloc(0);

/** Names a character that may start a rule's construct. */
export function stopAt(code: i32): void {
  addTo(STARTS, code);
  keepOutOfLabels(code);
}

export function beginPage(output: usize): void {
  beginOutput(output);
  forgetEmphasis();
}

/** Gives the address of the first construct that it leaves to the rules, or `limit`. */
export function copyPlain(at: usize, limit: usize, to: usize): usize {
  while (at < limit) {
    const start = inline.always(copyToMember(STARTS, at, limit, to));
    to += start - at;
    at = start;
    if (at == limit) break;
    const byte = load<u8>(at);
    if (byte == NEWLINE) {
      to = endEmphasis(to);
      store<u8>(to++, NEWLINE);
      at++;
    } else if (byte == APOSTROPHE) {
      while (at < limit && load<u8>(at) == APOSTROPHE) at++;
      to = addApostrophes(at - start, to);
    } else if (byte == OPENING_BRACKET) {
      const label = startOfLabel(at, limit);
      const labelEnd = label ? copyPlainLabel(label, limit, to) : 0;
      if (!labelEnd) break;
      to += labelEnd - label;
      at = labelEnd + 2;
    } else {
      const end = byte == LESS ? endOfPlainFootnote(at, limit) : 0;
      if (!end) break;
      to = gap(to);
      at = end;
    }
  }
  noteWritten(to);
  return at;
}
