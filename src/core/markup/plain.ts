import { holeMark } from "../holes.js";
import { languageOf } from "../languages/index.js";
import { endsSentence } from "../languages/sentence-end.js";
import { normalTitle } from "../languages/wikis.js";
import type { Block, Document } from "../types.js";
import { linesOf } from "./tidy.js";

function trimmedLines(text: string): string[] {
  return linesOf(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text).map((line) => line.trim());
}

/** Text with one paragraph a line. */
export function parsePlain(text: string): Document {
  const lines = trimmedLines(text).filter(Boolean);
  return { blocks: lines.map((line) => ({ kind: "paragraph", text: line })), holes: [] };
}

const HOLES = ["unfinished paragraph", "markup left by WikiExtractor"];
const UNFINISHED = holeMark(0);
const LEFTOVER = holeMark(1);

const ESCAPED: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
const LEFTOVERS =
  /<\/?[a-zA-Z][^<>\n]*>|&#?\w+;|\{\{|\}\}|\[\[|\]\]|''+|_(?<=\b(?:formula|codice)_)\d+|__[A-Z]+__/g;
/** Each leftover holds one of these. Few articles do, and they are found much faster. */
const LEFTOVER_SIGNS = ["<", "&", "{", "}", "[[", "]]", "''", "_"];
/** Marks that end a paragraph as they stand, though not always a sentence. */
const OTHER_ENDING = /[:：;՜՞][\s\p{Pe}\p{Pf}\p{Pi}"']*$/u;

const upToWords = (most: number) => new RegExp(`^\\S+(?:\\s+\\S+){0,${most - 1}}$`);

/** Few headings are longer than the first, and hardly any than the second. */
const SHORT_HEADING = upToWords(6);
const LONG_HEADING = upToWords(12);
/** Where nothing tells a clause from a title, length alone decides. */
const PLAIN_HEADING = upToWords(8);
/** Even with no text right below it, so short a line is more likely a heading. */
const STRAY_HEADING = upToWords(3);

/** Finds the signs of a clause, which a heading seldom is. */
function clausePattern(language: string): RegExp | undefined {
  const signs = languageOf(language).markup.clause_signs;
  return signs.length > 0 ? new RegExp(`(?:^|\\s)(?:${signs.join("|")})[\\s,.]`, "iu") : undefined;
}

/**
 * WikiExtractor's text. It repeats the title, turns "History" into "History.", and leaves the lead-in
 * of a list that it dropped. `split` is the language's segmenter.
 */
export function createWikiextractorParser(
  language: string,
  split: (paragraph: string) => string[],
): (text: string, title?: string) => Document {
  const clause = clausePattern(language);

  function isHeading(line: string, textFollows: boolean): boolean {
    if (line.length > 120 || !/[.?!]$/.test(line)) return false;
    return isShortEnough(line, textFollows) && split(line).length === 1;
  }

  function isShortEnough(line: string, textFollows: boolean): boolean {
    if (!textFollows) return STRAY_HEADING.test(line);
    if (!clause) return PLAIN_HEADING.test(line);
    return SHORT_HEADING.test(line) || (LONG_HEADING.test(line) && !clause.test(line));
  }

  function blockOf(line: string, textFollows: boolean, punctuated: boolean): Block {
    const marked = /^(Section|BULLET)::::-? ?/.exec(line);
    if (marked?.[1] === "BULLET")
      return { kind: "item", level: 1, text: line.slice(marked[0].length) || line };
    if (marked || isHeading(line, textFollows)) {
      return {
        kind: "heading",
        level: 2,
        text: line.slice(marked?.[0].length).replace(/(?<=.)\.$/, "") || line,
      };
    }
    const isFinished = !punctuated || endsSentence(line) || OTHER_ENDING.test(line.slice(-8));
    return { kind: "paragraph", text: isFinished ? line : line + UNFINISHED };
  }

  return (text, title) => {
    const unescaped = text.includes("&")
      ? text.replace(/&(?:amp|lt|gt|quot);/g, (name) => ESCAPED[name]!)
      : text;
    const suspect = LEFTOVER_SIGNS.some((sign) => unescaped.includes(sign));
    const lines = trimmedLines(suspect ? unescaped.replace(LEFTOVERS, LEFTOVER) : unescaped);
    const first = lines.findIndex(Boolean);
    if (title && first >= 0 && lines[first]!.length < 2 * title.length + 20) {
      if (lines[first] === title || normalTitle(lines[first]!) === normalTitle(title)) lines[first] = "";
    }
    // Thai, for one, ends its sentences with no mark.
    const punctuated = !/[\u0e01-\u0eff]{10}/.test(text.slice(0, 200));
    const blocks: Block[] = [];
    lines.forEach((line, at) => line && blocks.push(blockOf(line, Boolean(lines[at + 1]), punctuated)));
    return { blocks, holes: HOLES };
  };
}
