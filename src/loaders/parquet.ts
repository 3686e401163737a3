import { huggingfaceArticles } from "./huggingface.js";
import type { JsonObject } from "./json.js";
import type { TableLoader } from "./loader.js";
import { contentRowArticles } from "./mediawiki-content.js";

const open = async (path: string) => (await import("./parquet-file.js")).openParquet(path);

/** Wikimedia's content table and Hugging Face's Wikipedia, a row group at a time. */
export const parquet: TableLoader<JsonObject> = {
  name: "parquet",
  detect: (head) => /^PAR1\p{Cc}/u.test(head),
  countParts: async (path) => (await open(path)).groups,
  readPart: async (path, part) => (await open(path)).readGroup(part),
  parseRow: (row) => ("revision_content_slots" in row ? contentRowArticles(row) : huggingfaceArticles(row)),
};
