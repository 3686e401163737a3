import { nameKey } from "../../names.js";
import { CALL, NEWLINE, SPACE_BYTE } from "../output.js";
import { NO_MATCH, type Rule, type Scanner } from "../scanner.js";
import { type Argument, templateArguments } from "../template-arguments.js";
import type { Pattern, Template } from "../template-table.js";

type TextTemplate = Template & { kind: "text" };

const NAME = /[^|}]*/y;

/** `{{name|argument|key=value}}` */
export const template: Rule = (scanner, at, limit) => {
  const { source, wiki } = scanner;
  if (source.chars[at + 1] !== "{") return NO_MATCH;
  const end = source.endOfPair("template", at, limit);
  if (end < 0) {
    scanner.hole("stray markup");
    return at + 2;
  }
  const nameEnd = source.match(NAME, at + 2);
  const found = wiki.templatesFor(scanner.options).of(source, at + 2, nameEnd);
  // A parameter, {{{1}}}, has a third brace.
  const outerEnd = end < limit && source.chars[end] === "}" && source.chars[at + 2] === "{" ? end + 1 : end;
  const isBox = found.kind === "block" || isLaidOutAsBox(scanner, at, end);
  // The tables also list some parser functions as holes.
  if (scanner.calls && (found.kind === "unknown" || (found.kind === "hole" && !found.isOwn))) {
    scanner.calls.push([at, outerEnd]);
    scanner.out.text(CALL);
  }

  if (showsNothing(scanner, found, nameEnd, end)) hide(scanner, found, end);
  else if (found.kind === "excluding") scanner.document.excluded = true;
  else if (found.kind === "hole") scanner.hole(found.cause);
  else if (found.kind === "text") showText(scanner, found, templateArguments(source, nameEnd, end - 2));
  else if (isBox) scanner.block(found.cause);
  else scanner.holeOrBlock(found.cause);
  return outerEnd;
};

/** The tables' hidden templates are footnotes and labels. A rule file's may also be a soft hyphen or the like. */
function hide(scanner: Scanner, { isOwn }: Template, end: number): void {
  if (isOwn && /\p{L}$/u.test(scanner.out.tail())) scanner.out.gap();
  else scanner.note(end);
}

function showsNothing(scanner: Scanner, { kind }: Template, start: number, end: number): boolean {
  if (kind === "citation") return scanner.isBetweenSentences(end);
  if (kind !== "label") return kind === "hidden";
  const { source } = scanner;
  const given = templateArguments(source, start, end - 2);
  const isNumber = (argument?: Argument) =>
    argument !== undefined && /^\d+$/.test(source.chars.slice(argument.start, argument.end));
  // A lone number may be the passage; several are a date.
  const wrapsPassage = hasValue(given.get("1")) && !(isNumber(given.get("1")) && isNumber(given.get("2")));
  return !wrapsPassage && !hasExtras(scanner, given);
}

/** Infoboxes start a line and end on a line of their own, where the first sentence may follow at once. */
function isLaidOutAsBox({ source, out }: Scanner, start: number, end: number): boolean {
  return out.last() === NEWLINE && source.chars.slice(start, end).includes("\n");
}

function showText(scanner: Scanner, found: TextTemplate, given: Map<string, Argument>): void {
  const pattern = found.patterns.find(({ names }) => names.every((name) => hasValue(given.get(name))));
  if (!pattern || mayShowMore(scanner, found, pattern, given)) return scanner.holeOrBlock(found.cause);
  const { parts } = pattern;
  if (parts.length === 1 && !parts[0]) return scanner.out.gap();
  scanner.out.text(parts[0]!);
  for (let index = 1; index < parts.length; index += 2) {
    const { start, end, spaceBefore, spaceAfter } = given.get(parts[index]!)!;
    const keepsSpaces = !parts[index - 1] && !parts[index + 1];
    if (keepsSpaces && spaceBefore) showSpace(scanner);
    scanner.scan(start, end);
    if (keepsSpaces && spaceAfter) showSpace(scanner);
    scanner.out.text(parts[index + 1]!);
  }
}

/** A space that gives way to punctuation, and that does not indent a line. */
function showSpace({ out }: Scanner): void {
  if (out.last() !== NEWLINE) out.byte(SPACE_BYTE);
  out.gap();
}

const hasValue = (argument?: Argument) => argument !== undefined && argument.start < argument.end;

function mayShowMore(
  scanner: Scanner,
  { ignores }: TextTemplate,
  pattern: Pattern,
  given: Map<string, Argument>,
): boolean {
  if (ignores === "all") return false;
  return hasExtras(scanner, given, pattern.names, ignores === "numbered" ? Infinity : pattern.lastNumber);
}

/** Whether an argument that is not `shown` may hold text: by a number after the last, or by an unknown name. */
function hasExtras(
  { wiki }: Scanner,
  given: Map<string, Argument>,
  shown: string[] = [],
  lastNumber = Infinity,
): boolean {
  for (const [name, argument] of given) {
    if (!hasValue(argument) || shown.includes(name)) continue;
    const number = Number(name);
    if (number > 0 ? number > lastNumber : !wiki.silentArguments.has(nameKey(name))) return true;
  }
  return false;
}
