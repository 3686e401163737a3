import { type ActionApi, BATCH_SIZE } from "../api.js";
import type { Wiki } from "../wiki.js";
import { articleLine, lookUp, objection } from "./articles.js";
import type { Frontier, Listing, WalkStep, Wanted } from "./frontier.js";
import { categoryTitle, MAX_SEARCH_RESULTS, readListing } from "./listings.js";

/** What to fetch, checked and with every default filled in. */
export interface WalkPlan {
  wiki: Wiki;
  titles: string[];
  categories: string[];
  search?: string;
  random: boolean;
  crawl: boolean;
  depth: number;
  match?: RegExp;
  limit: number;
  html: boolean;
}

/** A page, a category or a search that the user named and that gives nothing, or not all. */
export interface Omission {
  title: string;
  reason: string;
  /** It does not exist, as opposed to being unsuitable. */
  missing: boolean;
}

export interface Move {
  step: WalkStep;
  lines?: string[];
  omissions?: Omission[];
}

/** Rendering takes a request for each page, so smaller batches keep the output flowing. */
const HTML_BATCH_SIZE = 10;

/** Decides a fetch's next move. Lists are read only as far as pages are needed. */
export class Walk {
  constructor(
    private readonly api: ActionApi,
    private readonly plan: WalkPlan,
    private readonly frontier: Frontier,
  ) {}

  /** None when the fetch is complete. The caller applies the move's step before asking again. */
  async next(): Promise<Move | undefined> {
    const { plan, frontier } = this;
    const room = Math.min(plan.html ? HTML_BATCH_SIZE : BATCH_SIZE, plan.limit - frontier.written);
    if (room <= 0) return undefined;
    if (!frontier.hasBegun) return this.#begin();
    const batch = frontier.nextPages(room);
    if (batch.length < room && frontier.listing) return this.#list(frontier.listing);
    return batch.length > 0 ? this.#fetch(batch) : undefined;
  }

  async #begin(): Promise<Move | undefined> {
    const { titles, categories, search, random } = this.plan;
    const listings: Listing[] = random ? [{ kind: "random" }] : [];
    for (const name of categories) {
      listings.push({ kind: "category", title: await categoryTitle(this.api, name), depth: 0 });
    }
    if (search !== undefined) listings.push({ kind: "search", text: search });
    const pages = titles.map((title) => ({ title, depth: 0 }));
    return pages.length + listings.length > 0 ? { step: { pages, listings } } : undefined;
  }

  async #list(listing: Listing): Promise<Move> {
    const { plan, frontier } = this;
    const { articles, categories, isEmpty, isCut, next } = await readListing(
      this.api,
      listing,
      frontier.from,
    );
    const depth = "depth" in listing ? listing.depth + 1 : 1;
    const titles = frontier.unknown(articles).filter((title) => plan.match?.test(title) ?? true);
    const step: WalkStep = { next: next ?? null, pages: titles.map((title) => ({ title, depth })) };
    const givesNothing = isEmpty && !frontier.from && !next;
    if (listing.kind === "search" && (givesNothing || isCut)) {
      const reason = isCut
        ? `is found in more than the ${MAX_SEARCH_RESULTS} articles that a search gives`
        : "is found in no article";
      return { step, omissions: [{ title: listing.text, reason, missing: givesNothing }] };
    }
    if (listing.kind !== "category") return { step };

    if (depth <= plan.depth) {
      step.listings = frontier.unknown(categories).map((title) => ({ kind: "category", title, depth }));
    }
    const isMissing = listing.depth === 0 && givesNothing;
    const omission = { title: listing.title, reason: "is empty or does not exist", missing: true };
    return { step, omissions: isMissing ? [omission] : [] };
  }

  async #fetch(batch: Wanted[]): Promise<Move> {
    const { api, plan, frontier } = this;
    const titles = batch.map(({ title }) => title);
    const found = await lookUp(api, titles, plan.html);
    const ids: number[] = [];
    const lines: string[] = [];
    const omissions: Omission[] = [];
    const linkSources = new Map<number, string[]>();
    for (const { title, depth } of batch) {
      const page = found.get(title);
      if (page && (frontier.hasMet(page.pageid) || ids.includes(page.pageid))) continue;
      const unsuitable = page && objection(page);
      const line = page && !unsuitable ? await articleLine(api, plan.wiki, page, plan.html) : undefined;
      if (line) lines.push(line);
      else if (depth === 0) {
        const reason = unsuitable ?? (page ? "has no visible text" : "does not exist");
        omissions.push({ title, reason, missing: !page });
      }
      if (!page) continue;
      ids.push(page.pageid);
      // A portal or a list of topics makes a good seed, though it is no article.
      if (plan.crawl && depth < plan.depth && (depth === 0 || line)) {
        linkSources.set(depth, [...(linkSources.get(depth) ?? []), page.title]);
      }
    }
    const listings = [...linkSources].map(([depth, titles]): Listing => ({ kind: "links", titles, depth }));
    return { step: { fetched: batch.length, ids, written: lines.length, listings }, lines, omissions };
  }
}
