import type { MarkedPart } from "../../core/rules/marking.js";
import type { ReportExample } from "./findings.js";
import { type HtmlContent, type Html, markup } from "./html.js";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const LONGEST_TITLE = 120;

/** By most of its letters: `dir="auto"` goes by the first, and a sentence may open with a foreign name. */
export function directionOf(text: string): "rtl" | "ltr" {
  const letters = text.match(/\p{L}/gu) ?? [];
  return letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length * 2 > letters.length ? "rtl" : "ltr";
}

export const codePoint = (character: string) =>
  `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;

/** Offending text that has no letter may be invisible, and must show all the same. */
export function visible(offence: string): string {
  if (/\p{L}/u.test(offence)) return offence;
  return offence.replace(INVISIBLE, (character) => (character === " " ? "␣" : `[${codePoint(character)}]`));
}

function part({ kind, text }: MarkedPart): HtmlContent {
  if (kind === "offence") return markup`<mark>${visible(text)}</mark>`;
  if (kind === "plain") return text;
  return markup`<span class="gap" dir="ltr" lang="en">missing: <bdi>${text === "unknown" ? "text" : text}</bdi></span>`;
}

function credit({ title, url }: ReportExample): HtmlContent {
  if (!title) return false;
  const name = markup`<bdi>${title.slice(0, LONGEST_TITLE)}</bdi>`;
  return markup` <cite>${url && /^https?:\/\//i.test(url) ? markup`<a href="${url}">${name}</a>` : name}</cite>`;
}

export function exampleList(examples: ReportExample[], language: string): Html {
  if (examples.length === 0) {
    return markup`<p class="note">No example here: the page shows no sentence twice, and at most three of an article.</p>`;
  }
  const items = examples.map((example) => {
    const text = example.parts.map(({ kind, text }) => (kind === "gap" ? "" : text)).join("");
    return markup`<li dir="${directionOf(text)}"><span class="sentence">${example.parts.map(part)}</span>${credit(example)}</li>\n`;
  });
  return markup`<ul class="examples" lang="${language.replaceAll("_", "-")}">\n${items}</ul>`;
}
