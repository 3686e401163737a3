import { hasHiddenClass } from "../../html/roles.js";
import { isHiddenStyle } from "../../elements.js";

const WORDS = /[\p{L}\p{M}]+|\p{N}+/gu;
const CLASSES = /\bclass\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
/** Raised, or out of the line. */
const SET_APART = /vertical-align\s*:|position\s*:|float\s*:/i;
/** Small or coloured type. */
const SET_OFF = /<small|<font|font-size\s*:|color\s*:|background|\{\{\s*small/i;
/** A category, a page about the wiki, or another site. */
const LINKS_AWAY = /\[\[\s*:?[^[\]|:]+:(?! )|\[(?:https?:)?\/\//;
/** Bold, italics, or any element but one that only keeps words together: a style sheet may set it off. */
const MARKED =
  /''+.*?(?:''+|$)|<(?!nowiki|span [^<>=]*=[^<>=;]*nowrap\W*>)(\w+)[^<>]*(?<!\/)>.*?(?:<\/\1>|$)/gim;
const TAGS = /<[^<>]*>/g;
const SQUARE_BRACKETS = /[[\]［］【】〔〕]/;
const REMARK = /[(（]|[?？؟]/;

const wordsOf = (text: string) => text.toLowerCase().match(WORDS) ?? [];

/** Where the words of a template's text come from. */
export interface Wording {
  /** Those that are the template's own. */
  ownWords: Set<string>;
  /** Some are from the call's arguments, or from the page's title. */
  hasGiven: boolean;
}

export function wordingOf(text: string, given: string): Wording {
  const known = new Set(wordsOf(given));
  const words = wordsOf(text);
  return {
    ownWords: new Set(words.filter((word) => !known.has(word) && !/^\p{N}/u.test(word))),
    hasGiven: words.some((word) => known.has(word)),
  };
}

function isOutsideProse(wikitext: string): boolean {
  const classes = [...wikitext.matchAll(CLASSES)].flatMap((found) => found.slice(1).join("").split(/\s+/));
  return hasHiddenClass(classes) || isHiddenStyle(wikitext) || SET_APART.test(wikitext);
}

/**
 * Whether what a template prints may be a note or a label, such as "[citation needed]", and no part of the prose.
 * No language is needed to tell: a note's words are the template's own, and something sets them off.
 */
export function mayBeNote(wikitext: string, text: string, { ownWords, hasGiven }: Wording): boolean {
  if (SQUARE_BRACKETS.test(text) || isOutsideProse(wikitext)) return true;
  if (hasGiven && ownWords.size === 0) return SET_OFF.test(wikitext) && REMARK.test(text);
  if (SET_OFF.test(wikitext) || LINKS_AWAY.test(wikitext) || REMARK.test(text)) return true;
  const marked = wikitext.match(MARKED)?.join(" ") ?? "";
  return wordsOf(marked.replace(TAGS, " ")).some((word) => ownWords.has(word));
}
