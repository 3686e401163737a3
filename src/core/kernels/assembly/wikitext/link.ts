import { APOSTROPHE, Literal, PIPE } from "../ascii";
import { addTo, copyToMember, findMember, setOf } from "../ascii-set";

const ENDS_PLAIN_TARGET = setOf(":%|[]{}<>\n");
const ENDS_PLAIN_LABEL = setOf("]'\n");
const OPENING = new Literal("[[");
const CLOSING = new Literal("]]");

export function keepOutOfLabels(code: i32): void {
  addTo(ENDS_PLAIN_LABEL, code);
}

/** Where the shown text starts, if a link without a namespace or escapes is at `at`. Otherwise 0. */
export function startOfLabel(at: usize, limit: usize): usize {
  if (!OPENING.isAt(at)) return 0;
  const targetEnd = findMember(ENDS_PLAIN_TARGET, at + 2, limit);
  if (targetEnd == limit) return 0;
  if (load<u8>(targetEnd) == PIPE) return targetEnd + 1;
  return CLOSING.isAt(targetEnd) ? at + 2 : 0;
}

/** Copies a label of two bytes or more that holds no markup, and gives its end. For any other, 0. */
export function copyPlainLabel(start: usize, limit: usize, to: usize): usize {
  let at = copyToMember(ENDS_PLAIN_LABEL, start, limit, to);
  while (at < limit && load<u8>(at) == APOSTROPHE && load<u8>(at, 1) != APOSTROPHE) {
    at++;
    at = copyToMember(ENDS_PLAIN_LABEL, at, limit, to + (at - start));
  }
  return at >= start + 2 && at + 2 <= limit && CLOSING.isAt(at) ? at : 0;
}
