import { NEWLINE, SPACE } from "../output.js";
import { NO_MATCH, type Rule, type Scanner } from "../scanner.js";
import { type Argument, templateArguments } from "../template-arguments.js";
import type { Pattern, Template } from "../template-table.js";

const NAME = /[^|}]*/y;

const PASSAGE_ARGUMENTS = ["1", "", "text", "texte", "texto"];

/** `{{name|argument|key=value}}` */
export const template: Rule = (scanner, at, limit) => {
  const { source, wiki } = scanner;
  if (source.chars[at + 1] !== "{") return NO_MATCH;
  let end = source.endOfPair("template", at, limit);
  if (end < 0) {
    scanner.hole("stray markup");
    return at + 2;
  }
  const nameEnd = source.match(NAME, at + 2);
  const table = scanner.options.transcribed ? wiki.transcribedTemplates : wiki.templates;
  const found = table.of(source, at + 2, nameEnd);

  if (showsNothing(scanner, found, nameEnd, end)) scanner.out.gap();
  else if (found.kind === "excluding") scanner.document.excluded = true;
  else if (found.kind === "hole") scanner.hole(found.cause);
  else if (found.kind === "text") showText(scanner, found, templateArguments(source, nameEnd, end - 2));
  else if (found.kind === "block" || isLaidOutAsBox(scanner, at, end)) scanner.block(found.cause);
  else scanner.holeOrBlock(found.cause);

  // The third brace of a parameter, {{{1}}}.
  if (end < limit && source.chars[end] === "}" && source.chars[at + 2] === "{") end++;
  return end;
};

function showsNothing(scanner: Scanner, { kind }: Template, start: number, end: number): boolean {
  if (kind === "citation") return scanner.isBetweenSentences(end);
  if (kind !== "label") return kind === "hidden";
  const { source } = scanner;
  const given = templateArguments(source, start, end - 2);
  return !PASSAGE_ARGUMENTS.some((name) => {
    const passage = given.get(name);
    return passage && /\p{L}/u.test(source.decode(passage.start, passage.end));
  });
}

/** Infoboxes start a line and end on a line of their own, where the first sentence may follow at once. */
function isLaidOutAsBox({ source, out }: Scanner, start: number, end: number): boolean {
  return out.last() === NEWLINE && source.chars.slice(start, end).includes("\n");
}

function showText(scanner: Scanner, found: Template & { kind: "text" }, given: Map<string, Argument>): void {
  const values = new Map<string, Argument>();
  for (const [name, argument] of given) {
    const value = trimmed(scanner, argument);
    if (value.start < value.end) values.set(name, value);
  }
  const pattern = found.patterns.find((parts) => argumentNames(parts).every((name) => values.has(name)));
  if (!pattern || (!found.ignoresExtras && hasExtras(pattern, values)))
    return scanner.holeOrBlock(found.cause);
  if (pattern.length === 1 && !pattern[0]) return scanner.out.gap();
  pattern.forEach((part, index) => {
    if (index % 2 === 0) return scanner.out.text(part);
    const value = values.get(part)!;
    const written = given.get(part)!;
    const keepsSpaces = !written.named && !pattern[index - 1] && !pattern[index + 1];
    if (keepsSpaces && written.start < value.start) showSpace(scanner);
    scanner.scan(value.start, value.end);
    if (keepsSpaces && value.end < written.end) showSpace(scanner);
  });
}

/** A space that gives way to punctuation, and that does not indent a line. */
function showSpace({ out }: Scanner): void {
  if (out.last() !== NEWLINE) out.byte(SPACE);
  out.gap();
}

function argumentNames(pattern: Pattern): string[] {
  return pattern.filter((_, index) => index % 2);
}

function hasExtras(pattern: Pattern, values: Map<string, Argument>): boolean {
  const numbers = argumentNames(pattern).map(Number);
  if (numbers.some(Number.isNaN)) return false;
  const last = Math.max(0, ...numbers);
  return [...values.keys()].some((name) => Number(name) > last);
}

function trimmed({ source: { bytes } }: Scanner, { start, end, named }: Argument): Argument {
  while (start < end && bytes[start]! <= SPACE) start++;
  while (start < end && bytes[end - 1]! <= SPACE) end--;
  return { start, end, named };
}
