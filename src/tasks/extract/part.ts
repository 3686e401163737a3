import { UsageError } from "../../core/errors.js";
import { keyOf } from "../../core/base/hash.js";
import { readLines } from "../../formats/bytes/lines.js";
import type { Source } from "../../formats/bytes/source.js";
import type { Shard } from "../run/options.js";
import type { Fingerprint, RunFacts } from "./facts.js";

const FORMAT = "sayable-part";
const VERSION = 1;

/**
 * What a shard writes: JSON lines. This header, then entries that each carry a checksum, then an end
 * with the number of items in them.
 */
export interface PartHeader {
  kind: "sentences" | "words";
  shard: Shard;
  /** The same in all parts of one job. */
  job: Fingerprint;
  /** What a data card says of the job. It may differ between machines. */
  facts?: RunFacts;
}

export const partHeader = (header: PartHeader) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...header })}\n`;

function checked(kind: "entry" | "end", value: unknown): string {
  const json = JSON.stringify(value);
  return `{"check":${keyOf(json)},"${kind}":${json}}\n`;
}

export const partEntry = (entry: unknown) => checked("entry", entry);
export const partEnd = <End extends { items: number }>(end: End) => checked("end", end);

export interface Part extends PartHeader {
  source: Source;
}

const refusal = (name: string, why: string, cure = "Run that shard again") =>
  new UsageError(`${name}: ${why}. ${cure}.`);

/** Reads only its header. */
export async function openPart(source: Source): Promise<Part> {
  let header: (PartHeader & { format?: string; version?: number }) | undefined;
  for await (const lines of readLines(source)) {
    if (lines.length === 0) continue;
    try {
      header = JSON.parse(lines[0]!) as PartHeader;
    } catch {
      break;
    }
    break;
  }
  if (header?.format !== FORMAT || !header.shard || !header.job || source.size === undefined) {
    throw refusal(source.name, "this is not a shard's part", "Name only files that a run with --shard wrote");
  }
  if (header.version !== VERSION)
    throw refusal(source.name, "this part is from a newer Sayable", "Update Sayable");
  return { kind: header.kind, shard: header.shard, job: header.job, facts: header.facts, source };
}

/** A part's entries in groups, then its end. `itemsOf` counts an entry's items, to be compared with the end's. */
export async function* readPart<Entry, End extends { items: number }>(
  { source }: Part,
  itemsOf: (entry: Entry) => number,
): AsyncGenerator<{ entries: Entry[]; end?: End }> {
  let lineNumber = 0;
  let items = 0;
  let end: End | undefined;
  for await (const lines of readLines(source)) {
    const entries: Entry[] = [];
    for (const line of lines) {
      if (++lineNumber === 1 || line.trim() === "") continue;
      const [, check, kind, json] = /^\{"check":(\d+),"(entry|end)":(.*)\}$/s.exec(line) ?? [];
      if (end || !json || keyOf(json) !== Number(check)) {
        throw refusal(`${source.name}:${lineNumber}`, "this part is unfinished or damaged");
      }
      if (kind === "end") {
        end = JSON.parse(json) as End;
        continue;
      }
      const entry = JSON.parse(json) as Entry;
      entries.push(entry);
      items += itemsOf(entry);
    }
    yield { entries };
  }
  if (!end) throw refusal(source.name, "this part is unfinished");
  if (end.items !== items) throw refusal(source.name, "this part is damaged: lines are missing or doubled");
  yield { entries: [], end };
}
