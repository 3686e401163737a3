import { RUN_LENGTH } from "../../bzip2-format";
import { WIDTH } from "../ascii-set";
import { noteWritten } from "../written";

const LONGEST_RUN = RUN_LENGTH + 255;

/** A bit for each of sixteen bytes that starts a run. */
function runsAt(at: usize): i32 {
  const bytes = v128.load(at);
  const pairs = v128.and(i8x16.eq(bytes, v128.load(at, 1)), i8x16.eq(bytes, v128.load(at, 2)));
  return i8x16.bitmask(v128.and(pairs, i8x16.eq(bytes, v128.load(at, 3))));
}

/** Writes out the runs that bzip2 folds before it sorts, as far as there is room. Gives where it stopped. */
export function unfoldRuns(at: usize, limit: usize, to: usize, room: usize): usize {
  while (at < limit && to + WIDTH + LONGEST_RUN <= room) {
    v128.store(to, v128.load(at));
    const runs = inline.always(runsAt(at));
    if (runs == 0 && at + WIDTH <= limit) {
      at += WIDTH;
      to += WIDTH;
      continue;
    }
    const plain = min<usize>(ctz(runs | (1 << WIDTH)), limit - at);
    at += plain;
    to += plain;
    if (at == limit) break;
    const isCounted = at + RUN_LENGTH < limit;
    const length = isCounted ? RUN_LENGTH + i32(load<u8>(at, RUN_LENGTH)) : i32(limit - at);
    memory.fill(to, load<u8>(at), length);
    at = isCounted ? at + RUN_LENGTH + 1 : limit;
    to += length;
  }
  noteWritten(to);
  return at;
}
