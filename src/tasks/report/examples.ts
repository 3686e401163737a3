import type { MarkedPart } from "../../core/rules/marking.js";
import { GivenSentences } from "../cap.js";
import { type ReportExample, textOfExample } from "./findings.js";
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
    return markup`<p class="note">No example here: the page shows no sentence twice, and none of an article that has three good ones, as it would be a fourth.</p>`;
  }
  const items = examples.map((example) => {
    return markup`<li dir="${directionOf(textOfExample(example))}"><span class="sentence">${example.parts.map(part)}</span>${credit(example)}</li>\n`;
  });
  return markup`<ul class="examples" lang="${language.replaceAll("_", "-")}">\n${items}</ul>`;
}

export interface Wish {
  candidates: ReportExample[];
  size: number;
}

/**
 * Chooses the examples of these lists, so that no sentence shows twice and no article gives more than it has room
 * for. The lists take turns, or in a small input the first would leave nothing for the rest.
 */
export function chooseExamples(
  wishes: Wish[],
  roomOf: (example: ReportExample) => number,
): Map<ReportExample[], ReportExample[]> {
  const given = new GivenSentences();
  for (const { keys } of wishes.flatMap(({ candidates }) => candidates)) given.link(keys);
  const chosen = new Map(wishes.map(({ candidates }) => [candidates, [] as ReportExample[]]));
  const shown = new Set<number>();
  const turns = wishes
    .flatMap(({ candidates, size }) =>
      Array.from({ length: size }, (_, n) => ({ candidates, due: n / size })),
    )
    .sort((a, b) => a.due - b.due);
  for (const { candidates } of turns) {
    const example = candidates.find(
      (one) => !shown.has(one.rank) && given.give(one.keys, String(one.rank), roomOf(one)),
    );
    if (!example) continue;
    shown.add(example.rank);
    chosen.get(candidates)!.push(example);
  }
  return chosen;
}
