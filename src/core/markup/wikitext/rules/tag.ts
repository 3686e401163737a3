import { isFootnoteMark, isHiddenStyle, TAGS_OF_HOLES } from "../../elements.js";
import { listed } from "../../names.js";
import { NO_MATCH, type Rule, type Scanner } from "../scanner.js";
import type { Tag } from "../source.js";
import { literal } from "./characters.js";

/** Writes what a tag or its whole element shows, and returns where to go on. */
type TagRule = (scanner: Scanner, tag: Tag, limit: number) => number;

const LINE_END = /\n/g;
const SPLITS_WORD = /(?<=[^ ]-)<[^>]*>(?![ \r]*\n)/y;
const TABLE_TAGS = /<\/?table(?=[ \t\r\n>])/gi;

/** A rule for a whole element, given the bounds of its content. An unclosed one costs the rest of its line. */
function element(show: (scanner: Scanner, tag: Tag, contentEnd: number, end: number) => void): TagRule {
  return (scanner, tag, limit) => {
    const { source } = scanner;
    const end = tag.closing ? -1 : source.endOfElement(tag);
    if (end >= 0 && end <= limit) {
      show(scanner, tag, tag.selfClosing ? end : source.chars.lastIndexOf("<", end - 1), end);
      return end;
    }
    scanner.hole(`<${tag.name}>`);
    if (tag.closing) return tag.end;
    const lineEnd = source.search(LINE_END, tag.end);
    return lineEnd < 0 ? limit : Math.min(lineEnd - 1, limit);
  };
}

const attributesOf = ({ source }: Scanner, tag: Tag) => source.chars.slice(tag.start, tag.end);

const hidden = element(({ out }) => out.gap());
const block = element((scanner, tag) => scanner.block(`<${tag.name}>`));

const footnote = element((scanner, tag, contentEnd, end) => {
  // If one lacks its closing tag, it swallows the prose up to the end of the next.
  if (scanner.source.chars.slice(tag.end, contentEnd).includes("<ref")) scanner.hole("<ref>");
  else scanner.note(end);
});

/** A comma between two footnotes goes with them. */
const footnotes: TagRule = (scanner, tag, limit) => {
  const end = footnote(scanner, tag, limit);
  const separated = scanner.source.chars.startsWith(",<ref", end) && scanner.out.tail().endsWith(".");
  return separated && end < limit ? end + 1 : end;
};

const hole = element((scanner, tag, contentEnd, end) => {
  const cause = `<${tag.name}>`;
  if (tag.name === "sup" && isRaisedNote(scanner.source.decode(tag.end, contentEnd))) scanner.note(end);
  else if (/display *= *["']?block/.test(attributesOf(scanner, tag))) scanner.block(cause);
  else scanner.hole(cause);
});

function isRaisedNote(content: string): boolean {
  return isFootnoteMark(content) || /^<ref[^<]*(?:<\/ref>|\/>)$/.test(content);
}

const sourceCode = element((scanner, tag) => {
  if (attributesOf(scanner, tag).includes("inline")) scanner.hole(`<${tag.name}>`);
  else scanner.block(`<${tag.name}>`);
});

const nowiki = element(({ source, out }, tag, contentEnd) => {
  out.gap();
  out.text(literal(source.decode(tag.end, contentEnd)));
});

const poem = element((scanner, tag, contentEnd) => {
  scanner.block("<poem>");
  if (!scanner.options.transcribed) return;
  scanner.scan(tag.end, contentEnd);
  scanner.block("<poem>");
});

const formatting: TagRule = (scanner, tag, limit) =>
  isHiddenStyle(attributesOf(scanner, tag)) ? hidden(scanner, tag, limit) : tag.end;

const container: TagRule = (scanner, tag, limit) => {
  scanner.block(`<${tag.name}>`);
  return formatting(scanner, tag, limit);
};

/** A transcription keeps the lines of its original, which say nothing of where sentences end. */
const lineBreak: TagRule = (scanner, tag) => {
  const { source, out, options } = scanner;
  if (!options.transcribed) scanner.block("<br>");
  else out.text(source.match(SPLITS_WORD, tag.start) < 0 ? " " : "\n");
  return tag.end;
};

/** A scan's running header and footer stand in these. */
const noinclude: TagRule = (scanner, tag, limit) =>
  scanner.options.proofread && !tag.closing ? hidden(scanner, tag, limit) : tag.end;

const htmlTable: TagRule = (scanner, tag, limit) => {
  scanner.block("table");
  const { source } = scanner;
  let at = tag.end;
  for (let depth = tag.closing || tag.selfClosing ? 0 : 1; depth > 0;) {
    at = source.search(TABLE_TAGS, at);
    if (at < 0 || at >= limit) return limit;
    depth += source.chars[at - "/table".length] === "/" ? -1 : 1;
    if (depth === 0) at = Math.min(source.tagAt(at - "</table".length)?.end ?? at, limit);
  }
  return at;
};

/** Writes the wikitext that means the same as the tag. */
function spelled(opening: string, closing: string): TagRule {
  return ({ out }, tag) => {
    out.endEmphasis();
    out.text(tag.closing ? closing : opening);
    return tag.end;
  };
}

const heading: TagRule = (scanner, tag, limit) => {
  const signs = "=".repeat(Number(tag.name[1]));
  return spelled(`\n${signs}`, `${signs}\n`)(scanner, tag, limit);
};

const RULES: [string, TagRule][] = [
  ["ref", footnotes],
  ["includeonly, templatestyles, templatedata, indicator, rt, rp, rtc, script, style", hidden],
  [TAGS_OF_HOLES, hole],
  ["source, syntaxhighlight", sourceCode],
  [
    `references, gallery, imagemap, timeline, graph, mapframe, pre, score, inputbox, categorytree, pages,
    pagelist, dynamicpagelist, quiz, charinsert, caption, figure`,
    block,
  ],
  ["nowiki", nowiki],
  ["poem", poem],
  [
    `b, i, u, em, strong, span, font, small, big, abbr, cite, dfn, ins, mark, bdi, bdo, time, data, ruby, rb,
    wbr, var, onlyinclude, section, pagequality, translate, tvar, langconvert`,
    formatting,
  ],
  ["div, p, center, blockquote, hr", container],
  ["br", lineBreak],
  ["noinclude", noinclude],
  ["table", htmlTable],
  ["li, dd, dt", spelled("\n*", "\n")],
  ["ul, ol, dl", spelled("\n", "\n")],
  ["tr, td, th", spelled("\n|", "")],
  ["h1, h2, h3, h4, h5, h6", heading],
];
const RULE_OF_TAG = new Map(RULES.flatMap(([names, rule]) => listed(names).map((name) => [name, rule])));

/** HTML and extension tags. Unknown ones stay as they are, and end as stray markup. */
export const tag: Rule = (scanner, at, limit) => {
  const found = scanner.source.tagAt(at);
  if (!found || found.end > limit) return NO_MATCH;
  return RULE_OF_TAG.get(found.name)?.(scanner, found, limit) ?? NO_MATCH;
};
