import { messageOf, SayableError } from "../../core/errors.js";
import type { Bzip2Marker } from "../../formats/packing/bzip2/read/blocks.js";
import { type Chunks, gather, isGap } from "../../formats/bytes/chunks.js";
import { readOnDemand, type Source } from "../../formats/bytes/source.js";
import type { TableLoader } from "../../formats/loader.js";
import type { Article } from "../../core/types.js";
import { MAX_RANGE_BYTES, type TaskInput, type Task } from "./task.js";
import type { InputRange } from "./inputs.js";
import type { Articles } from "./options.js";

const STREAM_PIECE_BYTES = 1024 * 1024;
/** A shard reads past its end only to finish one record. */
const OVERRUN_BYTES = 256 * 1024;

/** A stretch of a source: one task, a bzip2 marker, or the news that bytes are missing. */
export interface Piece extends Pick<Task, "opens" | "closes" | "endsInput" | "skipBytes"> {
  offset: number;
  input?: TaskInput;
  marker?: Bzip2Marker;
  damage?: string;
  /** The source's own bytes that are read with this piece. */
  bytesRead: number;
}

export function* fileRanges(path: string, size: number, start: number, end: number): Generator<Piece> {
  for (let at = start; at < size;) {
    const stop = Math.min(size, at < end ? Math.min(end, at + MAX_RANGE_BYTES) : at + OVERRUN_BYTES);
    const input = { kind: "range", path, start: at, end: stop } as const;
    yield { offset: at, input, bytesRead: stop, closes: stop === size, endsInput: stop === size };
    at = stop;
  }
}

/** `chunks` begin at `offset`. Those before `start` are passed over, and no piece spans `end`. */
export async function* byteRuns(
  chunks: Chunks,
  offset: number,
  start: number,
  end: number,
  bytesRead?: () => number,
) {
  // A shard is of no live stream, and a pause at its end would make it ask for a whole piece more.
  for await (const chunk of gather(chunks, STREAM_PIECE_BYTES, () => end === Infinity)) {
    if (isGap(chunk)) {
      if (offset >= start) yield { offset, damage: chunk.damage, bytesRead: bytesRead?.() ?? offset };
      continue;
    }
    const cut = end > offset ? end - offset : chunk.length;
    for (const bytes of [chunk.subarray(0, cut), chunk.subarray(cut)]) {
      const wanted = bytes.subarray(Math.max(0, start - offset));
      offset += bytes.length;
      const input = { kind: "bytes", bytes: wanted } as const;
      if (wanted.length > 0)
        yield { offset: offset - wanted.length, input, bytesRead: bytesRead?.() ?? offset };
    }
  }
}

export async function* bzip2Blocks(source: Source, firstBit: number, end: number): AsyncGenerator<Piece> {
  const { splitBlocks } = await import("../../formats/packing/bzip2/read/blocks.js");
  const start = Math.floor(firstBit / 8);
  for await (const marker of splitBlocks(readOnDemand(source, start, end), start)) {
    if (marker.position < firstBit) continue;
    const input = marker.kind === "block" ? ({ kind: "block", block: marker } as const) : undefined;
    yield {
      offset: marker.position,
      marker,
      input,
      bytesRead: Math.ceil((marker.position + marker.bits) / 8),
    };
  }
}

export async function* tableParts(
  loader: TableLoader,
  path: string,
  range: InputRange,
  from: number,
): AsyncGenerator<Piece> {
  const size = range.source.size ?? 0;
  let count: number;
  try {
    count = await loader.countParts(path);
  } catch (error) {
    if (error instanceof SayableError) throw error;
    if (range.start === 0) yield { offset: 0, damage: messageOf(error), bytesRead: size };
    return;
  }
  const fraction = Math.max(1 / count, range.sample?.fraction ?? 1);
  for (let part = from; part < count; part++) {
    // A sample takes parts at even steps.
    if (Math.round((part + 1) * fraction) === Math.round(part * fraction)) continue;
    const place = Math.floor((size * part) / count);
    if (place < range.start || place >= range.end) continue;
    yield { offset: part, input: { kind: "part", path, part }, bytesRead: place + size / count };
  }
}

const ARTICLES_A_TASK = 100;

export async function* articleGroups(all: Articles): AsyncGenerator<Piece> {
  let articles: Article[] = [];
  let sentAt = performance.now();
  const piece = (): Piece => ({ offset: 0, input: { kind: "articles", articles }, bytesRead: 0 });
  for await (const article of all) {
    articles.push(article);
    if (articles.length < ARTICLES_A_TASK && performance.now() - sentAt < 200) continue;
    yield piece();
    articles = [];
    sentAt = performance.now();
  }
  yield piece();
}
