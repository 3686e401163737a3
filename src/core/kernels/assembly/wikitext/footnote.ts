import { GREATER, Literal, SLASH, SPACE } from "../ascii";
import { findMember, membersAmong, setOf } from "../ascii-set";

const ANGLES = setOf("<>");
const TAG_START = setOf("<");
/** Before anything else, a footnote may be all that parts two words. */
const STARTS_NO_WORD = setOf(" \n.,;:)");
const OPENING = new Literal("<ref");
const CLOSING = new Literal("</ref>");
const NEXT_IN_ROW = new Literal(",<ref");
const LOWER_CASE_BIT: u8 = 0x20;
const LETTER_R: u8 = 0x72;

function endOfContent(at: usize, limit: usize): usize {
  for (; (at = findMember(TAG_START, at, limit)) < limit; at++) {
    if (CLOSING.isAt(at)) return at + 6;
    const mayClose = load<u8>(at, 1) == SLASH && (load<u8>(at, 2) | LOWER_CASE_BIT) == LETTER_R;
    if (mayClose || OPENING.isAt(at)) break;
  }
  return 0;
}

/** The end of the well-formed `<ref>` element at `at`. For anything doubtful, 0. */
export function endOfPlainFootnote(at: usize, limit: usize): usize {
  const afterName = load<u8>(at, 4);
  if (!OPENING.isAt(at) || (afterName != SPACE && afterName != GREATER && afterName != SLASH)) return 0;
  const angle = findMember(ANGLES, at + 4, limit);
  if (angle == limit || load<u8>(angle) != GREATER) return 0;
  const end = load<u8>(angle - 1) == SLASH ? angle + 1 : endOfContent(angle + 1, limit);
  if (end == 0 || end > limit || NEXT_IN_ROW.isAt(end)) return 0;
  return membersAmong(v128.load8_splat(end), STARTS_NO_WORD) || OPENING.isAt(end) ? end : 0;
}
