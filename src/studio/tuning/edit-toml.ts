import { isDeepStrictEqual } from "node:util";
import { parse, patch, TomlFormat } from "@decimalturn/toml-patch";
import type { RuleSettings } from "../../core/rules/settings.js";
import { WORDING } from "../wording.js";

const HEADING = `# ${WORDING.files.addedKeys}\n`;
const OPENING_COMMENT = /^(?:#.*\n)+\n/;

/**
 * A new key goes near the top, under a heading. The patcher would put it at the end, where it comes between
 * `[[examples]]` and the comment on them.
 */
function withPlaceFor(text: string, key: string): string {
  const line = `${key} = 0\n`;
  const heading = text.indexOf(HEADING);
  if (heading >= 0) return text.replace(HEADING, () => HEADING + line);
  const at = OPENING_COMMENT.exec(text)?.[0].length ?? 0;
  return `${text.slice(0, at)}${HEADING}${line}\n${text.slice(at)}`;
}

const STRING_OR_COMMENT = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|#.*/g;

const commentsIn = (text: string) =>
  text.match(STRING_OR_COMMENT)?.filter((found) => found.startsWith("#")) ?? [];

/** With an entry of a list, the patcher removes the comments beside and above it. They go back to that place. */
function withCommentsOf(before: string, after: string): string {
  const left = commentsIn(after);
  const lost = commentsIn(before).filter((comment) => comment !== left[0] || !left.shift());
  if (lost.length === 0) return after;
  const [earlier, lines] = [before.split("\n"), after.split("\n")];
  const at = lines.findIndex((line, index) => line !== earlier[index]);
  return lines.toSpliced(at, 0, ...lost.map((comment) => `  ${comment}`)).join("\n");
}

function withValue(text: string, key: string, value: unknown): string {
  const format = TomlFormat.autoDetectFormat(text);
  format.bracketSpacing = false;
  return withCommentsOf(text, patch(text, { ...(parse(text) as object), [key]: value }, format));
}

/** Gives keys of a rule file new values. Comments, order and all else stay. */
export function editToml(text: string, edit: (settings: RuleSettings) => RuleSettings): string {
  const values = parse(text) as Record<string, unknown>;
  // A rule file may write its keys in any case.
  const spellings = new Map(Object.keys(values).map((key) => [key.toLowerCase(), key]));
  const settings = Object.fromEntries([...spellings].map(([key, written]) => [key, values[written]]));
  const changes = Object.entries(edit(settings)).filter(
    ([key, value]) => value !== undefined && !isDeepStrictEqual(value, settings[key]),
  );
  return changes.reduce(
    (edited, [key, value]) =>
      withValue(spellings.has(key) ? edited : withPlaceFor(edited, key), spellings.get(key) ?? key, value),
    text,
  );
}
