import { MAX_RECORD_BYTES, overLimit } from "../../formats/bytes/limits.js";
import { huggingfaceArticles } from "../../formats/wiki/huggingface.js";
import type { JsonObject } from "../../formats/wiki/json.js";
import type { TableLoader } from "../../formats/loader.js";
import { contentRowArticles } from "../../formats/wiki/mediawiki-content.js";

const open = async (path: string) => (await import("./parquet-file.js")).openParquet(path);

function sizeOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return Buffer.byteLength(value);
  return typeof value === "object" && value
    ? Object.values(value).reduce<number>((sum, part) => sum + sizeOf(part), 0)
    : 0;
}

/** Wikimedia's content table and Hugging Face's Wikipedia, a row group at a time. */
export const parquet: TableLoader<JsonObject> = {
  name: "parquet",
  detect: (head) => /^PAR1\p{Cc}/u.test(head),
  countParts: async (path) => (await open(path)).groups,
  readPart: async (path, part) => (await open(path)).readGroup(part),
  parseRow(row) {
    if (sizeOf(row) > MAX_RECORD_BYTES) throw new Error(`it is ${overLimit()}`);
    return "revision_content_slots" in row ? contentRowArticles(row) : huggingfaceArticles(row);
  },
};
