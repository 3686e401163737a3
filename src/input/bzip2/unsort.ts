// Undoes the Burrows-Wheeler transform. Each row of the sorted rotations links to the row that ends one
// byte earlier in the text. Following that one chain would wait for memory at every step, so the chain
// is cut at many rows, several lanes walk the pieces at once, and the pieces are put in order afterwards.
import { MAX_BLOCK_LENGTH } from "../../bzip2-format.js";

const LANES = 16;
const ROWS_PER_PIECE = 2048;
const BATCH = 8192;

/** A row that links to itself, for lanes that have no piece left. */
const IDLE_ROW = MAX_BLOCK_LENGTH;

/** For each row, `next row << 8 | its last byte`, or `~piece` where a piece starts. */
const LINKS = new Int32Array(MAX_BLOCK_LENGTH + 1);
LINKS[IDLE_ROW] = IDLE_ROW << 8;

const NEXT_ROW = new Int32Array(256);
const LANE_LINKS = new Int32Array(LANES);

/** Each lane fills its own stretch backwards. Most of it is never touched, and so takes no memory. */
const TRACKS = new Uint8Array(LANES * MAX_BLOCK_LENGTH);
const TEXT = new Uint8Array(MAX_BLOCK_LENGTH);

interface Piece {
  firstLink: number;
  /** Its bytes in `TRACKS`. */
  start: number;
  end: number;
  /** The piece that precedes it in the text. */
  before: number;
}

/** The text whose sorted rotations end in `column`. The next call overwrites it. */
export function unsort(column: Uint8Array, counts: Int32Array, origin: number): Uint8Array {
  for (let byte = 0, row = 0; byte < 256; row += counts[byte++]!) NEXT_ROW[byte] = (row << 8) | byte;
  for (let row = 0; row < column.length; row += BATCH)
    link(column, row, Math.min(row + BATCH, column.length));
  const pieces = cut(column.length, origin);
  walk(pieces);
  return assemble(pieces, column.length);
}

function link(column: Uint8Array, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const byte = column[row]!;
    const next = NEXT_ROW[byte]!;
    LINKS[row] = next;
    NEXT_ROW[byte] = (next + 256) | 0;
  }
}

/** The first piece starts at the origin, and so ends the text. */
function cut(length: number, origin: number): Piece[] {
  const rows = [origin];
  for (let row = 0; row < length; row += ROWS_PER_PIECE) if (row !== origin) rows.push(row);
  return rows.map((row, index) => {
    const piece = { firstLink: LINKS[row]!, start: 0, end: 0, before: 0 };
    LINKS[row] = ~index;
    return piece;
  });
}

/** The links are a permutation whatever the data, so every piece ends, and no row is met twice. */
function walk(pieces: Piece[]): void {
  const walking = new Array<Piece | undefined>(LANES);
  let started = 0;
  let finished = 0;
  LANE_LINKS.fill(-1);
  for (let free = MAX_BLOCK_LENGTH; ; free = advance(free)) {
    for (let lane = 0; lane < LANES; lane++) {
      if (LANE_LINKS[lane]! >= 0) continue;
      const here = lane * MAX_BLOCK_LENGTH + free;
      const done = walking[lane];
      if (done) {
        done.start = here;
        done.before = ~LANE_LINKS[lane]!;
        if (++finished === pieces.length) return;
      }
      const next = (walking[lane] = started < pieces.length ? pieces[started++] : undefined);
      if (next) next.end = here;
      LANE_LINKS[lane] = next ? next.firstLink : IDLE_ROW << 8;
    }
  }
}

/** Steps all lanes until one meets another piece. Takes and gives the room left in each track. */
function advance(free: number): number {
  let met = 0;
  while (met >= 0) {
    free--;
    for (let lane = 0, at = free; lane < LANES; lane++, at = (at + MAX_BLOCK_LENGTH) | 0) {
      const link = LANE_LINKS[lane]!;
      TRACKS[at] = link;
      met |= LANE_LINKS[lane] = LINKS[link >> 8]!;
    }
  }
  return free;
}

function assemble(pieces: Piece[], length: number): Uint8Array {
  let free = length;
  let index = 0;
  do {
    const { start, end, before } = pieces[index]!;
    free -= end - start;
    TEXT.set(TRACKS.subarray(start, end), free);
    index = before;
  } while (index !== 0);

  // In a periodic text the chain closes after one period.
  while (free > 0) {
    const size = Math.min(free, length - free);
    free -= size;
    TEXT.copyWithin(free, length - size, length);
  }
  return TEXT.subarray(0, length);
}
