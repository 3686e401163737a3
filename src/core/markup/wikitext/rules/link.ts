// Links to pages, to pictures and to other sites.
import { encodeUtf8 } from "../../../base/bytes.js";
import { titleHref } from "../../links.js";
import { decodedTarget } from "../../names.js";
import { NO_MATCH, type Rule, type Scanner } from "../scanner.js";
import { literal } from "./characters.js";

const ENDS_TARGET = new Uint8Array(256);
for (const byte of encodeUtf8("|[]{}<>\n")) ENDS_TARGET[byte] = 1;
const COLON = 0x3a;
const PLAIN_LABEL = /[^[\]{<]*\]\]/y;
const PERCENT_ESCAPE = /%[\da-f]{2}/i;
const PIPE_OR_CLOSER = /[^|\]\n]*/y;

/** `[[target]]`, `[[target|label]]`. A trail, as in `[[barge]]s`, is simply the text that follows. */
export const link: Rule = (scanner, at, limit) => {
  const { source } = scanner;
  const { bytes, chars } = source;
  if (chars[at + 1] !== "[" || chars[at + 2] === "[") return NO_MATCH;
  const start = at + 2;
  let colon = -1;
  let targetEnd = start;
  for (; targetEnd < limit && !ENDS_TARGET[bytes[targetEnd]!]; targetEnd++) {
    if (colon < 0 && bytes[targetEnd] === COLON) colon = targetEnd;
  }
  const prefix = colon > start ? scanner.wiki.prefixes.of(source, start, colon) : undefined;
  const isFile = prefix === "file" || (prefix && isMediaFile(chars.slice(colon, targetEnd)));
  const labelled = chars[targetEnd] === "|";
  const bare = chars[targetEnd] === "]" && chars[targetEnd + 1] === "]";
  if (!labelled && !bare && !isFile && prefix !== "category" && chars[targetEnd] !== "{")
    return stray(scanner, at);
  let end = bare ? targetEnd + 2 : source.match(PLAIN_LABEL, targetEnd);
  if (end < 0) end = source.endOfPair("link", at, limit);
  if (end < 0 || end > limit) return stray(scanner, at);

  if (isFile) {
    showFile(scanner, targetEnd, end);
    // A caption may end with an external link's bracket.
    return end < limit && chars[end] === "]" ? end + 1 : end;
  }
  const href = () => titleHref(literal(decodedTarget(source.decode(start, targetEnd))));
  if (prefix === "category" || (prefix === "language" && !labelled)) scanner.out.gap();
  else if (prefix === "language") scanner.holeOrBlock("link");
  else if (labelled) showLabel(scanner, targetEnd + 1, end - 2, href);
  else if (bare) showTarget(scanner, start, targetEnd, colon, href);
  else showComputedLink(scanner, targetEnd, end - 2);
  return end;
};

function stray(scanner: Scanner, at: number): number {
  scanner.hole("stray markup");
  return at + 2;
}

function showLabel(scanner: Scanner, start: number, end: number, href?: () => string): void {
  const blank = end - start <= 1 && scanner.source.chars.slice(start, end).trim() === "";
  if (blank) scanner.holeOrBlock("link");
  else scanner.link(href, () => scanner.scan(start, end));
}

function showTarget(scanner: Scanner, start: number, end: number, colon: number, href: () => string): void {
  const { chars } = scanner.source;
  if (PERCENT_ESCAPE.test(chars.slice(start, end))) return showEscapedTarget(scanner, start, end, href);
  const hasLeadingColon = colon === start && !chars.slice(start + 1, end).includes(":");
  // A title has a space after its colon. Anything else is a namespace or another site, which nobody says.
  const isTitle = colon < 0 || hasLeadingColon || (chars[colon + 1] === " " && colon > start);
  if (isTitle) scanner.link(href, () => scanner.scan(hasLeadingColon ? start + 1 : start, end));
  else scanner.holeOrBlock("link");
}

/** `[[Caf%C3%A9]]` shows "Café". Escapes that spell a prefix, markup or no UTF-8 leave a hole. */
function showEscapedTarget(scanner: Scanner, start: number, end: number, href: () => string): void {
  const title = decodedTarget(scanner.source.decode(start, end));
  if (/:(?! )|^\s*[*#;=!]|[|[\]{}<>\p{Cc}\ufffd]/u.test(title)) scanner.holeOrBlock("link");
  else scanner.link(href, () => scanner.out.text(literal(title)));
}

/** A link with a template in its target. */
function showComputedLink(scanner: Scanner, from: number, end: number): void {
  const { source } = scanner;
  const afterTemplate = source.chars[from + 1] === "{" ? source.endOfPair("template", from, end) : -1;
  const pipe = afterTemplate < 0 ? end : source.match(PIPE_OR_CLOSER, afterTemplate);
  const plainRest = pipe < end && !source.chars.slice(afterTemplate, pipe).includes("{");
  if (plainRest && source.chars[pipe] === "|") showLabel(scanner, pipe + 1, end);
  else scanner.holeOrBlock("link");
}

const MEDIA_EXTENSION =
  /\.(?:jpe?g|png|gif|svg|tiff?|webp|xcf|bmp|pdf|djvu|og[gav]|opus|webm|mp[34g]|mpeg|wav|flac|midi?|stl) *$/i;

/** A width of 100 pixels or more: perhaps a picture whose frame has a name that we do not know. */
const WIDE = /\| *\d{3,4}(?:x\d+)? ?px/i;

function isMediaFile(target: string): boolean {
  return MEDIA_EXTENSION.test(target.slice(-12));
}

/** A picture beside the text leaves no trace. One within a line may stand for a word. */
function showFile(scanner: Scanner, optionsStart: number, end: number): void {
  const options = scanner.source.chars.slice(optionsStart, end);
  const floats = scanner.wiki.floatingImage.test(options);
  if (floats || (WIDE.test(options) && scanner.isOutsideSentence(end))) scanner.out.gap();
  else scanner.holeOrBlock("inline image");
}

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
