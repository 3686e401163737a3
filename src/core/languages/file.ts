import { parseToml } from "#host/package";
import { messageOf, UsageError } from "../errors.js";
import {
  type KeyKinds,
  type LanguageTable,
  SPELLING_OUT_KEYS,
  TABLE_KEYS,
  type TableName,
  TOP_KEYS,
  type ValuesOf,
} from "./schema.js";
import { emptyValue, isTomlTable, VALUE_READERS } from "./values.js";

export interface LanguageSource {
  path: string;
  bytes: Uint8Array;
  /** It has only the keys at the top, and the namespaces. */
  isOutline?: boolean;
}

/** What one file says, before anything is inherited. */
export interface LanguageFile {
  path: string;
  isOutline: boolean;
  top: ValuesOf<typeof TOP_KEYS>;
  tables: { [Name in TableName]: LanguageTable<Name> & { inherits?: string } };
  readSpellingOut: () => ValuesOf<typeof SPELLING_OUT_KEYS>;
}

/** From a heading of `spelling_out` up to one of another table. */
const SPELLING_OUT = /^\[+spelling_out\b.*(?:\n(?!\[(?!\[?spelling_out\b)).*)*/gm;

function parse(text: string, path: string): Record<string, unknown> {
  try {
    return parseToml(text);
  } catch (error) {
    const { line = 0 } = error as { line?: number };
    throw new UsageError(
      `${path}:${line + 1}: this is not valid TOML (${messageOf(error).split(/ at row |\n/)[0]}). ` +
        "Look for a missing or curly quote, comma or bracket on this line or the one before.",
    );
  }
}

function textOf(bytes: Uint8Array, path: string): string {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    // The parser refuses a carriage return after a comment.
    return text.replace(/\r\n?/g, "\n").normalize();
  } catch (error) {
    throw new UsageError(`${path}: this cannot be read (${messageOf(error)}). Save it as UTF-8 text.`);
  }
}

/** The number of the line that sets a key of a table, or that opens a table of that name. */
function lineOf(text: string, table: string, key: string): number {
  const lines = text.split("\n").map((line) => /^\s*(\[?)\s*"?([^\s"=\]]+)/.exec(line)?.slice(1).join(""));
  const start = Math.max(0, lines.indexOf(`[${table}`));
  const wanted = [key, `[${key}`, `[${table}.${key}`];
  const line = lines.findIndex((line = "", index) => index >= start && wanted.includes(line));
  return 1 + Math.max(start, line);
}

export function readLanguageFile({ path, bytes, isOutline = false }: LanguageSource): LanguageFile {
  const text = textOf(bytes, path);
  // Its lines stay, empty, for the numbers in messages.
  const parsed = parse(
    text.replace(SPELLING_OUT, (table) => table.replace(/.+/g, "")),
    path,
  );
  const fault = (table: string, key: string, what: string) =>
    new UsageError(`${path}:${lineOf(text, table, key)}: ${key} ${what}. See docs/language-data.md.`);

  function readTable(table: string, values: Record<string, unknown>, keys: KeyKinds): unknown {
    const read = Object.fromEntries(Object.entries(keys).map(([key, kind]) => [key, emptyValue(kind)]));
    for (const [key, value] of Object.entries(values)) {
      if (!Object.hasOwn(keys, key)) throw fault(table, key, unknownKey(table, keys));
      try {
        read[key] = VALUE_READERS[keys[key]!](value);
      } catch (error) {
        throw fault(table, key, messageOf(error));
      }
    }
    return read;
  }

  const tables = Object.entries(TABLE_KEYS).map(([name, keys]) => {
    const values = parsed[name] ?? {};
    if (!isTomlTable(values)) throw fault("", name, `must be a heading, written [${name}]`);
    return [name, readTable(name, values, { inherits: "text", ...keys })];
  });
  const top = Object.entries(parsed).filter(([key]) => !Object.hasOwn(TABLE_KEYS, key));
  return {
    path,
    isOutline,
    top: readTable("", Object.fromEntries(top), TOP_KEYS) as LanguageFile["top"],
    tables: Object.fromEntries(tables) as LanguageFile["tables"],
    readSpellingOut() {
      const values = (parse(text, path).spelling_out ?? {}) as Record<string, unknown>;
      return readTable("spelling_out", values, SPELLING_OUT_KEYS) as ValuesOf<typeof SPELLING_OUT_KEYS>;
    },
  };
}

function unknownKey(table: string, keys: KeyKinds): string {
  const headings = table ? [] : Object.keys(TABLE_KEYS).map((name) => `[${name}]`);
  const known = [...Object.keys(keys), ...headings].join(", ");
  return `is not known ${table ? `under [${table}]` : "at the top of a language file"}. Use one of: ${known}`;
}
