import { decodeHTMLStrict } from "entities/decode";
import { evaluateExpression, printedNumber } from "./expression.js";
import type { WikiHabits } from "./habits.js";
import { type CallPart, nodesOfPart, type TreeNode } from "./tree.js";
import { fullyKnown, giveUp } from "./unknowable.js";

/** MediaWiki trims only these, so that a no-break space stays. */
export function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start]! <= " ") start++;
  while (start < end && text[end - 1]! <= " ") end--;
  return text.slice(start, end);
}

/** `{{name: first | part | part }}`. Parts are expanded only when they are asked for. */
export interface FunctionCall {
  first: string;
  parts: CallPart[];
  /** Expands, and trims. */
  textOf: (nodes: TreeNode[]) => string;
  wiki: WikiHabits;
}

export type ParserFunction = (call: FunctionCall) => string;

/** The scanner makes a hole of it, unless `#iferror` catches it first. */
const ERROR = '<strong class="error">{{#expr}}</strong>';
const HAS_ERROR = /<(?:strong|span|p|div)\s[^<>]*class="(?:[^"<>]*\s)?error[\s"]/;
const NUMERIC = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const COLOUR = /^#[\da-f]*$/i;
const LONGEST_PADDING = 500;

function part({ parts, textOf }: FunctionCall, index: number): string {
  return parts[index] ? textOf(nodesOfPart(parts[index])) : "";
}

/** Numbers are equal by their value, and other texts by what they show. */
function comparable(text: string): string | number {
  const decoded = trimmed(decodeHTMLStrict(fullyKnown(text)));
  return NUMERIC.test(decoded) ? Number(decoded) : decoded;
}

function chooseCase({ first, parts, textOf, wiki }: FunctionCall): string {
  const wanted = comparable(first);
  let matched = false;
  let defaultFollows = false;
  let fallback: TreeNode[] | undefined;
  let label = "";
  let mayMissDefault = false;
  for (const { name, value } of parts) {
    if (name && matched) return textOf(value);
    label = textOf(name ?? value);
    matched ||= comparable(label) === wanted;
    defaultFollows ||= wiki.isDefault(label);
    mayMissDefault ||= label.startsWith("#") && !COLOUR.test(label);
    if (!name) continue;
    if (matched) return textOf(value);
    if (defaultFollows) fallback = value;
    defaultFollows = false;
  }
  if (!parts.at(-1)?.name) return label;
  if (fallback) return textOf(fallback);
  // It may be `#default` under a local name that the language's file lacks.
  return mayMissDefault ? giveUp() : "";
}

function calculate({ first }: FunctionCall): string {
  if (!first) return "";
  const value = evaluateExpression(fullyKnown(first));
  return Number.isNaN(value) ? ERROR : printedNumber(value);
}

function chooseByExpression(call: FunctionCall): string {
  const value = call.first ? evaluateExpression(fullyKnown(call.first)) : 0;
  return Number.isNaN(value) ? ERROR : part(call, value ? 0 : 1);
}

function catchError(call: FunctionCall): string {
  if (HAS_ERROR.test(call.first)) return part(call, 0);
  return call.parts.length > 1 ? part(call, 1) : call.first;
}

function formatNumber(call: FunctionCall): string {
  const option = part(call, 0);
  const text = fullyKnown(call.first);
  if (option === "R") return call.wiki.numbers.unformat(text);
  return call.wiki.numbers.format(text, option.toUpperCase() !== "NOSEP");
}

function padding(call: FunctionCall): string {
  const width = Math.min(Math.trunc(parseFloat(part(call, 0))) || 0, LONGEST_PADDING);
  const filler = [...(call.parts.length > 1 ? fullyKnown(part(call, 1)) : "0")];
  const length = filler.length > 0 ? width - [...fullyKnown(call.first)].length : 0;
  return Array.from({ length }, (_, at) => filler[at % filler.length]).join("");
}

/** By their English names. Those in `BARE_FUNCTIONS` have no `#` before them. */
export const HASH_FUNCTIONS = {
  if: (call) => part(call, call.first ? 0 : 1),
  ifeq: (call) => part(call, comparable(call.first) === comparable(part(call, 0)) ? 1 : 2),
  switch: chooseCase,
  expr: calculate,
  ifexpr: chooseByExpression,
  iferror: catchError,
  tag: ({ first }) => (first.toLowerCase() === "ref" ? "<ref/>" : giveUp()),
} satisfies Record<string, ParserFunction>;

export const BARE_FUNCTIONS = {
  lc: ({ first, wiki }) => wiki.lowerCase(fullyKnown(first)),
  uc: ({ first, wiki }) => wiki.upperCase(fullyKnown(first)),
  lcfirst: ({ first, wiki }) => first.replace(/^./u, (letter) => wiki.lowerCase(letter)),
  ucfirst: ({ first, wiki }) => first.replace(/^./u, (letter) => wiki.upperCase(letter)),
  formatnum: formatNumber,
  padleft: (call) => padding(call) + call.first,
  padright: (call) => call.first + padding(call),
  ns: ({ first, wiki }) => wiki.namespaceName(first) ?? giveUp(),
  defaultsort: () => "",
} satisfies Record<string, ParserFunction>;
