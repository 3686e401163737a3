import { UsageError } from "../../errors.js";
import type { Key, Keys, ValueTypes } from "../keys.js";
import type { RuleSettings } from "../settings.js";

const isText = (value: unknown) => typeof value === "string";
const isList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function isExample(value: unknown): boolean {
  if (!isTable(value) || !("accept" in value || "reject" in value)) return false;
  return Object.entries(value).every(([key, entry]) =>
    key === "rule" ? isText(entry) : ["accept", "reject"].includes(key) && (isText(entry) || isList(entry)),
  );
}

function isScript(name: unknown): boolean {
  try {
    return isText(name) && /^\w+$/.test(name) && !!new RegExp(`\\p{scx=${name}}`, "u");
  } catch {
    return false;
  }
}

interface ValueType {
  fits: (value: unknown) => boolean;
  entryFits?: (entry: unknown) => boolean;
  wanted: string;
}

const TEXT: ValueType = { fits: isText, wanted: "text in quotes" };
const LIST: ValueType = {
  fits: Array.isArray,
  entryFits: isText,
  wanted: 'a list of texts, such as ["a", "b"]',
};
const PAIRS: ValueType = {
  fits: Array.isArray,
  entryFits: (entry) => isList(entry) && entry.length === 2,
  wanted: 'a list of pairs, such as [["a", "b"], ["c", "d"]]',
};

const TYPES: Record<keyof ValueTypes, ValueType> = {
  count: {
    fits: (value) => Number.isInteger(value) && (value as number) >= 0,
    wanted: "a whole number of 0 or more, without quotes, such as 14",
  },
  number: {
    fits: (value) => typeof value === "number" && value >= 0,
    wanted: "a number of 0 or more, without quotes, such as 7.5",
  },
  flag: { fits: (value) => typeof value === "boolean", wanted: "true or false, without quotes" },
  text: TEXT,
  pattern: TEXT,
  list: LIST,
  patterns: LIST,
  extendedPatterns: LIST,
  scripts: {
    fits: Array.isArray,
    entryFits: isScript,
    wanted: 'a list of Unicode\'s names for scripts, such as ["Han", "Hiragana"]',
  },
  pairs: PAIRS,
  patternPairs: PAIRS,
  table: {
    fits: (value) => isTable(value) && Object.values(value).every(isText),
    wanted: 'a table of texts, such as { "name" = "$1" }',
  },
  examples: {
    fits: Array.isArray,
    entryFits: isExample,
    wanted: '[[examples]] tables with accept = "…" or reject = "…", below all other keys',
  },
};

export const VALUE_TYPES = Object.keys(TYPES);

function typeOf(key: Key): ValueType {
  if (key.type !== "choice") {
    const { type, max } = key;
    if (max === undefined) return TYPES[type];
    const fits = (value: unknown) => TYPES[type].fits(value) && (value as number) <= max;
    return { fits, wanted: `a number from 0 to ${max}, without quotes` };
  }
  const quoted = key.choices.map((choice) => `"${choice}"`);
  return {
    fits: (value) => key.choices.includes(value as string),
    wanted: `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`,
  };
}

const EXAMPLE_KEYS = ["accept", "reject", "rule"];

async function unknownKey(written: string, keys: Keys): Promise<string> {
  const key = written.slice(0, 60);
  if (EXAMPLE_KEYS.includes(key))
    return `${key} belongs to an example. Put a line with [[examples]] above it, at the end of the file.`;
  const { distance } = await import("fastest-levenshtein");
  // A key may be cut short: max_words is nearer to max_seconds, letter by letter, than to max_word_count.
  const away = (known: string) =>
    Math.min(distance(key, known), distance(key, known.slice(0, key.length)) + 1);
  const nearest = Object.keys(keys).reduce((best, known) => (away(known) < away(best) ? known : best));
  return `unknown key ${key}. Did you mean ${nearest}?`;
}

/** TOML gives every key below `[[examples]]` to that table. */
function refuseKeysInExamples(examples: unknown, place: (key: string) => string, keys: Keys): void {
  const inside = [examples].flat().flatMap((example) => (isTable(example) ? Object.keys(example) : []));
  const stray = inside.find((key) => Object.hasOwn(keys, key));
  if (!stray) return;
  throw new UsageError(
    `${place(stray)}: ${stray} stands below [[examples]], so it is read as part of an example. Move it up: examples go below all other keys.`,
  );
}

/** Checks the types of a rule object. `place` says where a key stands, for messages. */
export async function validate(
  raw: object,
  place: (key: string) => string,
  keys: Keys,
): Promise<{ settings: RuleSettings; unknownKeys: string[] }> {
  const settings: Record<string, unknown> = {};
  const unknownKeys: string[] = [];
  for (const [written, given] of Object.entries(raw) as [string, unknown][]) {
    const key = written.toLowerCase();
    if (given === undefined) continue;
    if (!Object.hasOwn(keys, key)) {
      unknownKeys.push(`${place(written)}: ${await unknownKey(key, keys)}`);
      continue;
    }
    if (key === "examples") refuseKeysInExamples(given, place, keys);
    const value = typeof given === "bigint" ? Number(given) : given;
    const { fits, entryFits, wanted } = typeOf(keys[key]!);
    const wrong = fits(value) ? entryFits && (value as unknown[]).find((entry) => !entryFits(entry)) : value;
    if (wrong !== undefined) {
      const shown = JSON.stringify(wrong, (_, part: unknown) =>
        typeof part === "bigint" ? `${part}` : part,
      );
      throw new UsageError(`${place(written)}: ${key} must be ${wanted}, but has ${shown.slice(0, 120)}.`);
    }
    settings[key] = value;
  }
  return { settings, unknownKeys };
}
