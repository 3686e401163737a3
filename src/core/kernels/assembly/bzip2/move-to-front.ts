import { WIDTH } from "../ascii-set";

/** The byte values, last used first. While a group is read, the first `NEAR` are in two vectors instead. */
export const RECENT = heap.alloc(256);
export const NEAR = 2 * WIDTH;

/** For each near place, the lanes that each vector takes from the first and from the second. */
const MOVES = heap.alloc(NEAR * 4 * WIDTH);
const NO_LANE = 0xff;

for (let place = 0; place < NEAR; place++) {
  for (let to = 0; to < NEAR; to++) {
    const from = to == 0 ? place : to <= place ? to - 1 : to;
    const lanes = MOVES + place * 4 * WIDTH + (to / WIDTH) * 2 * WIDTH + (to % WIDTH);
    store<u8>(lanes, from < WIDTH ? from : NO_LANE);
    store<u8>(lanes, from < WIDTH ? NO_LANE : from - WIDTH, WIDTH);
  }
}

/** One of the two vectors (`half` 0 or 1), after the value at a near place has moved to the front. */
export function moved(first: v128, second: v128, place: i32, half: i32): v128 {
  const lanes = MOVES + (place * 4 + half * 2) * WIDTH;
  return v128.or(i8x16.swizzle(first, v128.load(lanes)), i8x16.swizzle(second, v128.load(lanes, WIDTH)));
}

/** Takes the value at a far place out of the list. `incoming` is the last near one, which so becomes far. */
export function takeFar(place: i32, incoming: u8): u8 {
  const value = load<u8>(RECENT + place);
  let end = RECENT + place + 1;
  // The last step may also move some of the near values, whose bytes here are not used.
  store<u8>(RECENT + NEAR - 1, incoming);
  for (; end > RECENT + NEAR; end -= WIDTH) v128.store(end - WIDTH, v128.load(end - WIDTH - 1));
  return value;
}
