import type { ActionApi, ApiPage, ApiParameters } from "../api.js";
import { CATEGORY_NAMESPACE } from "./articles.js";
import type { Listing } from "./frontier.js";

/** Wikimedia's search refuses to go further. */
export const MAX_SEARCH_RESULTS = 10_000;

function parametersOf(listing: Listing): ApiParameters {
  switch (listing.kind) {
    case "category":
      return {
        list: "categorymembers",
        cmtitle: listing.title,
        cmtype: "page|subcat",
        cmprop: "ids|title|type",
        cmlimit: "max",
      };
    case "links":
      return { prop: "links", titles: listing.titles.join("|"), plnamespace: 0, pllimit: "max" };
    case "search":
      return {
        list: "search",
        srsearch: listing.text,
        srwhat: "text",
        srnamespace: 0,
        srprop: "",
        srlimit: "max",
      };
    case "random":
      return { list: "random", rnnamespace: 0, rnlimit: "max" };
  }
}

/** One reply of a listing: the articles and the categories that it names. */
export async function readListing(api: ActionApi, listing: Listing, from: ApiParameters | undefined) {
  const { result, next } = await api.queryPart(parametersOf(listing), from);
  const isCut = Number(next?.sroffset) >= MAX_SEARCH_RESULTS;
  const links = Object.values(result.pages ?? {}).flatMap((page) => page.links ?? []);
  const members: ApiPage[] = result.categorymembers ?? result.random ?? result.search ?? links;
  const titlesIn = (namespace: number) =>
    members.filter(({ ns }) => ns === namespace).map(({ title }) => title);
  return {
    articles: titlesIn(0),
    categories: titlesIn(CATEGORY_NAMESPACE),
    isEmpty: members.length === 0,
    isCut,
    next: isCut ? undefined : next,
  };
}

/** A category's full title. Only the wiki knows whether what stands before a colon is its word for "Category". */
export async function categoryTitle(api: ActionApi, name: string): Promise<string> {
  if (/^category:/i.test(name)) return name;
  if (!name.includes(":")) return `Category:${name}`;
  const { result } = await api.queryPart({ titles: name });
  const [page] = Object.values(result.pages ?? {});
  return page?.ns === CATEGORY_NAMESPACE ? page.title : `Category:${name}`;
}
