import { HOLE, HOLE_MARKS } from "../holes.js";
import { plainFormWriter, type validator } from "./checks/validator.js";
import type { Given, Keys, Pair } from "./keys.js";
import { compile, containsAny, replacementFor } from "./patterns.js";

/** Round brackets around text that has none. */
const INNERMOST = /(\s?)\(([^()]*)\)|\s?（[^（）]*）/g;
/** In a formula, the sentence needs what the brackets hold. */
const FORMULA = /[=+×<>^]/;
const DEEPEST = 3;

function withoutInnermost(text: string): string {
  return text.replace(INNERMOST, (aside, space: string | undefined, inside: string, at: number) => {
    if (space === undefined) return "";
    // Brackets that touch a word are part of it, as in "friend(s)" and "(re)build".
    const standsApart = (space !== "" || at === 0) && /^[\s\p{Po})]?$/u.test(text.charAt(at + aside.length));
    return standsApart && !FORMULA.test(inside) ? "" : aside;
  });
}

/** Takes out what stands in round brackets, with the space before it: "A mill (old)." becomes "A mill." */
function removeAsides(paragraph: string): string {
  let text = paragraph;
  for (let depth = 0; depth < DEEPEST && /[)）]/.test(text); depth++) text = withoutInnermost(text);
  return text;
}

export const REWRITE_KEYS = {
  remove_asides: { type: "flag" },
  remove_brackets_list: { type: "pairs" },
  replacements: { type: "pairs" },
  regex_replacements: { type: "patternPairs" },
} as const satisfies Keys;

type Rewrite = (text: string) => string;

/** Each pair with its content becomes a space. A bracket without a partner stays. */
function removePairs(text: string, [open, close]: Pair): string {
  let opening = text.indexOf(open);
  if (opening < 0) return text;
  const kept: string[] = [];
  const openings: number[] = [];
  let from = 0;
  for (let closing = text.indexOf(close); closing >= 0;) {
    if (opening >= 0 && (opening < closing || (opening === closing && openings.length === 0))) {
      openings.push(kept.push(text.slice(from, opening)));
      kept.push(open);
      from = opening + open.length;
    } else {
      const start = openings.pop();
      if (start !== undefined) kept.length = start;
      kept.push(start === undefined ? text.slice(from, closing) + close : " ");
      from = closing + close.length;
    }
    if (opening >= 0 && opening < from) opening = text.indexOf(open, from);
    if (closing < from) closing = text.indexOf(close, from);
  }
  return kept.join("") + text.slice(from);
}

function replaceLiteral(text: string, [from, to]: Pair): string {
  if (!text.includes(from)) return text;
  const parts = text.split(from);
  if (to !== "") return parts.join(to);
  let afterSpace = false;
  const closed = parts.map((part) => {
    const rest = afterSpace && part.startsWith(" ") ? part.slice(1) : part;
    if (rest) afterSpace = rest.endsWith(" ");
    return rest;
  });
  return closed.join("");
}

/** One search tells that none of a run of replacements applies, which is the usual case. */
const REPLACEMENTS_A_SEARCH = 16;

function literalRewrites(pairs: Pair[]): Rewrite[] {
  const rewrites: Rewrite[] = [];
  for (let at = 0; at < pairs.length; at += REPLACEMENTS_A_SEARCH) {
    const group = pairs.slice(at, at + REPLACEMENTS_A_SEARCH);
    const any = containsAny(group.map(([from]) => from));
    rewrites.push((text) => (any(text) ? group.reduce(replaceLiteral, text) : text));
  }
  return rewrites;
}

function regexRewrite([pattern, replacement]: Pair): Rewrite {
  const regex = compile(pattern);
  const to = replacementFor(regex, replacement);
  const rewrite = (text: string) => {
    if (!regex.isMatch(text)) return text;
    const rewritten = regex.replaceAll(text, to);
    return to === "" ? rewritten.replace(/ {2,}/g, " ") : rewritten;
  };
  // Holes are out of a pattern's reach, or it could erase the sign that text is missing.
  return (text) => {
    if (!text.includes(HOLE)) return rewrite(text);
    const marks = text.match(HOLE_MARKS)!;
    return text
      .split(HOLE_MARKS)
      .map((part, index) => rewrite(part) + (marks[index] ?? ""))
      .join("");
  };
}

/**
 * What is done to a paragraph before it is split: asides, brackets, literal replacements, then patterns.
 * With a language, marks also take the form that its validator wants.
 */
export function createRewriter(
  settings: Given<typeof REWRITE_KEYS & typeof validator.keys>,
  language?: string,
): Rewrite {
  const brackets = (settings.remove_brackets_list ?? []).filter(([open, close]) => open && close);
  const steps = [
    ...literalRewrites((settings.replacements ?? []).filter(([from]) => from !== "")),
    ...(settings.regex_replacements ?? []).map(regexRewrite),
  ];
  if (brackets.length > 0) steps.unshift((text) => brackets.reduce(removePairs, text).replace(/ {2,}/g, " "));
  if (settings.remove_asides) steps.unshift(removeAsides);
  const toPlainForms = settings.common_voice_validator && language && plainFormWriter(language);
  if (toPlainForms) steps.push(toPlainForms);
  return (paragraph) => {
    let text = paragraph.trim();
    for (const step of steps) text = step(text);
    return text.trim();
  };
}
