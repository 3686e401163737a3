// The scanner's output lies at `start`. Its functions take and give the address of its end.
import { NEWLINE } from "../ascii";
import { membersAmong, setOf } from "../ascii-set";

/** As in markup/gaps.ts. */
const GAP: u8 = 0x01;

/** Most footnotes follow one of these, and leave nothing to mend. Small letters may end a citing word. */
const NEEDS_NO_GAP = setOf('\x01.!?")_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/** The output reads as if two line ends came before it. */
export function beginOutput(start: usize): void {
  store<u8>(start - 2, NEWLINE);
  store<u8>(start - 1, NEWLINE);
}

/** Notes that something invisible stood here. */
export function gap(end: usize): usize {
  store<u8>(end, GAP);
  return membersAmong(v128.load8_splat(end - 1), NEEDS_NO_GAP) ? end : end + 1;
}

export function insert(byte: u8, at: usize, end: usize): usize {
  at = min(at, end);
  memory.copy(at + 1, at, end - at);
  store<u8>(at, byte);
  return end + 1;
}
