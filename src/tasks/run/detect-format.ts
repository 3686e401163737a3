import {
  ArticlesRefused,
  type FileHints,
  isCapped,
  isFileLoader,
  type Loader,
  type ReadSettings,
} from "../../formats/loader.js";
import { decodeUtf8 } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import type { Content, Layer } from "../../formats/packing/content.js";
import { withoutBom } from "../../formats/bytes/encoding.js";
import { foreignFormat, isBinary } from "../../formats/bytes/foreign.js";
import { isContainer } from "../../formats/whole-file.js";
import { looksLikeSql } from "../../formats/sql/sql-head.js";
import { LOADERS } from "../../formats/index.js";
import { lines } from "../../formats/lines.js";
import type { InputKind } from "./options.js";

export interface DetectedFormat {
  loader: Loader;
  layers: Layer[];
  head: string;
}

export interface DetectOptions {
  loaders: Loader[];
  kind: InputKind;
  from?: string;
  settings: ReadSettings;
}

/** Parts that only the files of office programs and e-books have. */
const PACKAGE_MARKS =
  /^(mimetype|\[Content_Types\]\.xml|word\/document\.xml|ppt\/presentation\.xml|Index\/.*\.iwa)$/i;

export function loaderNamed(name: string, loaders: Loader[]): Loader {
  const loader = loaders.find((known) => known.name === name.toLowerCase());
  if (loader) return loader;
  throw new UsageError(
    `There is no format "${name}". After --from, give one of: ${loaders.map((l) => l.name).join(", ")}.`,
  );
}

function unknownFormat(head: Uint8Array, members?: string[]): string {
  const foreign = foreignFormat(head, members);
  if (foreign) return `this is ${foreign.what}, which Sayable does not read. ${foreign.cure}`;
  if (isBinary(head)) return "this is a Parquet table, which only Sayable's command reads";
  if (looksLikeSql(decodeUtf8(head)))
    return "this is an SQL dump, which holds no articles. Give it with --sql and --category";
  const unknown = "this is in no format that Sayable reads";
  return head.includes(0)
    ? `${unknown}, and has zero bytes. If it is text, save it again as UTF-8, or try --encoding utf-16le`
    : `${unknown}. Check that it is the right file, or name its format with --from`;
}

/** Sayable's loaders of text are not asked about other files, whose bytes may happen to look like text. */
function candidatesFor({ head }: Content, loaders: Loader[]): Loader[] {
  if (!foreignFormat(head)) return loaders;
  return loaders.filter((loader) => !LOADERS.includes(loader) || (isFileLoader(loader) && isContainer(head)));
}

/** In doubt the cap holds: a capped format yields only to one that names it. */
function choose(loaders: Loader[], head: string, hints: FileHints, kind: InputKind): Loader | undefined {
  const capped = loaders.find((loader) => isCapped(loader) && loader.detect(head, hints));
  if (capped && kind === "articles") return capped;
  const mayRead = (loader: Loader) => !isCapped(loader) && (!capped || loader.insteadOf === capped.name);
  return loaders.find((loader) => mayRead(loader) && loader.detect(head, hints)) ?? capped;
}

/** Whether a `raw` loader will read this file. It is asked before the file is decoded. */
export function isRaw(bytes: Uint8Array, name: string, { loaders, from, settings }: DetectOptions): boolean {
  if (from !== undefined) return loaderNamed(from, loaders).raw === true;
  return loaders.some(
    (loader) => loader.raw && loader.detect(withoutBom(decodeUtf8(bytes)), { ...settings, name, bytes }),
  );
}

/** Why a file is not read. `isUncapped`: a run without a cap would read it. */
export interface Refusal {
  unreadable: string;
  isUncapped?: boolean;
}

/** A file's format, or why this command cannot read it. `members` are a zip's entries. */
export function detectFormat(
  content: Content,
  { loaders, kind, from, settings }: DetectOptions,
  members?: string[],
): DetectedFormat | Refusal {
  const { name, layers } = content;
  const head = withoutBom(decodeUtf8(content.head));
  // An empty input is read as lines, which finds nothing but reports a packing that is cut short.
  if (/^\s*$/.test(head)) return { loader: lines, layers, head };
  if (/^\s*\[\s*\]\s*$/.test(head))
    return { loader: loaderNamed("wikiextractor-json", loaders), layers, head };

  const detected = choose(
    candidatesFor(content, loaders),
    head,
    { ...settings, name, members, bytes: content.head },
    kind,
  );
  const loader = from === undefined ? detected : loaderNamed(from, loaders);
  const capped = [detected, loader].find((found) => found && isCapped(found));
  if (kind === "lines" && capped) {
    throw new ArticlesRefused(
      `${name}: this file holds articles (${capped.name}), of which only three sentences each may be used. ` +
        "Read it with: sayable extract",
    );
  }
  if (kind === "articles" && loader && !isCapped(loader)) {
    if (capped)
      return {
        unreadable: `this file holds articles (${capped.name}), which stay under the cap. Leave out --from`,
      };
    const what = loader === lines ? "plain text" : `a document (${loader.name})`;
    return {
      unreadable: `this is ${what}, not articles. Read it with: sayable extract-file`,
      isUncapped: true,
    };
  }
  return loader ? { loader, layers, head } : { unreadable: unknownFormat(content.head, members) };
}

/** Whether a zip is only a folder of files, and not a format of its own. */
export function isPlainZip(content: Content, members: string[], options: DetectOptions): boolean {
  const { loaders, from, settings } = options;
  if (from !== undefined && !LOADERS.includes(loaderNamed(from, loaders))) return false;
  if (members.some((name) => PACKAGE_MARKS.test(name))) return false;
  const hints = { ...settings, name: content.name, members, bytes: content.head };
  return !choose(candidatesFor(content, loaders), decodeUtf8(content.head), hints, "any");
}
