// Undoes the Burrows-Wheeler transform. Each row of the sorted rotations leads to the row that ends one
// byte earlier in the text. Following that one chain would wait for memory at every step, so the chain
// is cut at many rows, several lanes walk the pieces at once, and the pieces are put in order afterwards.
import { MAX_BLOCK_LENGTH } from "../../bzip2-format";
import { NEXT_ROWS, ROWS } from "./rows";

const LANES = 16;
const ROWS_A_PIECE = 512;

/** For each byte value, the address of the first row that starts with it. */
const FIRST_ROWS = heap.alloc(4 * 256);
/** The row that each lane is at, or `~piece` where it has met the start of another piece. */
const LANE_ROWS = heap.alloc(4 * LANES);
const LANE_PIECES = heap.alloc(4 * LANES);
/** Each lane fills its own stretch backwards. Most of it is never touched, and so takes no memory. */
const TRACKS = heap.alloc(LANES * MAX_BLOCK_LENGTH);

class Piece {
  firstRow: i32 = 0;
  /** Its bytes in `TRACKS`. */
  start: usize = 0;
  end: usize = 0;
  /** The piece that precedes it in the text. */
  before: i32 = 0;
}

const PIECES = new StaticArray<Piece>(MAX_BLOCK_LENGTH / ROWS_A_PIECE + 2);
for (let index = 0; index < PIECES.length; index++) PIECES[index] = new Piece();

/** Writes the text of `length` rows. */
export function unsort(length: i32, origin: i32, text: usize): void {
  for (let byte = 0, first = ROWS; byte < 256; byte++) {
    store<usize>(FIRST_ROWS + 4 * byte, first);
    first += 4 * (load<i32>(NEXT_ROWS + 4 * byte) >> 8);
  }
  walk(cut(length, origin), length);
  assemble(length, text);
}

function startPiece(index: i32, row: i32): void {
  PIECES[index].firstRow = load<i32>(ROWS + 4 * row);
  store<i32>(ROWS + 4 * row, ~index);
}

/** Gives the number of pieces. The first starts at the origin, and so ends the text. */
function cut(length: i32, origin: i32): i32 {
  let count = 0;
  startPiece(count++, origin);
  for (let row = 0; row < length; row += ROWS_A_PIECE) if (row != origin) startPiece(count++, row);
  return count;
}

/** The rows form a permutation whatever the data, so every piece ends, and no row is met twice. */
function walk(pieces: i32, length: i32): void {
  // A row past the others, which leads to itself, is for lanes that have no piece left.
  const idleRow = length << 8;
  store<i32>(ROWS + 4 * length, idleRow);
  memory.fill(LANE_ROWS, 0xff, 4 * LANES);
  memory.fill(LANE_PIECES, 0xff, 4 * LANES);
  for (let free = MAX_BLOCK_LENGTH, started = 0, finished = 0; ; free = advance(free)) {
    for (let lane = 0; lane < LANES; lane++) {
      const met = load<i32>(LANE_ROWS + 4 * lane);
      if (met >= 0) continue;
      const here = TRACKS + lane * MAX_BLOCK_LENGTH + free;
      const done = load<i32>(LANE_PIECES + 4 * lane);
      if (done >= 0) {
        PIECES[done].start = here;
        PIECES[done].before = ~met;
        if (++finished == pieces) return;
      }
      store<i32>(LANE_ROWS + 4 * lane, started < pieces ? PIECES[started].firstRow : idleRow);
      store<i32>(LANE_PIECES + 4 * lane, started);
      if (started < pieces) PIECES[started++].end = here;
    }
  }
}

function step(lane: i32, track: usize): i32 {
  const row = load<i32>(LANE_ROWS + 4 * lane);
  store<u8>(track + lane * MAX_BLOCK_LENGTH, row);
  const next = load<i32>(load<usize>(FIRST_ROWS + 4 * (row & 255)) + 4 * (row >> 8));
  store<i32>(LANE_ROWS + 4 * lane, next);
  return next;
}

function stepFour(lane: i32, track: usize): i32 {
  const two = inline.always(step(lane, track)) | inline.always(step(lane + 1, track));
  return two | inline.always(step(lane + 2, track)) | inline.always(step(lane + 3, track));
}

/** Steps all lanes until one meets another piece. Takes and gives the room left in each track. */
function advance(free: i32): i32 {
  let all = 0;
  do {
    const track = TRACKS + --free;
    all = inline.always(stepFour(0, track)) | inline.always(stepFour(4, track));
    all |= inline.always(stepFour(8, track)) | inline.always(stepFour(12, track));
  } while (all >= 0);
  return free;
}

function assemble(length: i32, text: usize): void {
  let free = length;
  let index = 0;
  do {
    const piece = PIECES[index];
    free -= i32(piece.end - piece.start);
    memory.copy(text + free, piece.start, piece.end - piece.start);
    index = piece.before;
  } while (index != 0);

  // In a periodic text the chain closes after one period.
  while (free > 0) {
    const size = min(free, length - free);
    free -= size;
    memory.copy(text + free, text + length - size, size);
  }
}
