import { Kernel, SLACK } from "./kernel.js";

interface Functions {
  add(unit: number): void;
  addDoubled(unit: number): void;
  findMembers(text: number, length: number, indices: number): number;
  countRuns(text: number, lengths: number, count: number): void;
}

/** A set of UTF-16 units that searches a text sixteen units at a time. */
export class UnitSet {
  /** The text of the last search. A loop reads it faster here than from a slice of a string. */
  units: Uint16Array = new Uint16Array(0);
  /** The numbers that the last search gave. */
  results: Int32Array = new Int32Array(0);
  private readonly kernel = new Kernel<Functions>("units");
  private resultsAt = 0;

  /** The ASCII characters in `doubled` are found only right after one of their own. */
  constructor(members: Iterable<number>, doubled = "") {
    for (const unit of members) this.kernel.exports.add(unit);
    for (const character of doubled) this.kernel.exports.addDoubled(character.charCodeAt(0));
  }

  /** Puts the indices of the members into `results`, and gives their count. */
  findIn(text: string): number {
    this.load(text, text.length);
    return this.kernel.exports.findMembers(this.kernel.free, text.length, this.resultsAt);
  }

  /** For each text, puts into `results` how many runs of other units it has. */
  countRunsBetween(texts: string[]): void {
    this.load(texts.length === 1 ? texts[0]! : texts.join(""), texts.length);
    for (let index = 0; index < texts.length; index++) this.results[index] = texts[index]!.length;
    this.kernel.exports.countRuns(this.kernel.free, this.resultsAt, texts.length);
  }

  private load(text: string, mostResults: number): void {
    const { kernel } = this;
    const needed = Math.max(text.length, mostResults);
    if (needed >= this.units.length) {
      const room = (needed + 2 * SLACK) & -SLACK;
      this.resultsAt = kernel.free + 2 * room + SLACK;
      kernel.reserve(this.resultsAt + 4 * room);
      this.units = new Uint16Array(kernel.bytes.buffer, kernel.free, room);
      this.results = new Int32Array(kernel.bytes.buffer, this.resultsAt, room);
    }
    kernel.bytes.write(text, kernel.free, "utf16le");
  }
}

/** The units of ranges that are written as `a-z` or `a`, with spaces between them. */
export function* unitsIn(ranges: string): Generator<number> {
  for (const range of ranges.split(" ")) {
    for (let unit = range.charCodeAt(0); unit <= range.charCodeAt(range.length - 1); unit++) yield unit;
  }
}
