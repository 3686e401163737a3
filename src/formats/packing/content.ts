import { decodeLatin1, indexOfBytes } from "../../core/base/bytes.js";
import { SayableError, UsageError } from "../../core/errors.js";
import { abandon, mapAhead } from "../bytes/streams.js";
import type { Bzip2Block } from "./bzip2/read/blocks.js";
import { type Chunks, converted, type Gap, gather, isGap, withoutGaps } from "../bytes/chunks.js";
import { asUtf8, type Decoding, encodingOf, UTF8 } from "../bytes/encoding.js";
import { HEAD_BYTES, isCompanion } from "../bytes/source.js";
import { isBinary } from "../bytes/foreign.js";

export type Layer = "gzip" | "bzip2" | "encoding" | "bare-cr";

export interface Unwrapping extends Decoding {
  /** Lets the caller decode bzip2 on its threads, `width` blocks at a time. */
  decodeBlock?: (block: Bzip2Block) => Promise<{ bytes: Uint8Array; exact: boolean } | undefined>;
  width?: number;
  /** Holds the unpacked bytes to a limit. */
  limited?: (chunks: Chunks) => Chunks;
  /** Tells a file whose encoding and line ends are to be left as they are. */
  isRaw?: (head: Uint8Array, name: string) => boolean;
}

export interface Content {
  name: string;
  /** What was taken off, outermost first. */
  layers: Layer[];
  /** The first bytes, as UTF-8 if they are text. */
  head: Uint8Array;
  /** All of it, the head included. */
  chunks: Chunks;
  /** It holds other files: see `unpackedFiles`. */
  isArchive: boolean;
  /** For a caller that wanted only the head. */
  close(): void;
}

export interface UnreadableFile {
  name: string;
  /** The reason. */
  unreadable: string;
}

/** A member's name, without the parts that lead nowhere or out. */
export const pathInArchive = (name: string) => name.split("/").filter((part) => !/^\.{0,2}$/.test(part));

const MAX_LAYERS = 6;

function compressionOf(head: Uint8Array): Layer | undefined {
  const magic = decodeLatin1(head, 0, 10);
  if (magic.startsWith("\x1f\x8b")) return "gzip";
  return /^BZh[1-9]/.test(magic) || magic.endsWith("1AY&SY") ? "bzip2" : undefined;
}

const isTar = (head: Uint8Array) => decodeLatin1(head, 257, 262) === "ustar" && head.includes(0);

/** Whether lines end in a carriage return alone, as old Macs and some spreadsheets write them. */
const hasBareReturns = (head: Uint8Array) => indexOfBytes(head, 10) < 0 && indexOfBytes(head, 13) >= 0;

const tooDeep = (name: string) => new UsageError(`${name}: packed too many times. Unpack it first.`);

async function* gunzip(chunks: Chunks, { name }: Unwrapping): Chunks {
  yield* converted(chunks, (await import("#host/gzip")).gunzip, (error) => {
    if (error.isCutShort) return { damage: "the gzip file is cut short" };
    // Gzip has one checksum, at its end, so there is no telling which text is still right.
    throw new SayableError(
      `${name}: the gzip data is corrupt (${error.message}). Use no result of this run, and get the file again.`,
    );
  });
}

async function* bunzip(chunks: Chunks, options: Unwrapping): Chunks {
  const { splitBlocks } = await import("./bzip2/read/blocks.js");
  const { checkBlocks } = await import("./bzip2/read/recover.js");
  const decode = options.decodeBlock ?? (await import("./bzip2/read/decode.js")).decodeBlock;
  const attempt = async (block: Bzip2Block | undefined) => {
    const decoded = block && (await decode(block));
    return { result: decoded?.bytes, exact: decoded?.exact ?? true };
  };
  const decoded = mapAhead(splitBlocks(withoutGaps(chunks)), options.width ?? 1, async (marker) => ({
    marker,
    ...(await attempt(marker.kind === "block" ? marker : undefined)),
  }));
  for await (const entry of checkBlocks(decoded, attempt, { fromStart: true })) {
    yield "damage" in entry ? entry : entry.result;
  }
}

async function* returnsAsNewlines(chunks: Chunks): Chunks {
  for await (const chunk of chunks)
    yield isGap(chunk) ? chunk : chunk.map((byte) => (byte === 13 ? 10 : byte));
}

/** A live stream's format shows in its first whole line, unless that opens a longer header. */
const showsFormat = (head: Uint8Array) =>
  /^[^<[]..*\n/.test(decodeLatin1(head)) || decodeLatin1(head).includes("</siteinfo>");

async function peek(chunks: Chunks): Promise<Pick<Content, "head" | "chunks" | "close">> {
  const rest = gather(chunks, HEAD_BYTES, (bytes) => seen.length > 0 || showsFormat(bytes));
  const seen: (Uint8Array | Gap)[] = [];
  let head: Uint8Array = new Uint8Array();
  for (let next = await rest.next(); !next.done; next = await rest.next()) {
    seen.push(next.value);
    if (isGap(next.value)) continue;
    head = next.value;
    break;
  }
  async function* replay() {
    try {
      yield* seen;
      yield* rest;
    } finally {
      abandon(rest);
    }
  }
  return { head, chunks: replay(), close: () => abandon(rest) };
}

/** Takes off compression and encoding, each found from the bytes themselves. */
export async function unwrap(bytes: Chunks, options: Unwrapping): Promise<Content> {
  const { name } = options;
  const layers: Layer[] = [];
  let content = await peek(bytes);
  async function peel(layer: Layer, inner: Chunks): Promise<void> {
    if (layers.push(layer) > MAX_LAYERS) throw tooDeep(name);
    content = await peek(inner);
  }
  for (let layer; (layer = compressionOf(content.head));)
    await peel(layer, (layer === "gzip" ? gunzip : bunzip)(content.chunks, options));
  const isArchive = isTar(content.head);
  if (!isArchive && !isBinary(content.head) && !options.isRaw?.(content.head, name)) {
    const encoding = encodingOf(content.head, options);
    if (encoding !== UTF8) await peel("encoding", asUtf8(content.chunks, encoding, options));
    if (hasBareReturns(content.head)) await peel("bare-cr", returnsAsNewlines(content.chunks));
  }
  return { ...content, name, layers, isArchive };
}

/** What an error that names a file says of it. */
export const reasonOf = ({ message }: Error, name: string) =>
  (message.startsWith(`${name}: `) ? message.slice(name.length + 2) : message).replace(/\.$/, "");

/** The file itself, or each file of an archive as `archive.tar/file`. Each is closed when the next is asked for. */
export async function* filesOrReasons(
  bytes: Chunks,
  options: Unwrapping,
  depth = 0,
): AsyncGenerator<Content | UnreadableFile> {
  let content: Content;
  try {
    if (depth > MAX_LAYERS) throw tooDeep(options.name);
    content = await unwrap(bytes, options);
  } catch (error) {
    if (depth === 0 || !(error instanceof UsageError)) throw error;
    yield { name: options.name, unreadable: reasonOf(error, options.name) };
    return;
  }
  try {
    const chunks = options.limited?.(content.chunks) ?? content.chunks;
    if (!content.isArchive) {
      yield { ...content, chunks };
      return;
    }
    const { tarMembers } = await import("./tar.js");
    for await (const member of tarMembers(chunks)) {
      const path = pathInArchive(member.name);
      if (path.some(isCompanion)) continue;
      yield* filesOrReasons(
        member.chunks,
        { ...options, name: [options.name, ...path].join("/") },
        depth + 1,
      );
    }
  } finally {
    content.close();
  }
}

/** The same for a list, which is of no use in part: a file that cannot be read is an error. */
export async function* unpackedFiles(bytes: Chunks, options: Unwrapping): AsyncGenerator<Content> {
  for await (const file of filesOrReasons(bytes, options)) {
    if ("unreadable" in file) throw new UsageError(`${file.name}: ${file.unreadable}.`);
    yield file;
  }
}
