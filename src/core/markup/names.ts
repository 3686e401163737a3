import { decodeUtf8, fromHex } from "../base/bytes.js";
import { escapePattern } from "../base/pattern.js";
import { PLAIN_TITLE } from "../languages/wikis.js";

/** The name of a template, namespace or section, without differences of case and spacing. */
export function nameKey(name: string): string {
  if (PLAIN_TITLE.test(name)) return name.toLowerCase();
  return name
    .normalize("NFC")
    .replace(/[\u200e\u200f\u202a-\u202e]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim()
    .toLowerCase();
}

/** A link's target as MediaWiki reads it. Escapes that are no UTF-8 give U+FFFD. */
export const decodedTarget = (target: string) =>
  target.replace(/(?:%[\da-f]{2})+/gi, (escapes) => decodeUtf8(fromHex(escapes.replaceAll("%", ""))));

/** The entries of a list that commas separate. */
export const listed = (list: string) => list.split(",").map((name) => name.trim());

/** The source of a pattern that matches any of these texts as it is written. */
export const alternatives = (texts: string[]) => texts.map(escapePattern).join("|");

/** Values by name key. A trailing `*` matches any ending; the exact name wins, then the last added. */
export class NameTable<Value> {
  private readonly exact = new Map<string, Value>();
  private readonly beginnings: [string, Value][] = [];

  add(keys: readonly string[], value: Value): this {
    for (const key of keys) {
      if (key.endsWith("*")) this.beginnings.unshift([key.slice(0, -1), value]);
      else this.exact.set(key, value);
    }
    return this;
  }

  get(key: string): Value | undefined {
    return this.exact.get(key) ?? this.beginnings.find(([beginning]) => key.startsWith(beginning))?.[1];
  }
}
