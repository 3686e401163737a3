import { parseToml } from "#host/package";
import { messageOf, UsageError } from "../../errors.js";

export interface RuleFile {
  values: object;
  /** `file:line` of a key. */
  place: (key: string) => string;
}

function cureFor(line: string, reason: string): string {
  if (/(^|[=,[])\s*[“”„‘’]/.test(line)) return 'An editor made the quotes curly: type straight ones (").';
  if (line.startsWith("```")) return "Remove the lines of ```, which came along when the text was copied.";
  const after = /\]['"]*\s*(\p{L}+)\s*$/u.exec(line)?.[1];
  if (after)
    return `"${after}" stands after the closing bracket. Move it inside the quotes, or put # before it.`;
  const outside = /^\s*\w+\s*=\s*(?:"[^"]*"|'[^']*')\s*([^\s#"',]+)\s*$/.exec(line)?.[1];
  if (outside) return `"${outside}" stands after the closing quote. Move it inside, or put # before it.`;
  if (/escape/i.test(reason)) return "Put a pattern in single quotes ('…'), or double each backslash.";
  if (/=\s*(true|false)\b/i.test(line)) return "Write true and false in small letters.";
  if (line.includes("\u00a0")) return "This line has a no-break space: type an ordinary one.";
  if (/redefine/i.test(reason)) return "Keep only one line for this key.";
  return "Look for a missing quote, comma or bracket on this line or the one before.";
}

/** Nineteen digits and more wrap round in the parser; any such count means "no limit". */
const HUGE_COUNT = /^([ \t]*\w+[ \t]*=[ \t]*)\d[\d_]{17,}(?=[ \t]*(#|$))/gm;

/** No key takes more than a list of tables of lists. */
const DEEPEST = 8;
/** Far more than there are. A file with more is something else. */
const MOST_KEYS = 500;
const LINE_SHOWN = 120;
const LONGEST_READ = 2000;

function isTooDeep(value: unknown, room = DEEPEST): boolean {
  if (typeof value !== "object" || value === null) return false;
  return room === 0 || Object.values(value).some((inner) => isTooDeep(inner, room - 1));
}

/** The parser notices a repeated key only after its value, which may be lines later. */
function lineOfRepeatedKey(lines: string[], noticed: number): number {
  const keys = lines.slice(0, noticed + 1).map((line) => /^\s*["']?([\w-]+)["']?\s*=/.exec(line)?.[1]);
  const repeated = keys.findLastIndex((key, at) => key && keys.indexOf(key) < at);
  return repeated < 0 || /^\s*\[\[?\w/.test(lines[noticed]!) ? noticed : repeated;
}

function parsed(text: string, lines: string[], path: string): object {
  try {
    return parseToml(text.replace(HUGE_COUNT, `$1${Number.MAX_SAFE_INTEGER}`));
  } catch (error) {
    const { line: reported = 0, col } = error as { line?: number; col?: number };
    // A fault found at a line's end is reported at the start of the next.
    const found = Math.min(col === 0 && reported > 0 ? reported - 1 : reported, lines.length - 1);
    const reason = messageOf(error).split(/ at row |\n/)[0]!;
    const line = /redefine/i.test(reason) ? lineOfRepeatedKey(lines, found) : found;
    throw new UsageError(
      `${path}:${line + 1}: this line is not valid TOML (${reason}).\n` +
        `  ${lines[line]!.slice(0, LINE_SHOWN)}\n${cureFor(lines[line]!.slice(0, LONGEST_READ), reason)}`,
    );
  }
}

/** The parser would take minutes and gigabytes over a long run of these. */
const DEEP_OPENING = /(?:[[{]\s{0,9}){100}|^[\w"[]{1,99}(?:\.\w{1,99}){100}/m;

/** `path` names the text in messages. */
export function parseRuleText(text: string, path: string): RuleFile {
  const lines = text.split("\n");
  const tooDeep = (where: string) =>
    new UsageError(`${where}: lists or tables are nested more than ${DEEPEST} deep. No key needs that.`);
  const opening = text.search(DEEP_OPENING);
  if (opening >= 0) throw tooDeep(`${path}:${text.slice(0, opening).split("\n").length}`);
  const values = parsed(text, lines, path);
  if (Object.keys(values).length > MOST_KEYS)
    throw new UsageError(`${path}: this has over ${MOST_KEYS} keys, so it is no rule file. Check the path.`);
  function place(key: string): string {
    const line = lines.findIndex(
      (line) => /^\s*\[*"?([\w-]+)"?\s*[=\].]/.exec(line)?.[1]!.toLowerCase() === key.toLowerCase(),
    );
    return line < 0 ? path : `${path}:${line + 1}`;
  }
  for (const [key, value] of Object.entries(values)) if (isTooDeep(value)) throw tooDeep(place(key));
  return { values, place };
}
