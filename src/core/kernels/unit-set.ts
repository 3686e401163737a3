import { writeUtf16 } from "../base/bytes.js";
import { Kernel, SLACK } from "./kernel.js";

interface Functions {
  SET_BYTES: { value: number };
  add: (set: number, unit: number) => void;
  addDoubled: (set: number, unit: number) => void;
  findMembers: (set: number, text: number, length: number, indices: number) => number;
  countRuns: (set: number, text: number, length: number, most: number) => number;
}

// The kernel's memory holds the sets, then one text, then the places that were found in it.
const kernel = new Kernel<Functions>("units");
const { SET_BYTES, add, addDoubled, findMembers, countRuns } = kernel.exports;
let textAt = kernel.free;
let placesAt = 0;
let loaded = "";
let units: Uint16Array = new Uint16Array(0);
let places: Int32Array = new Int32Array(0);

/**
 * An array that starts with a text's UTF-16 units, until it is asked for another. A loop reads it faster than a
 * slice of a string, and all who read one text in a row share one copy.
 */
export function unitsOf(text: string): Uint16Array {
  if (text !== loaded) {
    if (text.length >= units.length) makeRoom(text.length);
    writeUtf16(text, kernel.bytes, textAt);
  }
  // Also for an equal text, which would otherwise be compared whole at each call.
  loaded = text;
  return units;
}

function makeRoom(length: number): void {
  const room = (length + 2 * SLACK) & -SLACK;
  placesAt = textAt + 2 * room + SLACK;
  kernel.reserve(placesAt + 4 * room);
  units = new Uint16Array(kernel.bytes.buffer, textAt, room);
  places = new Int32Array(kernel.bytes.buffer, placesAt, room);
  loaded = "";
}

/** A set of UTF-16 units that searches a text sixteen units at a time. Its 64 KB are never freed. */
export class UnitSet {
  private readonly address = textAt;

  /** The ASCII characters in `doubled` are found only right after one of their own. */
  constructor(members: Iterable<number>, doubled = "") {
    textAt += SET_BYTES.value + SLACK;
    makeRoom(0);
    kernel.bytes.fill(0, this.address, textAt);
    for (const unit of members) add(this.address, unit);
    for (const character of doubled) addDoubled(this.address, character.charCodeAt(0));
  }

  /** The indices that the last search found, by any set. */
  get places(): Int32Array {
    return places;
  }

  /** Puts the indices of the members into `places`, and gives their count. */
  findIn(text: string): number {
    unitsOf(text);
    return findMembers(this.address, textAt, text.length, placesAt);
  }

  /** Counts the runs of other units in a part of a text, at least until they are more than `most`. */
  countRunsBetween(text: string, start: number, end: number, most: number): number {
    unitsOf(text);
    return countRuns(this.address, textAt + 2 * start, end - start, most);
  }
}

/** The units of ranges that are written as `a-z` or `a`, with spaces between them. */
export function* unitsIn(ranges: string): Generator<number> {
  for (const range of ranges.split(" ")) {
    for (let unit = range.charCodeAt(0); unit <= range.charCodeAt(range.length - 1); unit++) yield unit;
  }
}
