import { ranked } from "../extract/stats.js";

const KEPT = 2000;

export interface SavedTally {
  entries: [string, number][];
  exact: boolean;
}

/** Counts texts in bounded memory by forgetting the rarest now and then. Counts are lower bounds from then on. */
export class Tally {
  private counts: Map<string, number>;
  exact: boolean;

  constructor({ entries, exact }: SavedTally = { entries: [], exact: true }) {
    this.counts = new Map(entries);
    this.exact = exact;
  }

  add(text: string): void {
    this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
    if (this.counts.size < 2 * KEPT) return;
    this.counts = new Map(this.top(KEPT));
    this.exact = false;
  }

  top(limit: number): [string, number][] {
    return ranked(Object.fromEntries(this.counts), limit);
  }

  save(): SavedTally {
    return { entries: [...this.counts], exact: this.exact };
  }
}
