// Gives keys of a rule file new values, and leaves its comments and layout alone. It is written by hand because
// @decimalturn/toml-patch 3.3 moves the entries of a list behind a comment that ends their row.
import { UsageError } from "../../../core/errors.js";
import type { RuleSettings } from "../../../core/rules/settings.js";
import { parseRuleText } from "../../../core/rules/files/toml.js";
import { WORDING } from "../../wording.js";

const HEADING = `# ${WORDING.files.addedKeys}\n`;
const OPENING_COMMENT = /^(?:#.*\n)+\n/;

/** A string of any of the four kinds, a comment, a line end, a mark or a bare word. Spaces are passed over. */
const TOKEN =
  /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|#[^\n]*|[\n[\]{},=]|[^\s[\]{},=#"']+/g;

interface Token {
  text: string;
  start: number;
  end: number;
}

const tokensIn = (text: string): Token[] =>
  [...text.matchAll(TOKEN)].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));

const isComment = ({ text }: Token) => text.startsWith("#");
const valuesOf = (text: string) => parseRuleText(text, "").values as Record<string, unknown>;
const spliced = (text: string, start: number, end: number, insert = "") =>
  text.slice(0, start) + insert + text.slice(end);

/** The tokens of a key's value, without comments and line ends. None if the key does not stand above the tables. */
function valueTokens(text: string, key: string): Token[] | undefined {
  let statement: Token[] = [];
  let depth = 0;
  for (const token of tokensIn(`${text}\n`)) {
    if (token.text === "[" && statement.length === 0) break;
    if ("[{".includes(token.text)) depth++;
    if ("]}".includes(token.text)) depth--;
    if (token.text !== "\n" && !isComment(token)) statement.push(token);
    if (token.text !== "\n" || depth > 0) continue;
    const [name, equals, ...value] = statement;
    if (equals?.text === "=" && name!.text.replace(/^["']|["']$/g, "") === key) return value;
    statement = [];
  }
  return undefined;
}

/** JSON's strings, numbers and truth values are TOML's too, but for one control character. */
function written(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
  return `{ ${Object.entries(value!)
    .map((pair) => pair.map(written).join(" = "))
    .join(", ")} }`;
}

const entriesIn = (list: Token[]) => list.slice(1, -1).filter(({ text }) => text !== ",");

function withoutEntry(text: string, list: Token[], index: number): string {
  const entry = entriesIn(list)[index]!;
  const [before, after] = [list[list.indexOf(entry) - 1]!, list[list.indexOf(entry) + 1]!];
  if (after.text === "]" && before.text === "," && !text.slice(before.end, entry.start).includes("\n"))
    return spliced(text, before.start, entry.end);
  const withoutComma = after.text === "," ? spliced(text, after.start, after.end) : text;
  const [head, tail] = [text.slice(0, entry.start), withoutComma.slice(entry.end).replace(/^[ \t]+/, "")];
  // A line that held nothing else goes too.
  return tail.startsWith("\n") ? head.replace(/\n?[ \t]*$/, "") + tail : head + tail;
}

function withEntry(text: string, list: Token[], entry: unknown): string {
  const [last, close] = list.slice(-2) as [Token, Token];
  const comma = last.text === "[" || last.text === "," ? "" : ",";
  const lineStart = text.lastIndexOf("\n", close.start) + 1;
  if (lineStart <= last.end)
    return spliced(text, last.end, last.end, `${comma}${last.text === "[" ? "" : " "}${written(entry)}`);
  return spliced(spliced(text, lineStart, lineStart, `  ${written(entry)},\n`), last.end, last.end, comma);
}

/** Entries that stay are not touched, so that each comment stays beside its words. */
function withList(text: string, key: string, present: unknown[], wanted: unknown[]): string {
  let kept = 0;
  for (const entry of present) {
    if (entry === wanted[kept]) kept++;
    else text = withoutEntry(text, valueTokens(text, key)!, kept);
  }
  return wanted
    .slice(kept)
    .reduce<string>((next, entry) => withEntry(next, valueTokens(next, key)!, entry), text);
}

/** A new key goes near the top, under a heading. At the end it would fall into a table. */
function withNewKey(text: string, line: string): string {
  const heading = tokensIn(text).find((token) => `${token.text}\n` === HEADING && token.end < text.length);
  const firstKey = tokensIn(text).find((token) => token.text !== "\n" && !isComment(token));
  if (heading && heading.start < (firstKey?.start ?? Infinity))
    return spliced(text, heading.end + 1, heading.end + 1, line);
  const at = OPENING_COMMENT.exec(text)?.[0].length ?? 0;
  return spliced(text, at, at, `${HEADING}${line}\n`);
}

function withoutKey(text: string, value: Token[]): string {
  const [start, end] = [text.lastIndexOf("\n", value[0]!.start) + 1, value.at(-1)!.end];
  return spliced(text, start, end, commentsIn(text.slice(start, end)).join("\n"));
}

function withValue(text: string, key: string, present: unknown, wanted: unknown): string {
  const value = valueTokens(text, key);
  if (wanted === null) return value ? withoutKey(text, value) : text;
  if (!value) return withNewKey(text, `${key} = ${written(wanted)}\n`);
  if (Array.isArray(present) && Array.isArray(wanted)) return withList(text, key, present, wanted);
  return spliced(text, value[0]!.start, value.at(-1)!.end, written(wanted));
}

const meaningOf = (values: object) =>
  JSON.stringify(
    Object.entries(values)
      .filter(([, value]) => value !== null)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );

/** All but the studio's own. */
export const commentsIn = (text: string) =>
  tokensIn(text).flatMap((token) => (isComment(token) && `${token.text}\n` !== HEADING ? token.text : []));

/** A rule file's values, by the keys' small letters: it may write them in any case. */
export const settingsIn = (text: string): RuleSettings =>
  Object.fromEntries(Object.entries(valuesOf(text)).map(([key, value]) => [key.toLowerCase(), value]));

/** Refuses unless the result parses to exactly the intended values, with every comment. An undefined value stays,
 * and null removes its key. */
export function editToml(text: string, edit: (settings: RuleSettings) => RuleSettings): string {
  const values = valuesOf(text);
  const spellings = new Map(Object.keys(values).map((key) => [key.toLowerCase(), key]));
  const changes = Object.entries(edit(settingsIn(text)))
    .map(([key, value]) => [spellings.get(key) ?? key, value] as const)
    .filter(([key, value]) => value !== undefined && JSON.stringify(value) !== JSON.stringify(values[key]));
  const intended = meaningOf({ ...values, ...Object.fromEntries(changes) });
  let cause: unknown;
  try {
    const edited = changes.reduce((next, [key, value]) => withValue(next, key, values[key], value), text);
    if (
      meaningOf(valuesOf(edited)) === intended &&
      commentsIn(edited).join("\n") === commentsIn(text).join("\n")
    )
      return edited;
  } catch (error) {
    cause = error;
  }
  throw new UsageError(WORDING.server.cannotEdit, { cause });
}
