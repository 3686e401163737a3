import { type InputFile, isOneOfMany, type LeftOutFile } from "./input-files.js";
import type { Chunks } from "../../formats/bytes/chunks.js";
import { reasonOf } from "../../formats/packing/content.js";
import {
  ArticlesRefused,
  isTableLoader,
  type Loader,
  type ReadSettings,
  type StreamLoader,
  type TableLoader,
} from "../../formats/loader.js";
import { UsageError } from "../../core/errors.js";
import type { Host } from "./host.js";
import { isContainer, isPdf } from "../../formats/whole-file.js";
import { MAX_RECORD_BYTES, MAX_ZIP_BYTES, wholeBytes } from "../../formats/bytes/limits.js";
import { readOnDemand } from "../../formats/bytes/source.js";
import type { DetectedFormat, DetectOptions } from "./detect-format.js";
import type { Articles, Position } from "./options.js";
import { articleGroups, byteRuns, bzip2Blocks, fileRanges, type Piece, tableParts } from "./pieces.js";
import type { Stretch, Thinning } from "./sample.js";

/** A document of this size is read in a moment. */
const QUICK_FILE_BYTES = 100_000;

/** How one file is cut into tasks. */
export interface SourcePlan {
  name: string;
  /** As results show it. */
  publicName?: string;
  index: number;
  /** In an archive, the index of the file. */
  member?: number;
  isOneOfMany?: boolean;
  loader?: Loader;
  context?: unknown;
  pieces: AsyncIterator<Piece>;
  /** Pieces from this offset on are the next shard's. */
  end: number;
  /** The first bytes are the end of a record of the shard before. */
  startsInRecord?: boolean;
  bzip2?: { fromStart: boolean };
  /** Records are the file's own lines. */
  inLines?: boolean;
  /** How many records precede the first piece, if that is known. */
  records?: number;
  /** Only this share of the articles is wanted. */
  thinning?: Thinning;
  /** Removes what was made for the reading. */
  cleanUp?: () => Promise<void>;
}

/** The pieces, with more said of the first. */
async function* opening(
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  first: Partial<Piece>,
): AsyncGenerator<Piece> {
  for await (const piece of pieces) {
    yield { ...piece, ...first };
    first = {};
  }
}

function placeOf(file: InputFile | LeftOutFile) {
  const { name } = "content" in file ? file.content : file;
  const { source, index } = file.range;
  const publicName = source.publicName && source.publicName + name.slice(source.name.length);
  return { name, publicName, index, member: file.member, isOneOfMany: isOneOfMany(file), end: Infinity };
}

/** Among many files, one that turns out to be unreadable further on, as by its encoding, costs only its rest. */
async function* upToRefusal(chunks: Chunks, name: string): Chunks {
  try {
    yield* chunks;
  } catch (error) {
    if (!(error instanceof UsageError) || error instanceof ArticlesRefused) throw error;
    yield { damage: `the rest of the file is left out: ${reasonOf(error, name)}` };
  }
}

function thinningOf({ range: { sample } }: InputFile): Thinning | undefined {
  return sample && { fraction: sample.fraction, seed: sample.seed };
}

/** The pieces of a stretch of a file that is plain, or packed with bzip2 alone. */
function seek({ range: { source } }: InputFile, isBzip2: boolean, stretch: Stretch, resumed?: Position) {
  const { end } = stretch;
  const startsInRecord = !resumed && stretch.start > 0;
  const records = resumed ? resumed.records : startsInRecord ? undefined : 0;
  if (isBzip2) {
    const firstBit = resumed?.offset ?? stretch.start * 8;
    const pieces = opening(
      bzip2Blocks(source, firstBit, end),
      resumed ? { opens: true, skipBytes: resumed.skip } : {},
    );
    return { pieces, startsInRecord, records, end: end * 8, bzip2: { fromStart: firstBit === 0 } };
  }
  const start = resumed ? resumed.offset + resumed.skip : stretch.start;
  const pieces = source.path
    ? fileRanges(source.path, source.size!, start, end)
    : byteRuns(readOnDemand(source, start, end), start, start, end);
  return { pieces: opening(pieces, { opens: !startsInRecord }), startsInRecord, records, end };
}

/** One plan, or one for each stretch of a sample. None, if the file cannot be cut and belongs to an earlier shard. */
export async function planFile(
  file: InputFile,
  { loader, layers, head }: DetectedFormat & { loader: StreamLoader | TableLoader },
  { settings, from, host }: { settings: ReadSettings; from?: string; host: Host },
  resumed?: Position,
): Promise<SourcePlan[]> {
  const { range, member } = file;
  const { source } = range;
  const packing = member === undefined ? layers.join() : "archive";
  const records = resumed ? resumed.records : range.start === 0 ? 0 : undefined;
  const common = { ...placeOf(file), loader, records };
  if (isTableLoader(loader)) {
    const { path, cleanUp } =
      source.path && !packing ? { path: source.path } : await host.temporaryFile!(await file.open());
    return [{ ...common, cleanUp, pieces: tableParts(loader, path, range, resumed?.offset ?? 0) }];
  }

  const context = loader.prepare?.(head, common.name, { ...settings, from });
  const unpack = loader.unpacker?.(head, context);
  const plan = { ...common, context, inLines: !loader.nextRecord && !unpack };
  if (!unpack && (packing === "bzip2" || (!packing && source.size !== undefined))) {
    const stretches = range.sample?.stretches ?? [range];
    return stretches.map((stretch) => ({ ...plan, ...seek(file, packing === "bzip2", stretch, resumed) }));
  }
  if (range.start > 0) return [];
  const chunks = await file.open();
  const start = resumed ? resumed.offset + resumed.skip : 0;
  const readable = unpack?.(chunks) ?? chunks;
  const pieces = byteRuns(
    common.isOneOfMany ? upToRefusal(readable, common.name) : readable,
    0,
    start,
    Infinity,
    file.bytesRead,
  );
  return [{ ...plan, thinning: thinningOf(file), pieces: opening(pieces, { opens: true }) }];
}

export async function readWhole(file: InputFile): Promise<Uint8Array | { damage: string }> {
  return wholeBytes(await file.open(), isContainer(file.content.head) ? MAX_ZIP_BYTES : MAX_RECORD_BYTES);
}

export function planWholeFile(
  file: InputFile,
  loader: Loader,
  bytes: Uint8Array,
  { kind, settings }: DetectOptions,
  unpackedSize = bytes.length,
): SourcePlan {
  const facts = { ...settings, name: file.content.name, uncapped: kind === "lines" };
  const maybeSlow = unpackedSize > QUICK_FILE_BYTES || isPdf(bytes);
  const piece: Piece = {
    offset: 0,
    input: { kind: "file", bytes, facts, maybeSlow },
    bytesRead: file.bytesRead(),
  };
  return { ...placeOf(file), loader, thinning: thinningOf(file), pieces: opening([piece], {}) };
}

export function planArticles(name: string, index: number, articles: Articles): SourcePlan {
  return { name, index, pieces: articleGroups(articles), end: Infinity, records: 0 };
}

/** A file that gives nothing but the reason why. */
export function planLeftOut(file: LeftOutFile): SourcePlan {
  const pieces = [{ offset: 0, damage: `the whole file is left out: ${file.unreadable}`, bytesRead: 0 }];
  return { ...placeOf(file), pieces: opening(pieces, {}) };
}
