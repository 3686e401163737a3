import { LinkIndex } from "../links.js";

/** Where links are wanted, the scanner writes LINK_START, the address, LINK_START, the label and LINK_END. */
export const LINK_START = "\x05";
export const LINK_END = "\x06";

const MARKS = new RegExp(`${LINK_START}([^${LINK_START}]*)${LINK_START}|${LINK_END}`, "g");

export const withoutLinkMarks = (text: string) => text.replace(MARKS, "");

/** The links that are marked in a page's lines. */
export function indexOfLinks(lines: string[]): LinkIndex {
  const links = new LinkIndex();
  const text = lines.join("\n");
  let done = 0;
  for (const { 0: mark, 1: href, index } of text.matchAll(MARKS)) {
    links.addText(text.slice(done, index));
    if (href === undefined) links.endLink();
    else links.startLink(href);
    done = index + mark.length;
  }
  links.addText(text.slice(done));
  return links;
}
