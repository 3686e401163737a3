// Undoes the Burrows-Wheeler transform. Each row of the sorted rotations links to the row that ends one
// byte earlier in the text. Following that one chain would wait for memory at every step, so the chain
// is cut at many rows, several lanes walk the pieces at once, and the pieces are put in order afterwards.
import { MAX_BLOCK_LENGTH } from "../../bzip2-format.js";

/** As many as `advance` has variables. */
const LANES = 8;
const TRACK_LENGTH = MAX_BLOCK_LENGTH;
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
const TRACKS = new Uint8Array(LANES * TRACK_LENGTH);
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
  const links = LINKS;
  const nextRow = NEXT_ROW;
  for (let row = from; row < to; row++) {
    const byte = column[row]!;
    const next = nextRow[byte]!;
    links[row] = next;
    nextRow[byte] = (next + 256) | 0;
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
  for (let free = TRACK_LENGTH; ; free = advance(free)) {
    for (let lane = 0; lane < LANES; lane++) {
      if (LANE_LINKS[lane]! >= 0) continue;
      const here = lane * TRACK_LENGTH + free;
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
  const links = LINKS;
  const tracks = TRACKS;
  let a = LANE_LINKS[0]! | 0;
  let b = LANE_LINKS[1]! | 0;
  let c = LANE_LINKS[2]! | 0;
  let d = LANE_LINKS[3]! | 0;
  let e = LANE_LINKS[4]! | 0;
  let f = LANE_LINKS[5]! | 0;
  let g = LANE_LINKS[6]! | 0;
  let h = LANE_LINKS[7]! | 0;
  do {
    free = (free - 1) & 0xfffff; // The mask spares the sums below their overflow checks.
    tracks[free + 0 * TRACK_LENGTH] = a;
    tracks[free + 1 * TRACK_LENGTH] = b;
    tracks[free + 2 * TRACK_LENGTH] = c;
    tracks[free + 3 * TRACK_LENGTH] = d;
    tracks[free + 4 * TRACK_LENGTH] = e;
    tracks[free + 5 * TRACK_LENGTH] = f;
    tracks[free + 6 * TRACK_LENGTH] = g;
    tracks[free + 7 * TRACK_LENGTH] = h;
    a = links[a >> 8]! | 0;
    b = links[b >> 8]! | 0;
    c = links[c >> 8]! | 0;
    d = links[d >> 8]! | 0;
    e = links[e >> 8]! | 0;
    f = links[f >> 8]! | 0;
    g = links[g >> 8]! | 0;
    h = links[h >> 8]! | 0;
  } while ((a | b | c | d | e | f | g | h) >= 0);
  LANE_LINKS.set([a, b, c, d, e, f, g, h]);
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
