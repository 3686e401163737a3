import { encodeUtf8 } from "../../core/base/bytes.js";
import { recordText } from "../bytes/encoding.js";
import { type Chunks, converted, isGap } from "../bytes/chunks.js";
import type { Article } from "../../core/types.js";
import type { StreamLoader } from "../loader.js";

export type JsonObject = Record<string, unknown>;

export function asObject(value: unknown): JsonObject | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as JsonObject)
    : undefined;
}

/** An id, a title or the like, whether it was written as text or as a number. */
export function asText(value: unknown): string | undefined {
  return ["string", "number", "bigint"].includes(typeof value) ? String(value) || undefined : undefined;
}

/** The last two tests are for a damaged first record, which may be longer than the head. */
export const looksLikeJson = (head: string) =>
  /^\s*(\[\s*)?\{\s*"/.test(head) ||
  /^\{\s*"[^"\n]+"\s*:/m.test(head) ||
  /["}\]\d], ?"\w+": ?["{[]/.test(head.split("\n", 1)[0]!);

/** Whether an object near the start of the input has one of these keys. */
export const hasJsonKey = (head: string, ...keys: string[]) =>
  keys.some((key) => head.includes(`${key}"`) && new RegExp(`[{,]\\s*"${key}"\\s*:`).test(head));

/** The value at the end of a path of keys, if there is one. */
export function valueAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((found, key) => asObject(found)?.[key], value);
}

export function asNumber(value: unknown): number | undefined {
  const number = Number(asText(value));
  return Number.isNaN(number) ? undefined : number;
}

/** An array, or an object that goes on over several lines. */
const NOT_JSON_LINES = /^\s*(\[\s*([{\]]|$)|\{\s*\n|\{[^\n]*[,[{]\s*\n[ \t]*["{[](?<!\n\{))/;

/** One line for each top-level object, or for each item of a top-level array. */
async function* asJsonLines(chunks: Chunks): Chunks {
  const { jsonValues } = await import("#host/json-values");
  async function* lines(bytes: AsyncIterable<Uint8Array>) {
    for await (const value of jsonValues(bytes)) yield encodeUtf8(`${JSON.stringify(value)}\n`);
  }
  yield* converted(withoutMark(chunks), lines, () => ({
    damage: "the JSON is damaged or cut short, and nothing after that place can be read",
  }));
}

async function* withoutMark(chunks: Chunks): Chunks {
  let first = true;
  for await (const chunk of chunks) {
    yield first && !isGap(chunk) && chunk[0] === 0xef ? chunk.subarray(3) : chunk;
    first = false;
  }
}

export function parseJson(line: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw new Error("it is not whole JSON");
  }
  const record = asObject(value);
  if (!record) throw new Error("it is not a JSON object");
  return record;
}

interface JsonFormat {
  name: string;
  /** Asked only of input that looks like JSON. */
  detect: (head: string) => boolean;
  /** It throws, with the reason, if the record is damaged. */
  articles: (record: JsonObject, language?: string) => Iterable<Article>;
}

/** A loader of JSON records: one a line, in an array, or pretty-printed. */
export function jsonLoader({ name, detect, articles }: JsonFormat): StreamLoader<string | undefined> {
  return {
    name,
    detect: (head) => looksLikeJson(head) && detect(head),
    prepare: (_head, _name, { language }) => language,
    unpacker: (head) => (NOT_JSON_LINES.test(head) ? asJsonLines : undefined),
    parse(record, language) {
      const line = recordText(record);
      return line.trim() === "" ? [] : articles(parseJson(line), language);
    },
  };
}
