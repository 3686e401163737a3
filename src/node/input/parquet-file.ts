import { stat } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import {
  asyncBufferFromFile,
  type Compressors,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { UsageError } from "../../core/errors.js";
import { overLimit } from "../../formats/bytes/limits.js";
import type { JsonObject } from "../../formats/wiki/json.js";

const LAYOUTS = [
  {
    required: ["page_title", "revision_content_slots"],
    optional: [
      "wiki_id",
      "wiki_db",
      "page_id",
      "page_namespace_id",
      "page_redirect_target",
      "revision_id",
      "revision_content_is_visible",
    ],
  },
  { required: ["title", "text"], optional: ["id", "url"] },
];

/** Writers put up to a thousand articles into a page, and a page can only be unpacked whole. */
const MAX_PAGE_BYTES = 200_000_000;
const MAX_GROUP_BYTES = 1_000_000_000;

/** Node's own gzip verifies the checksum. */
const CODECS: Compressors = {
  ...compressors,
  GZIP: (bytes, length) => new Uint8Array(gunzipSync(bytes, { maxOutputLength: length || 1 })),
};

/** The codecs for one row group. They refuse before they unpack, so a small file cannot fill the memory. */
function limitedCodecs(): Compressors {
  let total = 0;
  const limited = Object.entries(CODECS).map(([name, unpack]) => [
    name,
    (bytes: Uint8Array, length: number) => {
      total += length;
      if (length > MAX_PAGE_BYTES) throw new Error(`unpacked, a page of it is ${overLimit(MAX_PAGE_BYTES)}`);
      if (total > MAX_GROUP_BYTES) throw new Error(`unpacked, it is ${overLimit(MAX_GROUP_BYTES)}`);
      return unpack(bytes, length);
    },
  ]);
  return Object.fromEntries(limited) as Compressors;
}

interface ParquetFile {
  groups: number;
  readGroup(index: number): Promise<JsonObject[]>;
}

function neededColumns(path: string, present: string[]): string[] {
  const layout = LAYOUTS.find(({ required }) => required.every((name) => present.includes(name)));
  if (layout) return [...layout.required, ...layout.optional].filter((name) => present.includes(name));
  throw new UsageError(
    `${path}: this Parquet file has the columns ${present.join(", ")}. Sayable reads the layouts of ` +
      "wikimedia/wikipedia (id, url, title, text) and of mediawiki_content_current_v1. Check that it is the right file.",
  );
}

async function readFooter(path: string): Promise<ParquetFile> {
  const file = await asyncBufferFromFile(path);
  const metadata = await parquetMetadataAsync(file).catch((cause: unknown) => {
    throw new Error("the Parquet file is cut short or damaged at its end, where its index is", { cause });
  });
  const columns = neededColumns(
    path,
    parquetSchema(metadata).children.map(({ element }) => element.name),
  );
  return {
    groups: metadata.row_groups.length,
    readGroup(index) {
      const group = metadata.row_groups[index]!;
      const alone = { ...metadata, row_groups: [group], num_rows: group.num_rows };
      return parquetReadObjects({ file, metadata: alone, columns, compressors: limitedCodecs() });
    },
  };
}

let last: { stamp: string; file: ParquetFile } | undefined;

/** The footer grows with the number of row groups, so a thread reads it once for all of them. */
export async function openParquet(path: string): Promise<ParquetFile> {
  const { size, mtimeMs } = await stat(path);
  const stamp = `${size} ${mtimeMs} ${path}`;
  if (last?.stamp !== stamp) last = { stamp, file: await readFooter(path) };
  return last.file;
}
