import { titleHref } from "../links.js";
import { decodedTarget } from "../names.js";
import type { Attributes } from "./roles.js";

/** An article's address in Parsoid's HTML and in the classic parser's, where a missing one has a longer form. */
const ARTICLE = /^(?:\.\/|\/wiki\/)([^?]+)|^\/w\/index\.php\?title=([^&]+)/;
const OTHER_SITE = /^(?:https?:)?\/\//i;

/** Where a link leads, in the form that wikitext's links get. None for a script or a place in the page. */
export function hrefOf({ href = "" }: Attributes): string | undefined {
  if (OTHER_SITE.test(href)) return href;
  const title = ARTICLE.exec(href)?.slice(1).join("");
  return title && titleHref(decodedTarget(title).replaceAll("_", " "));
}
