import { viewOf } from "../../byte-view.js";
import { RUN_LENGTH } from "../../bzip2-format.js";

/** Writes out the runs that bzip2 folds before it sorts. Gives a buffer of its own. */
export function unfoldRuns(text: Uint8Array): Buffer {
  const view = viewOf(text);
  const counts: number[] = [];
  let size = text.length;
  for (let at = nextCount(view, 0, text.length); at >= 0; at = nextCount(view, at + 1, text.length)) {
    counts.push(at);
    size += text[at]! - 1;
  }

  const bytes = Buffer.allocUnsafeSlow(size);
  let from = 0;
  let to = 0;
  for (const at of counts) {
    bytes.set(text.subarray(from, at), to);
    to += at - from;
    const byte = text[at - 1]!;
    for (const end = to + text[at]!; to < end; to++) bytes[to] = byte;
    from = at + 1;
  }
  bytes.set(text.subarray(from), to);
  return bytes;
}

/** The offset of the count after the next run, or -1. A run has three equal bytes at an even distance. */
function nextCount(view: DataView, from: number, length: number): number {
  for (let i = from; i + RUN_LENGTH <= length; i += 2) {
    const word = view.getInt32(i, true);
    const changes = word ^ (word >>> 8);
    if ((changes & 0xffff) !== 0) continue;
    if (i > from && view.getUint8(i - 1) === (word & 255)) return i - 1 + RUN_LENGTH;
    if ((changes & 0xff0000) === 0 && i + RUN_LENGTH < length) return i + RUN_LENGTH;
  }
  return -1;
}
