import { messageOf } from "../errors.js";
import type { Reading, ValueKinds } from "./schema.js";

const isText = (value: unknown): value is string => typeof value === "string";
const isList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isPair = (entry: string) => entry.length === 2;

export const isTomlTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

function expect(holds: boolean, cure: string): asserts holds {
  if (!holds) throw new Error(cure);
}

function readText(value: unknown): string {
  expect(isText(value), "must be text between quotes");
  return value;
}

function readPattern(value: unknown): string {
  const source = readText(value);
  try {
    new RegExp(source, "u");
  } catch (error) {
    throw new Error(`is no valid pattern (${messageOf(error)})`, { cause: error });
  }
  return source;
}

function readWords(value: unknown): string[] {
  expect(isText(value), 'must be words between one pair of quotes, such as "one two three"');
  return value.match(/\S+/g) ?? [];
}

function readList(value: unknown): string[] {
  expect(isList(value) && !value.includes(""), 'must be a list of names, such as ["one", "two or three"]');
  return value;
}

function readNamed<Value>(table: unknown, read: (value: unknown) => Value): Record<string, Value> {
  expect(isTomlTable(table), "must be a table, with a heading of its own in square brackets");
  const entries = Object.entries(table).map(([name, value]): [string, Value] => {
    try {
      return [name, read(value)];
    } catch (error) {
      throw new Error(`has the entry "${name}", which ${messageOf(error)}`, { cause: error });
    }
  });
  return Object.fromEntries(entries);
}

const READING_KEYS = ["before", "written", "after", "unless", "say"];

function readReading(value: unknown): Reading {
  const { say, ...patterns } = readNamed(value, readText);
  const isKnown = Object.keys(patterns).every((key) => READING_KEYS.includes(key));
  expect(
    isKnown && say !== undefined && patterns.written !== undefined,
    'must each have "written" and "say", and besides those only "before", "after" and "unless"',
  );
  return { ...patterns, written: patterns.written, say };
}

/** Each gives the value as the program uses it, or throws what is wrong with it. */
export const VALUE_READERS: { [Kind in keyof ValueKinds]: (value: unknown) => ValueKinds[Kind] } = {
  text: readText,
  pattern: readPattern,
  words: readWords,
  patterns: (value) => readWords(value).map(readPattern),
  list: readList,
  number(value) {
    expect(typeof value === "number" && value >= 0, "must be a number, without quotes");
    return value;
  },
  flag(value) {
    expect(typeof value === "boolean", "must be true or false, without quotes");
    return value;
  },
  pairs(value) {
    const pairs = readWords(value);
    expect(pairs.every(isPair), 'must be pairs of an opening and a closing mark, such as "«» “”"');
    return pairs.map((pair) => [pair.charAt(0), pair.charAt(1)]);
  },
  unit(value) {
    const isUnit = value === "words" || value === "tokens" || value === "characters";
    expect(isUnit, 'must be "words", "tokens" or "characters"');
    return value;
  },
  readings(value) {
    expect(Array.isArray(value), "must each have a heading in double square brackets");
    return value.map(readReading);
  },
  namedLists: (value) => readNamed(value, readList),
  namedTexts: (value) => readNamed(value, readText),
  namedPatterns: (value) => readNamed(value, readPattern),
};

/** The value of a key that no file sets. */
export function emptyValue(kind: keyof ValueKinds): unknown {
  if (kind.startsWith("named")) return {};
  return ["words", "patterns", "list", "pairs", "readings"].includes(kind) ? [] : undefined;
}
