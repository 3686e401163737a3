import type { ApiParameters } from "../api.js";

/** A page to fetch, `depth` links away from a page that the user named. */
export interface Wanted {
  title: string;
  depth: number;
}

/** A paged list that names more pages. */
export type Listing =
  | { kind: "category"; title: string; depth: number }
  | { kind: "links"; titles: string[]; depth: number }
  | { kind: "search"; text: string }
  | { kind: "random" };

/** One move of a fetch. Applying the stored steps in order restores an interrupted one. */
export interface WalkStep {
  /** How many pages left the queue. */
  fetched?: number;
  /** The ids of the pages met, and how many of them were written. */
  ids?: number[];
  written?: number;
  /** Where the first listing goes on, or null if it has ended. */
  next?: ApiParameters | null;
  pages?: Wanted[];
  listings?: Listing[];
}

/** What a fetch has done and has still to do. Its queues are first in, first out. */
export class Frontier {
  written = 0;
  /** Where the first listing goes on. */
  from: ApiParameters | undefined;
  readonly #pages: Wanted[] = [];
  readonly #listings: Listing[] = [];
  readonly #titles = new Set<string>();
  readonly #ids = new Set<number>();
  #fetched = 0;
  #listed = 0;

  get hasBegun(): boolean {
    return this.#pages.length + this.#listings.length > 0;
  }

  get listing(): Listing | undefined {
    return this.#listings[this.#listed];
  }

  nextPages(count: number): Wanted[] {
    return this.#pages.slice(this.#fetched, this.#fetched + count);
  }

  /** Those of the titles, of pages or of categories, that were never queued; each once. */
  unknown(titles: string[]): string[] {
    return [...new Set(titles)].filter((title) => !this.#titles.has(title));
  }

  hasMet(id: number): boolean {
    return this.#ids.has(id);
  }

  apply({ fetched = 0, ids = [], written = 0, next, pages = [], listings = [] }: WalkStep): void {
    this.#fetched += fetched;
    this.written += written;
    for (const id of ids) this.#ids.add(id);
    if (next === null) this.#listed++;
    if (next !== undefined) this.from = next ?? undefined;
    for (const page of pages) {
      this.#pages.push(page);
      this.#titles.add(page.title);
    }
    for (const listing of listings) {
      this.#listings.push(listing);
      if (listing.kind === "category") this.#titles.add(listing.title);
    }
  }
}
