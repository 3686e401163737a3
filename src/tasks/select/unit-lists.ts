const LISTS_A_PAGE = 4096;

interface Page {
  units: Uint16Array | Uint32Array;
  /** Where each list starts, and where the last ends. */
  starts: Uint32Array;
}

/** Each sentence's units, packed: as arrays, those of a million sentences would fill a gigabyte. */
export class UnitLists {
  private readonly pages: Page[] = [];

  constructor(
    readonly length: number,
    unitsOf: (sentence: number) => number[],
  ) {
    const scratch: number[] = [];
    for (let first = 0; first < length; first += LISTS_A_PAGE) {
      const starts = new Uint32Array(Math.min(LISTS_A_PAGE, length - first) + 1);
      let size = 0;
      let highest = 0;
      for (let index = 1; index < starts.length; index++) {
        for (const unit of unitsOf(first + index - 1)) {
          scratch[size++] = unit;
          highest = Math.max(highest, unit);
        }
        starts[index] = size;
      }
      const units = highest > 0xffff ? new Uint32Array(size) : new Uint16Array(size);
      for (let at = 0; at < size; at++) units[at] = scratch[at]!;
      this.pages.push({ units, starts });
    }
  }

  of(sentence: number): Page["units"] {
    const { units, starts } = this.pages[Math.floor(sentence / LISTS_A_PAGE)]!;
    const index = sentence % LISTS_A_PAGE;
    return units.subarray(starts[index], starts[index + 1]);
  }
}
