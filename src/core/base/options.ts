// The types of the library's options, for programs that no compiler checks. A name means the same in every function.
import { UsageError } from "../errors.js";

interface OptionType {
  /** For the message. */
  name: string;
  test: (value: unknown) => boolean;
}

const typeOf = (type: string, name: string): OptionType => ({ name, test: (value) => typeof value === type });

const TEXT = typeOf("string", "a string");
const FLAG = typeOf("boolean", "true or false");
const FUNCTION = typeOf("function", "a function");
const NUMBER: OptionType = {
  name: "a number",
  test: (value) => typeof value === "number" && !Number.isNaN(value),
};
const OBJECT: OptionType = {
  name: "an object",
  test: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
};
const ITERABLE: OptionType = {
  name: "an iterable",
  test: (value) =>
    typeof value === "object" &&
    value !== null &&
    (Symbol.iterator in value || Symbol.asyncIterator in value),
};

const exactly = (wanted: unknown): OptionType => ({
  name: JSON.stringify(wanted),
  test: (value) => value === wanted,
});

const either = (...types: OptionType[]): OptionType => ({
  name: types.map(({ name }) => name).join(", or "),
  test: (value) => types.some(({ test }) => test(value)),
});

const arrayOf = (name: string, ...types: OptionType[]): OptionType => ({
  name: `an array of ${name}`,
  test: (value) => Array.isArray(value) && value.every(either(...types).test),
});

const objectWith = (name: string, fields: Record<string, OptionType>): OptionType => ({
  name,
  test: (value) =>
    OBJECT.test(value) &&
    Object.entries(fields).every(([key, { test }]) => test((value as Record<string, unknown>)[key])),
});

const TEXTS = arrayOf("strings", TEXT);
const all = (type: OptionType, names: string) => names.split(/\s+/).map((name) => [name, type] as const);

const OPTION_TYPES = new Map<string, OptionType>([
  ...all(
    TEXT,
    `language from encoding ledger verdicts templates dictionary contact report card output path format source rationale
    domain variant balance unit holes checks table text wikitext`,
  ),
  ...all(
    NUMBER,
    "seed maxPerArticle limit threads articleTimeout categoryDepth checkpointInterval size minutes questions exclamations",
  ),
  ...all(
    FLAG,
    `check words learn speech spellOut distinct wikisource resume force lines headings sectionTree lists links html htmlSafe
    sentences lowercase stripPunctuation replacements allowCopyrighted onlySeen`,
  ),
  ...all(FUNCTION, "onNotice onInfo onProgress"),
  ...all(TEXTS, "set exclude have parts categories excludeCategories sql dropSections dropTemplates columns"),
  ...all(either(TEXT, TEXTS), "titles stopwords"),
  ...all(arrayOf("modules' URLs or objects", TEXT, OBJECT), "loaders plugins"),
  [
    "inputs",
    arrayOf(
      "paths, URLs, objects with a path or a url, or iterables",
      TEXT,
      objectWith("", { path: TEXT }),
      objectWith("", { url: TEXT }),
      ITERABLE,
    ),
  ],
  ["rules", either(TEXT, OBJECT)],
  ["lexicon", either(TEXT, exactly(false))],
  ["column", either(TEXT, NUMBER)],
  ["rejected", either(TEXT, FUNCTION)],
  ["minWordFrequency", either(NUMBER, exactly("auto"))],
  ["namespaces", arrayOf("numbers or names", NUMBER, TEXT)],
  ["shard", objectWith("an object such as { index: 1, count: 8 }", { index: NUMBER, count: NUMBER })],
  ["signal", objectWith("an AbortSignal", { aborted: FLAG, addEventListener: FUNCTION })],
]);

function described(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (Array.isArray(value))
    return `[${value.slice(0, 3).map(described).join(", ")}${value.length > 3 ? ", …" : ""}]`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return OBJECT.test(value) ? "an object" : String(value);
}

/** Refuses an option of the wrong type, by its name. One that is `undefined` is not given. */
export function checkOptions(options: unknown, ...required: string[]): void {
  if (!OBJECT.test(options))
    throw new UsageError(`The options must be an object, not ${described(options)}.`);
  for (const [name, type] of OPTION_TYPES) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined ? required.includes(name) : !type.test(value))
      throw new UsageError(`The option "${name}" must be ${type.name}, not ${described(value)}.`);
  }
}
