import { NO_MATCH, type Rule } from "../scanner.js";
import { literal } from "./entity.js";

const ADDRESS =
  /\[(?:(?:https?:|s?ftps?:|ircs?:|git:|gopher:|telnet:)?\/\/|mailto:|news:|urn:)[^ \t\n[\]<"]* */iy;
const LABEL = /[^[\]\n]*(?:\[\[[^[\]\n]*\]\][^[\]\n]*){0,8}\]/y;

/** `[https://example.org label]`. Without a label it shows a number, and serves as a footnote or as a word. */
export const externalLink: Rule = (scanner, at, limit) => {
  const { source } = scanner;
  const labelStart = source.match(ADDRESS, at);
  if (labelStart < 0 || labelStart > limit) return NO_MATCH;
  const end = source.match(LABEL, labelStart);
  if (end < 0 || end > limit) {
    scanner.hole("external link");
    return labelStart;
  }
  const href = () => literal(source.decode(at + 1, labelStart)).trim();
  if (source.chars.slice(at, labelStart).includes("{{")) scanner.hole("external link");
  else if (end - 1 > labelStart) scanner.link(href, () => scanner.scan(labelStart, end - 1));
  else if (scanner.isBetweenSentences(end)) scanner.note(end);
  else scanner.hole("external link");
  return end;
};
